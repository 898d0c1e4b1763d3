"""Settle what a time column holds where its heading does not say: dates, days or time of day."""

import numpy as np
import polars as pl

from analysis.arrays import Floats, spread_sample
from analysis.readers.channels import Channels
from analysis.readers.columns import Spelling, spelling_of
from analysis.readers.dates import LOOKS_LIKE_DATE
from analysis.readers.dialect import Role
from analysis.readers.units import WrongUnitError
from analysis.recording import Note

_DAY_S = 86400
_UNIX_MS = (3e11, 5e12)
_SPREADSHEET_DATES = (2e4, 1e5)
_SHORTEST_TEST_S = 30
_WIDE_SWING = 0.1


def settle_time(channels: Channels) -> None:
    field = channels.layout.field(Role.TIME)
    if field is None or Role.TIME not in channels.numbers or Role.TIME in channels.settled:
        return
    if spelling_of(channels.layout, field) is Spelling.DURATION:
        _join_date(channels)
    # A spreadsheet turns the values under a heading such as h:m:s into days.
    elif not field.unit_stated or ":" in field.heading:
        _find_unit(channels, field.heading)


def _find_unit(channels: Channels, heading: str) -> None:
    time, voltage_v = channels.numbers[Role.TIME], channels.numbers[Role.VOLTAGE]
    steps = spread_sample(np.diff(time))
    steps = steps[steps > 0]
    if not len(steps):
        return
    if _UNIX_MS[0] < time[0] < _UNIX_MS[1]:
        _take_as_dates(channels, "milliseconds since 1970")
    elif _are_whole(steps * 1000):
        return
    elif _SPREADSHEET_DATES[0] < time[0] < _SPREADSHEET_DATES[1] and np.median(steps) < 0.01:
        _take_as_dates(channels, "a spreadsheet's dates")
    elif np.ptp(time) < _SHORTEST_TEST_S and np.ptp(voltage_v) > _WIDE_SWING * voltage_v.max():
        # What is whole seconds in hours is so in days too, and then nothing tells them apart.
        if not _are_whole(steps * _DAY_S) or _are_whole(steps * 3600):
            raise WrongUnitError(
                f"“{heading}” spans only {np.ptp(time):.3g}, too little for this test in seconds. "
                "It may be in minutes, hours or days."
            )
        channels.numbers[Role.TIME] = (time * _DAY_S).round(3)
        _settled(channels, "days, as a spreadsheet stores a duration")


def _are_whole(values: Floats) -> bool:
    nearest = np.maximum(values.round(), 1)
    return bool(np.mean(np.abs(values - nearest) < 0.005) >= 0.9)


def _take_as_dates(channels: Channels, what: str) -> None:
    channels.texts[Role.TIME] = pl.Series(channels.numbers.pop(Role.TIME)).cast(pl.String)
    _settled(channels, what)


def _settled(channels: Channels, what: str) -> None:
    channels.settled.add(Role.TIME)
    channels.notes.append(Note(f"The time column names no unit; its values were read as {what}."))


def _join_date(channels: Channels) -> None:
    """Put a column of dates and one of times of day together."""
    time_s, dates = channels.numbers[Role.TIME], channels.texts.get(Role.CLOCK)
    if dates is None or time_s.max() >= _DAY_S or not LOOKS_LIKE_DATE.search(dates[0] or ""):
        return
    dates = dates.forward_fill().str.strip_chars().str.replace(r"[ T]00:00:00$", "")
    if dates.str.contains(r":|\s\d\d?\.\d\d").any():
        return
    new_day = (dates != dates.shift(1)).to_numpy()[1:].astype(bool)
    if (np.diff(time_s)[new_day] >= 0).any():
        return  # it runs on through midnight, so it is elapsed time
    of_day = pl.Series((time_s * 1e9).round().astype(np.int64)).cast(pl.Time)
    channels.texts[Role.TIME] = dates + " " + of_day.dt.to_string("%H:%M:%S%.f")
    del channels.numbers[Role.TIME]
