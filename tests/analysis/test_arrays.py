import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from analysis.arrays import thinned


@given(st.integers(0, 999_999), st.sampled_from([-1, 1]))
def test_thinning_a_million_samples_keeps_a_single_spike(row, sign):
    values = np.sin(np.linspace(0, 50, 1_000_000))
    values[row] += 3 * sign
    kept = thinned(values)
    assert row in kept and len(kept) < 4000
