"""Make elapsed time that starts at zero and never falls, and check it against the wall clock."""

import re
from datetime import UTC, datetime
from typing import Any

import numpy as np
import polars as pl

from analysis.arrays import Floats
from analysis.errors import InputError
from analysis.formatting import counted, format_duration
from analysis.readers.channels import Channels
from analysis.readers.dates import Clock, parse_clock
from analysis.readers.dialect import Role
from analysis.recording import Note

_DAY_S = 86400
_CLOCK_SAMPLES = 200
_STARTED = re.compile(
    r"(?i)(?:started(?: on)?|start time|start of test|test date|date of test)"
    r"[\s:,]+(\d[^,\n]{5,40})"
)


def elapsed_time_s(channels: Channels) -> Floats:
    numbers, texts, notes = channels.numbers, channels.texts, channels.notes
    if Role.TIME in numbers:
        time_s = _mend_falls(numbers[Role.TIME], notes)
    elif Role.TIME not in texts and Role.STEP_TIME in numbers:
        notes.append(Note("The file has no total time, so it was added up from the step times."))
        step_time_s = numbers[Role.STEP_TIME]
        advance_s = np.diff(step_time_s, prepend=0)
        restarts = advance_s < 0
        if Role.STEP in texts:
            step = texts[Role.STEP]
            restarts |= (step != step.shift(1)).fill_null(value=False).to_numpy()
        time_s = np.cumsum(np.nan_to_num(np.where(restarts, step_time_s, advance_s)))
    else:
        time_s = _from_dates(texts.get(Role.TIME, texts.get(Role.CLOCK, pl.Series())), notes)
    if time_s[-1] == time_s[0]:
        raise InputError("Time never advances in this file.")
    return time_s - time_s[0]


def runs_backwards(channels: Channels) -> bool:
    """Tell whether the newest row comes first, as after a sort in a spreadsheet."""
    if Role.TIME in channels.numbers:
        time_s = channels.numbers[Role.TIME][:1000]
    elif (dates := _dates(channels)) is not None:
        time_s = parse_clock(dates.head(1000)).unix_s
    else:
        return False
    advance_s = np.diff(time_s)
    return bool((advance_s < 0).sum() > 10 * (advance_s > 0).sum())


def drop_stray_rows(channels: Channels) -> None:
    """Leave out single rows from another moment: their values are as wrong as their time.

    A time of exactly zero is a slip of the logger on a good row, and is mended later.
    """
    time_s = channels.numbers.get(Role.TIME)
    if time_s is None or not len(falls := np.flatnonzero(time_s[1:-1] < time_s[:-2]) + 1):
        return
    early = time_s[falls + 1] >= time_s[falls - 1]
    late = ~early & (falls > 1) & (time_s[falls] >= time_s[falls - 2])
    stray = np.concatenate([falls[early & (time_s[falls] != 0)], falls[late] - 1])
    if 0 < len(stray) <= max(1, len(time_s) / 100):
        channels.keep(np.delete(np.arange(len(time_s)), stray))
        channels.notes.append(
            Note(f"Left out {counted(len(stray), 'row')} whose time was out of order.")
        )


def clock_ratio(channels: Channels, time_s: Floats) -> float | None:
    """Return wall-clock seconds for each unit of `time_s`; a pause or two does not move it."""
    sampled = _sampled_clock(channels)
    if sampled is None:
        return None
    rows, clock = sampled
    wall_s, own_s = np.diff(clock.unix_s), np.diff(time_s[rows])
    # A clock cut to seconds, minutes or days is only worth comparing over longer stretches.
    tick_s = next((s for s in (_DAY_S, 60) if np.all(np.nan_to_num(clock.unix_s) % s == 0)), 1)
    usable = (wall_s >= 20 * tick_s) & (own_s > 0)
    if usable.sum() >= len(wall_s) / 2:
        return float(np.median(wall_s[usable] / own_s[usable]))
    wall_s, own_s = clock.unix_s[-1] - clock.unix_s[0], time_s[-1] - time_s[0]
    return float(wall_s / own_s) if wall_s >= 20 * tick_s and own_s > 0 else None


