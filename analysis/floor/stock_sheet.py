"""A supplier's list of batteries, as people really save it."""

import json
import re
import tempfile
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import polars as pl

from analysis.errors import InputError
from analysis.readers.columns import collect
from analysis.readers.legacy_text import in_unicode
from analysis.readers.opening import open_grids
from analysis.readers.sheets import SUM_ROWS, tidied

MOST_ROWS = 20_000
HEADINGS = {
    "serial": (
        r"(battery|module|modul|cell|batterie)?"
        r"(serial(number|no|nr)?|sn|serien(nummer|nr)|(numero|no?)?(de)?serie|barcode)"
    ),
    "manufactured_on": (
        r"manufactur(edon|ed|ingdate|edate)|dateofmanufacture|(mfg|production)date"
        r"|(herstell(ungs)?|produktions|fertigungs)datum|date(de)?(fabrication|production)"
    ),
    "manufactured_in": (
        r"manufacturedin|madein|placeofmanufacture|country(oforigin)?"
        r"|herstell(ungs)?(ort|land)|(lieu|pays)(de)?fabrication"
    ),
    "identification_number": r"(identification|part|teile|artikel)(num[bm]er|n[or])|pn|reference",
    "location": r"location|shelf|bin|lager(ort|platz)|standort|emplacement",
    "voltage_v": r"(opencircuit)?voltagev?|ocvv?|(leerlauf|ruhe)?spannungv?|tension(avide)?v?",
}
_MONTHS = [
    "jan",
    "fe[bv]",
    "ma+e?r|mrz",
    "a[pv]r",
    "ma[iy]",
    "jun|juin",
    "jul|juil",
    "aug|aou",
    "sep",
    "o[ck]t",
    "nov",
    "de[cz]",
]
_NUMERIC_DATE = re.compile(r"(\d{1,4})([-/.]) ?(\d\d?)[-/.] ?(\d{1,4})(?:[ T].*)?")
_BLANKS = {"", "-", "n/a", "na", "nan", "null", "none", "k.a.", "?"}


@dataclass
class Row:
    line: int
    values: dict[str, Any] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class StockSheet:
    headings: list[str]
    columns: dict[str, int]
    rows: list[Row]
    questions: dict[str, str]
    """By the option that answers each: `date_order` or `decimal`."""


def read_stock_sheet(
    path: Path, columns: Mapping[str, int] | None = None, date_order: str = "", decimal: str = ""
) -> StockSheet:
    """`date_order` is day or month, whichever comes first; `decimal` is a comma or a point."""
    headings, first_line, table = _load(path)
    columns = dict(columns or _guess(headings))
    lines = [
        (n, cells)
        for n, cells in enumerate(table, first_line)
        if any(cells) and next(filter(None, cells)).lower().rstrip(":") not in SUM_ROWS
    ]
    if not lines:
        raise InputError("The sheet has a header but no rows.")
    texts = {
        name: [c[at] if at < len(c) and c[at].lower() not in _BLANKS else "" for _, c in lines]
        for name, at in columns.items()
    }
    questions = {}
    date_order = date_order or _date_order(texts.get("manufactured_on", []))
    if not date_order and (
        unclear := next((t for t in texts.get("manufactured_on", []) if _is_two_dates(t)), None)
    ):
        questions["date_order"] = f"In {unclear}, does the day or the month come first?"
    voltages = [re.sub(r"\s|v$", "", text.lower()) for text in texts.get("voltage_v", [])]
    if not decimal and any("," in t for t in voltages):
        decimal = "," if any(re.search(r",(\d{1,2}|\d{4,})$|^0,", t) for t in voltages) else ""
        if not decimal:
            questions["decimal"] = (
                f"In {next(t for t in voltages if ',' in t)}, is the comma a decimal mark?"
            )
    rows = [Row(line) for line, _ in lines]
    for name, column in texts.items():
        for row, text in zip(rows, column, strict=True):
            try:
                if text:
                    row.values[name] = (
                        _date(text, date_order)
                        if name == "manufactured_on"
                        else _number(text, decimal)
                        if name == "voltage_v"
                        else text
                    )
            except (ValueError, OverflowError):
                row.errors.append(f"“{text[:40]}” in {headings[columns[name]]} cannot be read.")
    return StockSheet(headings, columns, rows, questions)


