"""Charge and energy passed, row by row: Q = ∫ I dt and E = ∫ U I dt."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Indices, decimal_resolution, run_starts
from analysis.direction import directions, rest_threshold_a
from analysis.formatting import format_duration, format_value
from analysis.recording import Note, Recording

_JUMP_SHARE = 0.2
_LONGEST_WAIT_INTERVALS = 3
_SHORTEST_NOTED_GAP_S = 5
_TRUST_COUNTER_WITHIN = 0.01
_DOUBT_BEYOND = 0.02


@dataclass(frozen=True, eq=False)
class Throughput:
    """A recording cut into steps of one direction, and what passed in each."""

    starts: Indices
    direction: np.ndarray
    began_s: Floats
    """When each step began, which is before its first row was logged."""
    unlogged_s: Floats
    """Before each step, the time with no rows that was taken as a rest for want of a step clock."""
    net_ah: Floats
    """Charge since the first row, at every row; it rises on charge."""
    net_wh: Floats
    charge_ah: float
    discharge_ah: float
    charge_wh: float
    discharge_wh: float
    rest_threshold_a: float
    notes: tuple[Note, ...]


def integrate(recording: Recording) -> Throughput:
    """Integrate by trapezoid within a step, and never across a step change.

    A rest's first row may be logged a minute after the current stopped, so that interval goes
    to the new step; a load gets no more of it than its own logging explains. Where the
    instrument's counter agrees with a step's integral within 1 %, the counter's value is used:
    it saw every instant, and the log only some.
    """
    threshold_a = rest_threshold_a(recording.current_a)
    direction = directions(recording.current_a, threshold_a)
    starts = _step_starts(recording, direction)
    current_a = recording.current_a * (direction != 0)
    interval_h = np.diff(recording.time_s, prepend=0.0)
    new_s, old_s, unlogged_s = _share_step_changes(recording, starts, direction, interval_h)
    interval_h /= 3600
    notes: list[Note] = []

    def accumulate(rate: Floats, counters: tuple[Floats, ...], unit: str) -> tuple[Floats, Floats]:
        passed = np.empty(len(rate))
        np.add(rate[1:], rate[:-1], out=passed[1:])
        passed[0] = 0
        passed *= interval_h
        passed *= 0.5
        passed[starts] = rate[starts] * new_s / 3600
        passed[starts[1:] - 1] += rate[starts[1:] - 1] * old_s[1:] / 3600
        by_step = np.add.reduceat(passed, starts)
        if counters:
            factor = _counter_factors(recording, counters, passed, starts, unit, notes)
            passed *= np.repeat(factor, np.diff(starts, append=len(rate)))
            by_step *= factor
        return np.cumsum(passed, out=passed), by_step

    net_ah, step_ah = accumulate(current_a, recording.counters_ah, "Ah")
    current_a *= recording.voltage_v
    net_wh, step_wh = accumulate(current_a, recording.counters_wh, "Wh")
    charging, discharging = direction[starts] > 0, direction[starts] < 0
    return Throughput(
        starts=starts,
        direction=direction[starts],
        began_s=recording.time_s[starts] - new_s,
        unlogged_s=unlogged_s,
        net_ah=net_ah,
        net_wh=net_wh,
        charge_ah=float(step_ah[charging].sum()),
        discharge_ah=abs(float(step_ah[discharging].sum())),
        charge_wh=float(step_wh[charging].sum()),
        discharge_wh=abs(float(step_wh[discharging].sum())),
        rest_threshold_a=threshold_a,
        notes=tuple(notes[:1]),  # a wrong current spoils both counters; say it once
    )


def unlogged_notes(throughput: Throughput) -> list[Note]:
    gaps = np.flatnonzero(throughput.unlogged_s > _SHORTEST_NOTED_GAP_S)
    if not len(gaps):
        return []
    text = (
        f"No rows were logged for {format_duration(throughput.unlogged_s[gaps].sum())} in all "
        f"between steps, first before {format_duration(throughput.began_s[gaps[0]])}. "
        "That time was taken as rest."
    )
    return [Note(text)]


def _step_starts(recording: Recording, direction: np.ndarray) -> Indices:
    steps = recording.step_starts
    if steps is None:
        size_a = np.abs(recording.current_a)
        jumps = np.abs(np.diff(size_a)) > _JUMP_SHARE * np.maximum(size_a[1:], size_a[:-1])
        steps = np.flatnonzero(jumps & (direction[1:] != 0)) + 1
    return np.union1d(steps, run_starts(direction))


def _share_step_changes(
    recording: Recording, starts: Indices, direction: np.ndarray, interval_s: Floats
) -> tuple[Floats, Floats, Floats]:
    """Split the interval before each step's first row: the new step's, the old one's, unlogged."""
    gap_s = interval_s[starts]
    next_s = interval_s[np.minimum(starts + np.arange(1, 4)[:, None], len(interval_s) - 1)]
    # Many testers log no rests, and a load does not wait much longer for its first row than others.
    late = (direction[starts] != 0) & (gap_s > _LONGEST_WAIT_INTERVALS * next_s.max(axis=0))
    new_s = np.where(late, next_s[0], gap_s)
    if recording.step_time_s is not None:
        clock_s = recording.step_time_s[starts]
        late &= np.isnan(clock_s)
        new_s = np.where(np.isnan(clock_s), new_s, np.clip(clock_s, 0, gap_s))
    old_s = gap_s - new_s
    # Longer than the old step's own logging interval, the tester was paused and nothing flowed.
    paused = old_s > 1.5 * interval_s[np.maximum(starts - 1, 0)]
    return new_s, np.where(paused, 0, old_s), np.where(paused & late, old_s, 0)