def check_against_clock(channels: Channels, time_s: Floats) -> None:
    ratio = clock_ratio(channels, time_s)
    if ratio is not None and abs(ratio - 1) > 0.1:
        text = (
            f"The wall clock runs {ratio:.3g} times as fast as the test time, "
            "so the time column's unit may be wrong, and with it every capacity."
        )
        channels.notes.append(Note(text, doubt=True))


def start_of(channels: Channels) -> dict[str, Any]:
    """Return `started_at` or `started_by`, from the wall clock or else from the preamble."""
    sampled, stated = _sampled_clock(channels), _STARTED.search(channels.layout.preamble)
    clock = sampled[1] if sampled else parse_clock(pl.Series([stated[1]])) if stated else None
    if clock is None or not 0 < clock.unix_s[0] < 5e9:
        return {}
    start = datetime.fromtimestamp(clock.unix_s[0], UTC)
    if not clock.day_is_certain:
        text = "The dates could be day first or month first, so the test's date is unknown."
        channels.notes.append(Note(text))
        swapped = start.replace(month=start.day, day=start.month) if start.day <= 12 else start
        return {"started_by": max(start, swapped)}
    if not clock.zoned:
        channels.notes.append(Note("The dates name no time zone and were taken as UTC."))
    return {"started_at": start}


def _dates(channels: Channels) -> pl.Series | None:
    return channels.texts.get(Role.TIME, channels.texts.get(Role.CLOCK))


def _sampled_clock(channels: Channels) -> tuple[np.ndarray, Clock] | None:
    dates = _dates(channels)
    if dates is None:
        return None
    rows = np.linspace(0, len(dates) - 1, min(len(dates), _CLOCK_SAMPLES)).astype(int)
    # One by one, because `gather` would first copy a long column into one piece.
    return rows, parse_clock(pl.Series([dates[row] for row in rows.tolist()], dtype=pl.String))


def _from_dates(dates: pl.Series, notes: list[Note]) -> Floats:
    clock = parse_clock(dates)
    if (unread := np.isnan(clock.unix_s)).any():
        raise InputError(f"“{dates[int(unread.argmax())]}” cannot be read as a date and time.")
    advance_s = np.diff(clock.unix_s)
    if (advance_s == 0).mean() > 0.5 and np.all(clock.unix_s % 60 == 0):
        raise InputError(
            "The only times in this file are dates that have lost their seconds, as happens in a "
            "spreadsheet. Use the tester's own export."
        )
    notes.append(Note("Time was counted from the dates in the file."))
    return _mend_falls(clock.unix_s, notes)


def _mend_falls(time_s: Floats, notes: list[Note]) -> Floats:
    falls = np.flatnonzero(time_s[1:] < time_s[:-1]) + 1
    if not len(falls):
        return time_s
    time_s = time_s.copy()
    # One row out of line, with the next back on course, is a slip of the logger.
    after_s = time_s[np.minimum(falls + 1, len(time_s) - 1)]
    slips = falls[after_s >= time_s[falls - 1]]
    time_s[slips] = time_s[slips - 1]
    falls = np.setdiff1d(falls, slips)
    if len(falls) + len(slips) > max(3, len(time_s) / 5):
        raise InputError(
            f"Time runs backwards on {counted(len(falls) + len(slips), 'row')}. "
            "If the rows were sorted by another column, sort them by time again."
        )
    if len(slips):
        text = f"Time was out of order on {counted(len(slips), 'row')}; each took the time before."
        notes.append(Note(text))

    fall_s = time_s[falls - 1] - time_s[falls]
    midnight = (time_s[falls - 1] < _DAY_S) & (fall_s > _DAY_S - 900)
    shift_s = np.zeros(len(time_s))
    shift_s[falls] = np.where(midnight, _DAY_S, fall_s)
    if midnight.any():
        notes.append(Note("The time starts again every 24 hours; the days were added back."))
    if not midnight.all():
        at_s = time_s[falls[~midnight][0] - 1] - time_s[0]
        text = (
            f"Time jumps backwards {counted(int((~midnight).sum()), 'time')}, first after "
            f"{format_duration(at_s)}. The parts were joined end to end, so whatever was logged "
            "twice is counted twice."
        )
        notes.append(Note(text, doubt=True))
    # Adding the shifts rounds, and can leave a fall of a few nanoseconds.
    return np.maximum.accumulate(time_s + np.cumsum(shift_s))
