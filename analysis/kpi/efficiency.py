"""Efficiency and heat (Hassini et al. 2024, section 2.5)."""

import numpy as np

from analysis.curves import Curve
from analysis.figures import Finding, Findings, Unknown
from analysis.formatting import format_value
from analysis.kpi.cycle import Cycle, both_ways
from analysis.kpi.trace import Trace

_NO_CYCLE = Unknown(
    "The test has no full discharge with a matching full charge next to it. "
    "Recharge to the upper limit after the discharge."
)
_SOC_PCT = np.arange(1.0, 100, 2)


def round_trip_findings(trace: Trace, cycle: Cycle | None) -> Findings:
    """Energy out over energy in between the same two states, and their difference as heat."""
    if cycle is None or not 0 < cycle.discharge_wh < cycle.charge_wh:
        return dict.fromkeys(["efficiency_pct", "heat_per_cycle_wh"], _NO_CYCLE)
    conditions = trace.conditions(cycle.discharge.rows, cycle.discharge.current_a)
    out_wh, in_wh, basis = cycle.discharge_wh, cycle.charge_wh, _charged_at(cycle)
    return {
        "efficiency_pct": trace.figure(100 * out_wh / in_wh, "%", conditions, basis),
        "heat_per_cycle_wh": trace.figure(in_wh - out_wh, "Wh", conditions, basis),
    }


def efficiency_by_soc(
    trace: Trace, cycle: Cycle | None, channel: int
) -> tuple[Curve | Unknown, Finding]:
    """Return discharge over charge voltage while both currents are constant, and its mean."""
    if cycle is None:
        return _NO_CYCLE, _NO_CYCLE
    low, high = both_ways(trace, cycle, _SOC_PCT)
    both = (np.abs(high[0] / cycle.charge_current_a - 1) < 0.05) & (high[channel + 1] > 0)
    if both.sum() < 5:
        unknown = Unknown("The charge has too little at constant current. Charge more slowly.")
        return unknown, unknown
    soc_pct, efficiency_pct = _SOC_PCT[both], 100 * low[channel + 1][both] / high[channel + 1][both]
    conditions = trace.conditions(cycle.discharge.rows, cycle.discharge.current_a)
    basis = f"From {soc_pct[0]:g} to {soc_pct[-1]:g} % SOC. {_charged_at(cycle)}"
    curve = trace.curve(
        soc_pct, efficiency_pct, f"Discharged at {conditions}. {_charged_at(cycle)}"
    )
    return curve, trace.figure(efficiency_pct.mean(), "%", conditions, basis)


def _charged_at(cycle: Cycle) -> str:
    return f"Charged at {format_value(cycle.charge_current_a, 'A')}."
