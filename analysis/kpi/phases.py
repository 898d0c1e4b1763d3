"""Tell what the tester was doing at each moment, from current and voltage alone."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from analysis.arrays import Floats, Indices, decimal_resolution, reduce_ranges, run_starts
from analysis.kpi.throughput import Throughput
from analysis.recording import Recording

STEADY_SHARE = 0.02
"""A current or power within this share of its level counts as constant."""
_STEADY_VOLTAGE_SHARE = 0.004
_SETTLING_ROWS = 2
_FEWEST_SCRAPS, _LONGEST_HALT_S = 12, 120
LONGEST_PULSE_S = 65


class Kind(IntEnum):
    REST = 0
    CC = 1
    CV = 2
    CP = 3
    PROFILE = 4


@dataclass(frozen=True, eq=False)
class Phases:
    """One entry a phase, held as columns: a long test has tens of thousands."""

    start: Indices
    stop: Indices
    kind: np.ndarray
    direction: np.ndarray
    began_s: Floats
    ended_s: Floats
    current_a: Floats
    """At the middle row: the level of a constant current."""

    def __len__(self) -> int:
        return len(self.start)

    @property
    def duration_s(self) -> Floats:
        return self.ended_s - self.began_s

    def names(self) -> np.ndarray:
        """Return each phase's kind in words; a brief constant current is a pulse."""
        names = np.array(["rest", "CC", "CV", "CP", "profile"])[self.kind]
        return np.where(
            (self.kind == Kind.CC) & (self.duration_s <= LONGEST_PULSE_S), "pulse", names
        )

    def passed(self, net: Floats, first: int, last: int | None = None) -> float:
        """Return the rise of a running total over phases `first` to `last`."""
        stop = self.stop[first if last is None else last]
        return float(net[stop - 1] - net[max(self.start[first] - 1, 0)])


def find_phases(recording: Recording, throughput: Throughput) -> Phases:
    """Class each step as rest, constant current, voltage or power, or a profile.

    A step that starts at constant current and ends at constant voltage is cut in two.
    Neighbours that do the same thing are joined, whatever their step numbers.
    """
    current_a, time_s = recording.current_a, recording.time_s
    starts, direction, began_s = throughput.starts, throughput.direction, throughput.began_s
    stops = np.append(starts[1:], len(recording))
    slack_a = min(2 * decimal_resolution(current_a), throughput.rest_threshold_a)
    settled = np.where(stops - starts > 2 * _SETTLING_ROWS, starts + _SETTLING_ROWS, starts)
    high_a = reduce_ranges(np.maximum, current_a, settled, stops)
    low_a = reduce_ranges(np.minimum, current_a, settled, stops)
    steady = high_a - low_a <= STEADY_SHARE * np.abs(high_a) + slack_a
    kind = np.where(direction == 0, Kind.REST, Kind.CC)

    cut_steps, cut_rows = [], []
    for step in np.flatnonzero(~steady & (direction != 0)):
        rows = slice(settled[step], stops[step])
        kind[step], taper = _classify(np.abs(current_a[rows]), recording.voltage_v[rows], slack_a)
        if taper:
            cut_steps.append(step)
            cut_rows.append(settled[step] + taper)
    after, rows_at = np.array(cut_steps, dtype=int) + 1, np.array(cut_rows, dtype=int)
    starts, kind = np.insert(starts, after, rows_at), np.insert(kind, after, Kind.CV)
    direction = np.insert(direction, after, direction[after - 1])
    began_s = np.insert(began_s, after, time_s[rows_at - 1])

    level_a = current_a[(starts + np.append(starts[1:], len(recording))) // 2]
    same_level = np.abs(np.diff(level_a)) <= STEADY_SHARE * np.abs(level_a[1:]) + slack_a
    alike = (np.diff(kind) == 0) & (np.diff(direction) == 0) & (same_level | (kind[1:] != Kind.CC))
    keep = np.append(True, ~alike)
    starts, kind, direction, began_s = starts[keep], kind[keep], direction[keep], began_s[keep]

    in_profile = _in_profile(kind, np.diff(began_s, append=time_s[-1]))
    keep = np.append(True, ~(in_profile[1:] & in_profile[:-1]))
    starts, kind = starts[keep], np.where(in_profile, Kind.PROFILE, kind)[keep]
    stops = np.append(starts[1:], len(recording))
    net_direction = np.sign(np.diff(throughput.net_ah[stops - 1], prepend=0))
    return Phases(
        start=starts,
        stop=stops,
        kind=kind,
        direction=np.where(in_profile[keep], net_direction, direction[keep]).astype(np.int8),
        began_s=began_s[keep],
        ended_s=np.append(began_s[keep][1:], time_s[-1]),
        current_a=np.where(kind == Kind.REST, 0, current_a[(starts + stops) // 2]),
    )


def _in_profile(kind: np.ndarray, duration_s: Floats) -> np.ndarray:
    """A drive cycle arrives as scraps. Twelve or more, with only brief halts, are one phase."""
    scraps = np.flatnonzero((kind == Kind.PROFILE) | ((kind != Kind.REST) & (duration_s < 4)))
    halts_before = np.cumsum((duration_s > _LONGEST_HALT_S) & (kind != Kind.PROFILE))
    inside = np.zeros(len(kind), dtype=bool)
    if len(scraps):
        firsts = run_starts(halts_before[scraps])
        lasts = np.append(firsts[1:], len(scraps)) - 1
        many = lasts - firsts >= _FEWEST_SCRAPS - 1
        for first, last in zip(scraps[firsts[many]], scraps[lasts[many]], strict=True):
            inside[first : last + 1] = True
    return inside


def _classify(size_a: Floats, voltage_v: Floats, slack_a: float) -> tuple[Kind, int]:
    """Return the kind of an unsteady step, and the row where a CC step turns to CV, if it does."""
    level_a = _middle(size_a[:5])
    at_level = np.abs(size_a - level_a) <= STEADY_SHARE * level_a + slack_a
    if _is_flat(voltage_v, _STEADY_VOLTAGE_SHARE) and at_level.mean() < 0.9:
        return Kind.CV, 0
    held = len(size_a) - int(at_level[::-1].argmax())
    if at_level[:held].mean() >= 0.9:
        if held >= len(size_a) - 1:
            return Kind.CC, 0
        if _is_flat(voltage_v[held:], _STEADY_VOLTAGE_SHARE):
            return Kind.CC, held
    # Where the voltage moves little both look flat, so the steadier of the two decides.
    watts = size_a * voltage_v
    if _is_flat(watts, STEADY_SHARE) and watts.std() * size_a.mean() < size_a.std() * watts.mean():
        return Kind.CP, 0
    return Kind.CC if _is_flat(size_a, STEADY_SHARE) else Kind.PROFILE, 0


def _is_flat(values: Floats, share: float) -> bool:
    level = _middle(values)
    return bool(np.mean(np.abs(values - level) <= share * abs(level)) >= 0.95)


def _middle(values: Floats) -> float:
    """The median, or the value just above it, at a tenth of `np.median`'s cost on short arrays."""
    return float(np.partition(values, len(values) // 2)[len(values) // 2])
