"""The voltage limits that define full and empty: the datasheet's, or those the test shows."""

from dataclasses import dataclass

import numpy as np

from analysis.formatting import format_value
from analysis.kpi.trace import Trace
from analysis.recording import Note


@dataclass(frozen=True)
class Window:
    min_v: float
    max_v: float
    cell_min_v: float | None
    cell_max_v: float | None
    min_is_given: bool
    max_is_given: bool

    @property
    def tolerance_v(self) -> float:
        """How near a limit counts as at it: about 20 mV a cell."""
        return max(0.02, 0.005 * self.max_v)

    @property
    def cell_tolerance_v(self) -> float:
        return 0.02


def find_window(trace: Trace) -> tuple[Window, list[Note]]:
    recording, ratings, series = trace.recording, trace.ratings, trace.cells_in_series
    min_v = ratings.min_v or float(recording.voltage_v.min())
    max_v = ratings.max_v or float(recording.voltage_v.max())
    cell_min_v = cell_max_v = None
    if series and (cells := trace.cell_voltages_v):
        cell_min_v = min_v / series if ratings.min_v else float(min(map(np.min, cells)))
        cell_max_v = max_v / series if ratings.max_v else float(max(map(np.max, cells)))
    notes = [
        Note(f"No {side} voltage limit was given; the file's {extreme}, {shown}, was taken.")
        for side, extreme, given, shown in [
            ("lower", "lowest", ratings.min_v, format_value(min_v, "V")),
            ("upper", "highest", ratings.max_v, format_value(max_v, "V")),
        ]
        if not given
    ]
    window = Window(min_v, max_v, cell_min_v, cell_max_v, bool(ratings.min_v), bool(ratings.max_v))
    return window, notes
