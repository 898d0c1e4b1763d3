"""What a module's test shows about each cell that has a voltage channel."""

import numpy as np

from analysis.figures import Findings, Unknown
from analysis.formatting import format_value
from analysis.kpi.capacity import Discharge
from analysis.kpi.trace import Trace
from analysis.kpi.window import Window


def cell_capacity_findings(
    trace: Trace, window: Window, discharges: list[Discharge], channel: int
) -> Findings:
    """Cells in series all pass the same charge, so only one that emptied has shown its capacity."""
    names = ("capacity_ah", "energy_wh")
    if not discharges or window.cell_min_v is None:
        return dict.fromkeys(names, Unknown("The test has no full discharge."))
    last = discharges[-1]
    voltage_v = trace.voltages_v[channel][last.rows]
    if voltage_v.min() > window.cell_min_v + window.cell_tolerance_v:
        reason = (
            f"At least {format_value(last.capacity_ah, 'Ah')}: the discharge stopped before this "
            "cell was empty. Test the cell alone."
        )
        return dict.fromkeys(names, Unknown(reason))
    net_ah = trace.throughput.net_ah[last.rows]
    mean_v = np.trapezoid(voltage_v, net_ah) / (net_ah[-1] - net_ah[0])
    conditions = trace.conditions(last.rows, last.current_a)
    basis = "In the string, from the state in which the string was full."
    return {
        "capacity_ah": trace.figure(last.capacity_ah, "Ah", conditions, basis),
        "energy_wh": trace.figure(last.capacity_ah * mean_v, "Wh", conditions, basis),
    }
