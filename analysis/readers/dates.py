"""Dates and times of day, in the spellings of testers and spreadsheets."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np
import polars as pl

from analysis.arrays import Floats

LOOKS_LIKE_DATE = re.compile(
    r"\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(\d\d|\d{4})\b|"
    r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-., ]+\d"
)

_STAMP = (
    r"^(?P<day>.*?\d),?(?:\s+|T)(?P<hour>\d\d?)[:.](?P<minute>\d\d)"
    r"(?:[:.](?P<second>\d\d(?:[.,]\d+)?))?\s*(?P<half>[AaPp][Mm])?"
    r"\s*(?P<zone>Z|UTC|[-+]\d\d(?::?\d\d)?)?$"
)
_DAY_S = 86400
_SPREADSHEET_DAYS_TO_1970 = 25569


@dataclass(frozen=True)
class Clock:
    unix_s: Floats
    """NaN where the text is no date. Times without a zone are counted as UTC."""
    zoned: bool = False
    day_is_certain: bool = True


def parse_clock(column: pl.Series) -> Clock:
    text = column.cast(pl.String).str.strip_chars()
    numbers = text.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    if numbers.count() > text.count() / 2:
        return _from_numbers(numbers.to_numpy())
    parts = text.str.extract_groups(_STAMP).struct.unnest()
    # A spreadsheet leaves out the time of day at midnight.
    day_text = parts["day"].fill_null(text)
    days_s, certain = _parse_days(day_text.drop_nulls().unique(maintain_order=True).to_list())

    def number(name: str) -> pl.Expr:
        return pl.col(name).str.replace(",", ".", literal=True).cast(pl.Float64).fill_null(0)

    half, zone = pl.col("half").str.to_lowercase(), pl.col("zone").str.replace(":", "")
    hour = (number("hour") % 12 + 12 * (half == "pm")).fill_null(number("hour"))
    zone_s = zone.str.slice(1, 2).cast(pl.Float64, strict=False).fill_null(0) * 3600
    zone_s += zone.str.slice(3, 2).cast(pl.Float64, strict=False).fill_null(0) * 60
    zone_s *= pl.when(zone.str.starts_with("-")).then(-1).otherwise(1)
    of_day_s = parts.select(hour * 3600 + number("minute") * 60 + number("second") - zone_s)
    midnight_s = day_text.replace_strict(days_s, default=None, return_dtype=pl.Float64)
    unix_s = (midnight_s + of_day_s.to_series()).to_numpy()
    return Clock(unix_s, parts["zone"].count() > 0, certain)


def _from_numbers(values: Floats) -> Clock:
    typical = np.nanmedian(values)
    if 2e4 < typical < 1e5:
        return Clock((values - _SPREADSHEET_DAYS_TO_1970) * _DAY_S)
    for per_second in (1, 1e3, 1e6, 1e9):
        if 3e8 < typical / per_second < 5e9:
            return Clock(values / per_second, zoned=True)
    return Clock(np.full(len(values), np.nan))


def _parse_days(days: list[str]) -> tuple[dict[str, float], bool]:
    """Read 01/02/2024 in the order that fits every date and gives the shortest test."""
    days = [day for day in days if LOOKS_LIKE_DATE.search(day)]
    day_first, month_first = (
        {day: s for day in days if (s := _midnight_s(day, order)) is not None}
        for order in (True, False)
    )
    if day_first == month_first:
        return day_first, True

    def misfit(reading: dict[str, float]) -> tuple[int, float]:
        return -len(reading), float(np.abs(np.diff(list(reading.values()))).sum())

    if misfit(day_first) == misfit(month_first):
        return day_first, "." in days[0]  # nobody writes the month first with points
    return min(day_first, month_first, key=misfit), True


def _midnight_s(day: str, day_first: bool) -> float | None:
    with suppress(ValueError, OverflowError):
        if match := re.fullmatch(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})", day):
            a, b, c = map(int, match.groups())
            if len(match[1]) == 4:
                return datetime(a, b, c, tzinfo=UTC).timestamp()
            month, date = (b, a) if day_first else (a, b)
            return datetime(c if c > 99 else 2000 + c, month, date, tzinfo=UTC).timestamp()
        from dateutil import parser  # only month names need it

        return parser.parse(day, dayfirst=True, ignoretz=True).replace(tzinfo=UTC).timestamp()
    return None
