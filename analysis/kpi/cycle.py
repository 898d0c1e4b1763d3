"""A full discharge with the charge next to it, and the efficiency of the two."""

from dataclasses import dataclass

import numpy as np

from analysis.figures import Finding, Unknown
from analysis.formatting import format_value
from analysis.kpi.capacity import Discharge
from analysis.kpi.ends import Ends
from analysis.kpi.trace import Trace

_CLOSES_WITHIN = 0.03


@dataclass(frozen=True)
class Cycle:
    discharge: Discharge
    charge_rows: slice
    charge_current_a: float
    charge_wh: float
    discharge_wh: float
    """With any constant-voltage tail, which the charge has to put back too."""


def last_cycle(trace: Trace, ends: Ends, discharges: list[Discharge]) -> Cycle | None:
    """Pair the last full discharge that can be with the charge after it, or else before it."""
    for discharge in reversed(discharges):
        for towards in (1, -1):
            if cycle := _pair(trace, ends, discharge, towards):
                return cycle
    return None


def _pair(trace: Trace, ends: Ends, discharge: Discharge, towards: int) -> Cycle | None:
    phases, net_ah, net_wh = trace.phases, trace.throughput.net_ah, trace.throughput.net_wh
    tail = discharge.phase
    while tail + 1 < len(phases) and phases.direction[tail + 1] < 0:
        tail += 1
    charges, phase = [], tail + 1 if towards > 0 else discharge.phase - 1
    while 0 <= phase < len(phases) and phases.direction[phase] >= 0:
        if phases.direction[phase] > 0:
            charges.append(phase)
        phase += towards
    if not charges:
        return None
    first, last = min(charges), max(charges)
    was_empty = towards > 0 or (first > 0 and ends.empty[first - 1])
    out_ah = -phases.passed(net_ah, discharge.phase, tail)
    closes = abs(phases.passed(net_ah, first, last) / out_ah - 1) <= _CLOSES_WITHIN
    if not (ends.charged_full[last] and was_empty and closes):
        return None
    main = max(charges, key=lambda charge: phases.passed(net_ah, charge))
    return Cycle(
        discharge,
        slice(int(phases.start[first]), int(phases.stop[last])),
        float(phases.current_a[main]),
        phases.passed(net_wh, first, last),
        -phases.passed(net_wh, discharge.phase, tail),
    )


def efficiency_finding(trace: Trace, cycle: Cycle | None) -> Finding:
    """Round-trip efficiency: energy out over energy in, between the same two states."""
    if cycle is None or not 0 < cycle.discharge_wh < cycle.charge_wh:
        return Unknown(
            "The test has no full discharge with a matching full charge next to it. "
            "Recharge to the upper limit after the discharge."
        )
    conditions = trace.conditions(cycle.discharge.rows, cycle.discharge.current_a)
    basis = f"Charged at {format_value(cycle.charge_current_a, 'A')}."
    return trace.figure(100 * cycle.discharge_wh / cycle.charge_wh, "%", conditions, basis)


def cycle_at_soc(trace: Trace, cycle: Cycle, soc_pct: float) -> tuple[np.ndarray, np.ndarray]:
    """Return open-circuit voltage and sustained resistance, for the terminals and each cell.

    The two curves give U = OCV + R I twice at one state of charge. This R includes all the
    polarisation of a long load, so it is higher than that of a 10 s pulse.
    """
    recording, net_ah = trace.recording, trace.throughput.net_ah
    depth_ah = (1 - soc_pct / 100) * cycle.discharge.capacity_ah
    down, up = cycle.discharge.rows, cycle.charge_rows
    down_ah = net_ah[max(down.start - 1, 0)] - net_ah[down]
    up_ah = (net_ah[up.stop - 1] - net_ah[up])[::-1]
    channels = (recording.current_a, recording.voltage_v, *trace.cell_voltages_v)
    low = np.array([np.interp(depth_ah, down_ah, values[down]) for values in channels])
    high = np.array([np.interp(depth_ah, up_ah, values[up][::-1]) for values in channels])
    resistance_ohm = (high[1:] - low[1:]) / (high[0] - low[0])
    return low[1:] - resistance_ohm * low[0], resistance_ohm
