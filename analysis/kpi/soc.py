"""State of charge along a test, by counting charge from the last time it was full or empty."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Indices
from analysis.kpi.capacity import TAPERED_C_RATE, Discharge
from analysis.kpi.ends import Ends
from analysis.kpi.trace import Trace


@dataclass(frozen=True, eq=False)
class StateOfCharge:
    net_ah: Floats
    anchor_rows: Indices
    anchor_pct: float
    scale_ah: float | None

    def at(self, rows: Indices) -> Floats:
        """Return SOC in per cent, or NaN if the test gives nothing to count from."""
        if not len(self.anchor_rows) or not self.scale_ah:
            return np.full(len(rows), np.nan)
        passed_ah = _since_anchor_ah(self.net_ah, self.anchor_rows, rows)
        return np.clip(self.anchor_pct + 100 * passed_ah / self.scale_ah, 0, 100)


def state_of_charge(trace: Trace, ends: Ends, discharges: list[Discharge]) -> StateOfCharge:
    """100 % is the last full discharge; else the depth from full to empty; else the rating."""
    net_ah, last_rows = trace.throughput.net_ah, trace.phases.stop - 1
    scale_ah = discharges[-1].capacity_ah if discharges else trace.ratings.nominal_ah
    charges = last_rows[ends.charged_full & (trace.phases.direction > 0)]
    # A fast charge meets the limit well short of full, so a tapered one is the better anchor.
    tapered = trace.recording.current_a[charges] <= TAPERED_C_RATE * (scale_ah or np.ptp(net_ah))
    full_rows = charges[tapered] if tapered.any() else charges
    if not len(full_rows):
        # A rest between the first pulses is still close to the limit, but is no longer full.
        full_rows = np.array([0]) if ends.starts_full else last_rows[ends.full][:1]
    empty_rows = last_rows[ends.empty & (trace.phases.duration_s > 60)]
    if not len(full_rows):
        return StateOfCharge(net_ah, empty_rows, 0, scale_ah)
    if not discharges and len(empty_rows):
        depth_ah = -_since_anchor_ah(net_ah, full_rows, empty_rows).min()
        scale_ah = float(depth_ah) if depth_ah > 0 else scale_ah
    return StateOfCharge(net_ah, full_rows, 100, scale_ah)


def _since_anchor_ah(net_ah: Floats, anchor_rows: Indices, rows: Indices) -> Floats:
    latest = np.maximum(np.searchsorted(anchor_rows, rows, side="right") - 1, 0)
    return net_ah[rows] - net_ah[anchor_rows[latest]]
