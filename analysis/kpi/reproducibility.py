"""The same pulses twice, a day apart (Hassini et al. 2022, Table 10)."""

import numpy as np

from analysis.figures import Conditions, Finding, Unknown
from analysis.kpi.phases import LONGEST_PULSE_S, Kind
from analysis.kpi.trace import Trace

_APART_S, _FEWEST_PULSES = 12 * 3600, 4


def reproducibility_finding(trace: Trace) -> Finding:
    """Return the largest difference between the two waves' voltages at the end of a pulse."""
    phases = trace.phases
    long = np.concatenate(
        [[-1], np.flatnonzero(phases.duration_s > LONGEST_PULSE_S), [len(phases)]]
    )
    for rest in np.flatnonzero((phases.kind == Kind.REST) & (phases.duration_s >= _APART_S))[::-1]:
        at = int(np.searchsorted(long, rest))
        waves = np.arange(long[at - 1] + 1, rest), np.arange(rest + 1, long[at + 1])
        first, second = (wave[phases.kind[wave] != Kind.REST] for wave in waves)
        if len(first) < _FEWEST_PULSES or len(first) != len(second):
            continue
        alike = np.allclose(phases.current_a[first], phases.current_a[second], rtol=0.02)
        if alike and np.allclose(phases.duration_s[first], phases.duration_s[second], atol=0.5):
            ends_v = (trace.recording.voltage_v[phases.stop[wave] - 1] for wave in (first, second))
            basis = f"The largest over {len(first)} pulses."
            return trace.figure(np.abs(np.subtract(*ends_v)).max(), "V", Conditions(), basis)
    return Unknown(
        "The test has no two equal waves of pulses. Run ten, rest 24 h, and run them again."
    )