def _load(path: Path) -> tuple[list[str], int, list[tuple[str, ...]]]:
    with tempfile.TemporaryDirectory(prefix="secondcharge-") as scratch:
        grids = [
            (g, g.head[:50])
            for g in open_grids(
                _with_columns(in_unicode(path, Path(scratch)), Path(scratch)), Path(scratch)
            )
        ]
        # The header is the fullest row that names a serial or, failing that, the fullest of all.
        ranked = [
            (
                (("serial" in _guess(row)), len(_guess(row)), sum(map(bool, row)), -number),
                number,
                grid,
            )
            for grid, head in grids
            for number, row in enumerate(head)
        ]
        if not ranked:
            raise InputError("The file is empty.")
        _, number, grid = max(ranked, key=lambda item: item[0])
        headings = grid.head[number]
        rows = grid.scan(number + 1, dict.fromkeys(range(len(headings)), pl.String)).head(
            MOST_ROWS + 1
        )
        table = collect(
            rows.select(tidied(pl.col(str(n))).fill_null("") for n in range(len(headings)))
        )
    if len(table) > MOST_ROWS:
        raise InputError(f"The limit is {MOST_ROWS:,} rows.")
    return headings, number + 2, table.rows()


def _with_columns(path: Path, scratch: Path) -> Path:
    """A bare list has no separator to tell a table by, so it is given one."""
    content = path.read_bytes() if path.stat().st_size < 5e6 else b","
    text = content.decode(json.detect_encoding(content), "replace")
    if not text.strip() or re.search(r"[,;\t\0\ufffd]", text):
        return path
    (path := scratch / "list.csv").write_text(
        "".join(f"{line},\n" for line in text.splitlines()), "utf-8"
    )
    return path


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()


def _guess(headings: list[str]) -> dict[str, int]:
    keys = [re.sub(r"[^a-z]", "", _plain(heading)) for heading in headings]
    found = {
        name: [n for n, key in enumerate(keys) if re.fullmatch(pattern, key)]
        for name, pattern in HEADINGS.items()
    }
    return {name: places[0] for name, places in found.items() if len(places) == 1}


def _is_two_dates(text: str) -> bool:
    parts = _NUMERIC_DATE.fullmatch(text)
    return bool(
        parts
        and len(parts[1]) < 3
        and parts[2] != "."
        and int(parts[1]) != int(parts[3])
        and max(int(parts[1]), int(parts[3])) <= 12
    )


def _date_order(texts: list[str]) -> str:
    parts = [p for text in texts if (p := _NUMERIC_DATE.fullmatch(text)) and len(p[1]) < 3]
    return (
        "day"
        if any(int(p[1]) > 12 for p in parts)
        else "month"
        if any(int(p[3]) > 12 for p in parts)
        else ""
    )


def _date(text: str, order: str) -> date:
    """A month with no day stands for its first."""
    if parts := _NUMERIC_DATE.fullmatch(text):
        a, b, c = int(parts[1]), int(parts[3]), int(parts[4])
        year, month, day = (
            (a, b, c) if len(parts[1]) == 4 else (c, a, b) if order == "month" else (c, b, a)
        )
        return date(year if year > 99 else 2000 + year, month, day)
    if re.fullmatch(r"[345]\d{4}(\.0)?", text):  # a spreadsheet's count of days
        return date(1899, 12, 30) + timedelta(days=float(text))
    if re.fullmatch(r"\d{8}", text):
        return date.fromisoformat(text)
    numbers = re.findall(r"\d+", text)
    years, rest = [int(n) for n in numbers if len(n) == 4], [int(n) for n in numbers if len(n) != 4]
    named = [
        n
        for n, pattern in enumerate(_MONTHS, 1)
        if re.search(rf"(?<![a-z])({pattern})", _plain(text))
    ]
    if named and not years and len(rest) == 2:
        years = [2000 + rest.pop()]
    if len(years) != 1 or len(named) > 1 or len(rest) > 1 or not (named or rest):
        raise ValueError(text)
    month, day, *_ = *named, *rest, 1
    return date(years[0], month, day)


def _number(text: str, decimal: str) -> float:
    digits = re.sub(r"\s|v$", "", unicodedata.normalize("NFKC", text).lower())
    if not re.fullmatch(r"[-+]?[\d.,]{1,20}", digits):
        raise ValueError(text)
    return float(digits.replace(",", "" if decimal == "." else "."))
