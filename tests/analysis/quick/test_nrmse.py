import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from analysis.quick.nrmse import Reference, best_match, nrmse
from analysis.simulator.analyser import aged_cell, first_seconds_v


def curve_v(soh_pct, temperature_c=25):
    return first_seconds_v(aged_cell(3, 0.04, soh_pct, temperature_c), 6)


REFERENCES = [Reference(c, s, curve_v(s, c)) for c in (0, 25, 45) for s in range(50, 105, 5)]


def test_equation_2():
    assert nrmse(np.array([4.0, 3.8, 3.5]), np.array([3.9, 3.7, 3.4])) == approx(0.1 / 0.5)


@given(st.floats(55, 95), st.sampled_from([0, 25, 45]))
def test_a_curve_matches_the_nearest_step_at_its_own_temperature(soh_pct, temperature_c):
    match = best_match(curve_v(soh_pct, temperature_c), temperature_c + 2, REFERENCES)
    assert match.reference.temperature_c == temperature_c
    assert match.reference.soh_pct == approx(soh_pct, abs=2.7)
    assert match.flags == []


def test_what_the_references_do_not_cover_is_flagged():
    assert "unlike_references" in best_match(curve_v(80) - 0.5, 25, REFERENCES).flags
    assert "edge_of_references" in best_match(curve_v(45), 25, REFERENCES).flags
    assert "temperature_out_of_range" in best_match(curve_v(80, 45), 60, REFERENCES).flags
    assert "short_curve" in best_match(curve_v(80)[:300], 25, REFERENCES).flags
