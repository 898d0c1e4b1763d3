"""What a file's name and preamble say about which battery it is of."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

_SCHEME = re.compile(r"(\d{8}_\d{4})_([^_]+)_[^_]+_T(-?\d{1,2})(?:_|\.|$)")
_NAMES_A_BATTERY = re.compile(
    r"serial|barcode|batter|cell|module|sample|name|\bs/?n\b|\bid\b", re.I
)
_YEAR, _MONTH, _DAY = r"(?:19|20)\d\d", r"(?:0[1-9]|1[0-2])", r"(?:0[1-9]|[12]\d|3[01])"
_DATE = re.compile(
    rf"(?<![^\W_])(?:{_YEAR}([-_./]?){_MONTH}\1{_DAY}|{_DAY}([-_./]){_DAY}\2{_YEAR})(?!\d)"
)
_RUNS_ON = re.compile(r"(?<=[^\W_])(?:-(?=[^\W\d_]{0,2}(?:\d|(?![^\W_])))(?=[^\W_])|\.(?=\d))")
"""A hyphen or point before a number or a letter or two: more of the same serial."""
_SUFFIXES = re.compile(r"(?i)\.(?:[a-z][a-z0-9]*|\d{3})(?:\.gz|\.zip)?$")
_SHORTEST_EMBEDDED = 4
_LONGEST_SERIAL = 100


@dataclass(frozen=True)
class SchemeName:
    """DATE_TIME_CELL_TYPE_T25_TEST, the naming scheme of Hassini et al. 2022 (Figure 3)."""

    started_at: datetime
    serial: str
    temperature_c: float

    @classmethod
    def parse(cls, file_name: str) -> "SchemeName | None":
        with suppress(ValueError):
            if match := _SCHEME.match(file_name.rpartition("/")[2]):
                started_at = datetime.strptime(match[1], "%Y%m%d_%H%M").replace(tzinfo=UTC)
                return cls(started_at, match[2], float(match[3]))
        return None


def serials_in_name(file_name: str) -> set[str]:
    """Return every piece of the name that could be a serial. Its folders count too."""
    if scheme := SchemeName.parse(file_name):
        return {scheme.serial}
    path = _SUFFIXES.sub("", file_name)
    pieces = {piece for piece in _pieces(path) if not re.fullmatch(_YEAR, piece)}
    return pieces | {path.rpartition("/")[2]}


def serials_in_preamble(preamble: str) -> set[str]:
    lines = [line[:400] for line in preamble.splitlines() if _NAMES_A_BATTERY.search(line)]
    return {piece for line in lines[:20] for piece in _pieces(line)}


def _pieces(text: str) -> set[str]:
    """Runs of whole words, so that M-1 is not found in M-12. Short ones would match by chance.

    Nor is M-1 found in M-1-7, which is another battery, or 2024 in a date.
    """
    words, dates = list(re.finditer(r"[^\W_]+", text)), [d.span() for d in _DATE.finditer(text)]
    edges = {edge for date in dates for edge in date}
    inside = {at for start, end in dates for at in range(start + 1, end)}
    runs_on = {join.start() for join in _RUNS_ON.finditer(text) if join.end() not in edges}
    tails = {at + 1 for at in runs_on - edges if text[at + 1].isdigit()}
    firsts = {word.start() for word in words} - tails - inside
    lasts = {word.end() for word in words} - runs_on - inside
    spans = [(a.start(), b.end()) for n, a in enumerate(words) for b in words[n : n + 8]]
    pieces = {
        text[start:end]
        for start, end in spans
        if start in firsts and end in lasts and (start, end) not in dates
    }
    # A folder named for the module does not make its cell's file the module's.
    parents = {text[start:end] for start, end in spans if start in firsts and end in runs_on}
    return {p for p in pieces - parents if _SHORTEST_EMBEDDED <= len(p) <= _LONGEST_SERIAL}
