"""Single samples of current that never flowed: the voltage takes no notice of them."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Floats, Indices
from analysis.direction import rest_threshold_a
from analysis.formatting import counted, format_duration
from analysis.recording import Note, Recording

_SMALLEST_RESPONSE_SHARE = 0.001  # about 4 mV on a cell
_SMALLEST_AT_REST_SHARE = 0.2
_OUT_OF_LINE = 5


def without_glitches(recording: Recording) -> tuple[Recording, list[Note]]:
    """Return the recording with each glitch or dropout replaced by the mean of its neighbours."""
    rows = _lone_rows(recording.current_a)
    rows = rows[~_voltage_responds(recording.voltage_v, rows)]
    if (starts := recording.step_starts) is not None:
        # A step of one row was programmed.
        rows = rows[~(np.isin(rows, starts) & np.isin(rows + 1, starts))]
    if not len(rows):
        return recording, []
    current_a = recording.current_a.copy()
    current_a[rows] = (current_a[rows - 1] + current_a[rows + 1]) / 2
    text = (
        f"Ignored {counted(len(rows), 'single-sample spike')} of current that the voltage does not "
        f"follow, the first after {format_duration(recording.time_s[rows[0]])}. "
        "The chart still shows them."
    )
    return replace(recording, current_a=current_a), [Note(text)]


def _lone_rows(current_a: Floats) -> Indices:
    """Return the rows that stand far off two neighbours which agree."""
    size_a = np.abs(current_a)
    held_a = float(np.minimum(size_a[1:], size_a[:-1]).max(initial=0))
    # The threshold goes by the peak, which must not be the glitch itself.
    rest_a = rest_threshold_a(np.clip(current_a, -held_a, held_a))
    leaps = np.abs(np.diff(current_a)) > _OUT_OF_LINE * rest_a
    rows = np.flatnonzero(leaps[:-1] & leaps[1:]) + 1
    before_a, after_a = current_a[rows - 1], current_a[rows + 1]
    level_a = np.abs(before_a + after_a) / 2
    off_a = np.abs(current_a[rows] - (before_a + after_a) / 2)
    smallest_a = np.where(level_a > rest_a, level_a / 2, _SMALLEST_AT_REST_SHARE * held_a)
    agree = np.abs(after_a - before_a) <= 0.1 * level_a + rest_a
    return rows[agree & (off_a > smallest_a)]


def _voltage_responds(voltage_v: Floats, rows: Indices) -> np.ndarray:
    before_v, after_v = voltage_v[rows - 1], voltage_v[rows + 1]
    off_v = np.abs(voltage_v[rows] - (before_v + after_v) / 2)
    bend_v = np.abs(after_v - before_v) / 4
    return off_v > np.maximum(_SMALLEST_RESPONSE_SHARE * np.abs(before_v), bend_v)
