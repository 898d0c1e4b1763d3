"""How a discharge met the lower limit: by a fall no battery makes, or between two rows."""

import numpy as np

from analysis.arrays import Flags, Floats
from analysis.kpi.phases import Kind
from analysis.kpi.trace import Trace

_OUT_OF_TREND = 10
_STEEPEST_BEND = 3
COARSEST_INTERVAL_SHARE = 0.03


def fell_off_cliff(trace: Trace, voltage_v: Floats, limit_v: float, tolerance_v: float) -> Flags:
    """Flag the discharges that got below the limit in one leap, as when a lead comes off.

    The leap halves the voltage, or lands beyond the limit ten times as fast as the fall before.
    """
    phases, time_s = trace.phases, trace.recording.time_s
    last = phases.stop - 1
    before = np.maximum(last - 1, phases.start)
    lowest = np.where(voltage_v[last] <= limit_v + tolerance_v, last, before)
    half_v = voltage_v[np.maximum(phases.start - 1, 0)] / 2
    beyond = voltage_v[lowest] < np.maximum(limit_v - tolerance_v, half_v)
    cliff = np.zeros(len(phases), dtype=bool)
    for phase in np.flatnonzero(beyond & (phases.direction < 0)):
        start = int(phases.start[phase])
        first = max(start - 1, 0)
        sound = voltage_v[first : lowest[phase]] > max(limit_v + tolerance_v, half_v[phase])
        if not sound.any():
            continue
        row = first + int(np.flatnonzero(sound)[-1])
        earlier_v, from_v, to_v = voltage_v[[max(row - 1, 0), row, row + 1]]
        if to_v < from_v / 2:
            cliff[phase] = True
        elif row > start and to_v < limit_v - tolerance_v:
            earlier_s, leap_s = np.diff(time_s[row - 1 : row + 2])
            trend_v = abs(earlier_v - from_v) * max(1, leap_s / max(earlier_s, 1e-9))
            cliff[phase] = from_v - to_v > _OUT_OF_TREND * max(trend_v, tolerance_v)
    return cliff


def due_before_next_row(trace: Trace, voltage_v: Floats, limit_v: float) -> Flags:
    """Flag the discharges whose fall would have met the limit before the next row was logged.

    A logger with a fixed interval writes no row at the cut-off. Either end of the discharge is
    then known to one interval only, so that has to be a small part of it.
    """
    phases, time_s = trace.phases, trace.recording.time_s
    due = (phases.direction < 0) & (phases.kind == Kind.CC) & (phases.stop - phases.start > 3)
    due[-1] = False
    rows = phases.stop[due] + np.arange(-3, 1)[:, None]
    intervals_s = np.diff(time_s[rows], axis=0)
    interval_s = intervals_s[-1]
    fixed = (np.abs(intervals_s - interval_s) < 0.1 * interval_s).all(axis=0)
    fine = interval_s <= COARSEST_INTERVAL_SHARE * phases.duration_s[due]
    earlier_v, fall_v = -np.diff(voltage_v[rows[:3]], axis=0)
    bend = np.clip(fall_v / np.maximum(earlier_v, 1e-9), 1, _STEEPEST_BEND)
    # One low sample after a level stretch is no knee.
    knee = earlier_v * _OUT_OF_TREND > fall_v
    due[due] = fixed & fine & knee & (voltage_v[rows[2]] - bend * fall_v <= limit_v)
    return due
