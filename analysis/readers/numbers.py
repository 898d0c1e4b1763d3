"""Numbers and durations written as text, with either decimal mark."""

import re
from collections.abc import Iterable

import polars as pl

PLAIN_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
PLAIN_DURATION = re.compile(r"\d+:\d\d?:\d\d?(\.\d+)?")

_DURATION = (
    r"^(?:(\d+)\s*(?:days?,?|d|\.|-|:)\s*)?(\d+):(\d\d?):(\d\d?(?:[.,]\d*)?)"
    r"(?:\s*([AaPp])\.?[Mm]\.?)?$"
)
_SURELY_DECIMAL = (
    r"^[-+]?(?:0?{0}\d+|\d+{0}(?:\d\d?|\d{{4,}})|\d{{4,}}{0}\d+|.*{1}.*{0}\d+|.*{0}\d+[eE].*)$"
)


def tidy(text: pl.Expr) -> pl.Expr:
    """Remove what spreadsheets put around and inside a number, bar its points and commas."""
    text = text.str.normalize("NFKC").str.replace(r"^\s*(?:\((.*)\)|(.*\d)-)\s*$", "-$1$2")
    return text.str.replace_all('[\\s\'’\ufffd\x1a]|^="|"$', "").str.replace("−", "-", literal=True)


def surely_decimal(text: pl.Expr, mark: str) -> pl.Expr:
    """Tell where `mark` cannot be a thousands separator, as in 3,71 and 0,125 but not 3,712."""
    marks = (",", r"\.") if mark == "," else (r"\.", ",")
    return tidy(text).str.contains(_SURELY_DECIMAL.format(*marks))


def to_number(text: pl.Expr, decimal_mark: str) -> pl.Expr:
    """Parse numbers. The other mark is dropped only where it groups thousands."""
    text, group = tidy(text), "." if decimal_mark == "," else ","
    grouped = text.str.contains(rf"^[-+]?[1-9]\d{{0,2}}([{group}]\d{{3}})+([{decimal_mark}]\d*)?$")
    text = (
        pl.when(grouped)
        .then(text.str.replace_all(group, "", literal=True))
        .when(~text.str.contains(group, literal=True))
        .then(text)
    )
    return text.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)


def to_seconds(text: pl.Expr) -> pl.Expr:
    """Parse `h:m:s`, with hours past 24 or days in front (`1d 10:09:35.47`), or AM or PM."""
    parts = text.str.strip_chars().str.extract_groups(_DURATION).struct
    days, hours, minutes, seconds = (
        parts[n].str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
        for n in range(4)
    )
    hours = (hours % 12 + 12 * (parts[4].str.to_lowercase() == "p")).fill_null(hours)
    return days.fill_null(0) * 86400 + hours * 3600 + minutes * 60 + seconds


def with_milliseconds_to_seconds(text: pl.Expr) -> pl.Expr:
    """Parse `h:m:s:ms`, which `to_seconds` would take for `d:h:m:s`."""
    parts = text.str.strip_chars().str.extract_groups(r"^(\d+:\d+:\d+):(\d{1,3})$").struct
    return (to_seconds(parts[0]) + parts[1].cast(pl.Float64) / 1000).fill_null(to_seconds(text))


def plain_to_seconds(text: pl.Expr) -> pl.Expr:
    """Parse `PLAIN_DURATION` alone, several times as fast as `to_seconds`."""
    parts = text.str.splitn(":", 3).struct
    hours, minutes, seconds = (parts[n].cast(pl.Float64, strict=False) for n in range(3))
    return hours * 3600 + minutes * 60 + seconds


def all_match(pattern: re.Pattern[str], values: Iterable[str]) -> bool:
    return all(map(pattern.fullmatch, values))
