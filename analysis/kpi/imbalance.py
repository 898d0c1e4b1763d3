"""What a string loses to the differences between its cells, estimated from one test of it."""

import numpy as np

from analysis.figures import Findings, Source, Unknown
from analysis.kpi.capacity import Discharge
from analysis.kpi.trace import Trace
from analysis.quantities import STRING


def imbalance_findings(trace: Trace, discharges: list[Discharge]) -> Findings:
    """Estimate each cell's charge that the string could not use, at the top and at the bottom.

    At the bottom, it is what the first cell to empty still gave after it had passed this cell's
    last voltage. At the top, it is the cell's lag behind the fullest at rest, over the slope of
    the discharge there. Both take the cells to share one curve.
    """
    cells_v = trace.cell_voltages_v
    if not discharges or len(cells_v) != trace.cells_in_series or not discharges[-1].rows.start:
        reason = "It takes a full discharge from rest with every cell's voltage logged."
        return dict.fromkeys(STRING, Unknown(reason))
    last, net_ah = discharges[-1], trace.throughput.net_ah
    rows, usable_ah = last.rows, last.capacity_ah
    delivered_ah = net_ah[rows.start - 1] - net_ah[rows]
    rested_v, ended_v = (
        np.array([v[row] for v in cells_v]) for row in (rows.start - 1, rows.stop - 1)
    )
    weakest = int(ended_v.argmin())
    falling_v = np.minimum.accumulate(cells_v[weakest][rows])
    below_ah = delivered_ah[-1] - np.interp(-ended_v, -falling_v, delivered_ah)
    early_v, later_v = np.interp([0.1 * usable_ah, 0.25 * usable_ah], delivered_ah, falling_v)
    if early_v - later_v < 0.008 * early_v:
        return dict.fromkeys(
            STRING, Unknown("The curve is too flat to tell the cells' charge from.")
        )
    above_ah = (rested_v.max() - rested_v) / (early_v - later_v) * 0.15 * usable_ah

    string_v, own_ah = last.energy_wh / usable_ah, usable_ah + above_ah + below_ah
    values = {
        "soc_window_pct": (100 * usable_ah / own_ah.mean(), ""),
        "stranded_energy_wh": ((own_ah.mean() - usable_ah) * string_v, ""),
        "replacing_gain_wh": (
            np.sort(below_ah)[1] * string_v,
            f"Cell {weakest + 1}, for a good one.",
        ),
        "balancing_gain_wh": (
            (own_ah.min() - usable_ah) * string_v,
            "Bringing every cell to full.",
        ),
    }
    conditions = trace.conditions(rows, last.current_a)
    return {
        name: trace.figure(value, STRING[name].unit, conditions, basis, Source.ESTIMATED)
        for name, (value, basis) in values.items()
    }
