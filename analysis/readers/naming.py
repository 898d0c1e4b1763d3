"""What a file's name and preamble say about which battery it is of."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

_SCHEME = re.compile(r"(\d{8}_\d{4})_([^_]+)_[^_]+_T(-?\d{1,2})(?:_|\.|$)")
_NAMES_A_BATTERY = re.compile(
    r"serial|barcode|batter|cell|module|sample|name|\bs/?n\b|\bid\b", re.I
)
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
    stem = file_name.rpartition("/")[2].partition(".")[0]
    return _pieces(file_name) | {stem}


def serials_in_preamble(preamble: str) -> set[str]:
    lines = [line[:400] for line in preamble.splitlines() if _NAMES_A_BATTERY.search(line)]
    return {piece for line in lines[:20] for piece in _pieces(line)}


def _pieces(text: str) -> set[str]:
    """Runs of whole words, so that M-1 is not found in M-12. Short ones would match by chance."""
    words = list(re.finditer(r"[^\W_]+", text))
    spans = (text[a.start() : b.end()] for n, a in enumerate(words) for b in words[n : n + 8])
    return {span for span in spans if _SHORTEST_EMBEDDED <= len(span) <= _LONGEST_SERIAL}