def _counter_factors(
    recording: Recording,
    counters: tuple[Floats, ...],
    passed: Floats,
    starts: Indices,
    unit: str,
    notes: list[Note],
) -> Floats:
    integral = np.abs(np.add.reduceat(passed, starts))
    signs = (0,) if len(counters) == 1 else (1, -1)
    counted = sum(_counted(c, passed, starts, s) for c, s in zip(counters, signs, strict=True))
    if not np.nan_to_num(counted).any():
        return np.ones(len(starts))  # the column was exported but not in use
    gap, last_digit = np.abs(counted - integral), min(map(decimal_resolution, counters))
    size = np.fmax(counted, integral)
    wrong = (gap > _DOUBT_BEYOND * size + 2 * last_digit) & (size > 0.1 * size.max())
    if wrong.any():
        step = int(np.argmax(np.where(wrong, gap, 0)))
        text = (
            f"In the step from {format_duration(recording.time_s[starts[step]])}, the logged "
            f"current adds up to {format_value(integral[step], unit)} but the instrument counted "
            f"{format_value(np.asarray(counted)[step], unit)}. The logged current was used."
        )
        notes.append(Note(text, doubt=True))
    trusted = (gap <= _TRUST_COUNTER_WITHIN * integral) & (integral > 1000 * last_digit)
    return np.divide(counted, integral, out=np.ones(len(starts)), where=trusted & (integral > 0))


def _counted(counter: Floats, passed: Floats, starts: Indices, sign: int) -> Floats:
    """Return what a counter counted in each step, whenever its schedule resets it.

    At a step change, or where it shrinks, it has either run on or begun again from zero;
    the reading nearer to the integral is the one that happened. A step with a blank gives NaN.
    """
    size = np.abs(counter)
    may_reset = size[1:] < size[:-1]
    may_reset[starts[1:] - 1] = True
    rows = np.flatnonzero(may_reset) + 1
    restarted = size[rows]
    advance = np.abs(np.subtract(counter[1:], counter[:-1], out=size[1:]), out=size[1:])
    expected = np.maximum(sign * passed[rows], 0) if sign else np.abs(passed[rows])
    reset = np.abs(restarted - expected) < np.abs(advance[rows - 1] - expected)
    size[0], size[rows[reset]] = 0, restarted[reset]
    return np.add.reduceat(size, starts)
