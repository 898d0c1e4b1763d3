"""Spreadsheets. Their cells are read as text, and then go the same way as a CSV's."""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers import limits
from analysis.readers.frames import FrameGrid


def check_xlsx(archive: zipfile.ZipFile) -> None:
    """A sheet is loaded as a full rectangle, so two cells far apart could fill the memory."""
    for name in archive.namelist():
        columns: set[bytes] = {b"A"}
        last_row, tail = 1, b""
        with archive.open(name) as member:  # reading also checks the size that the ZIP states
            while chunk := member.read(limits.MEGABYTE):
                if "worksheets/" in name:
                    columns.update(re.findall(rb"""\br=["']([A-Z]{1,3})\d""", tail + chunk))
                    rows = re.findall(rb"""\br=["'][A-Z]*(\d{5,9})["']""", tail + chunk)
                    last_row, tail = max([last_row, *map(int, set(rows))]), chunk[-20:]
        width = max(sum((c - 64) * 26**n for n, c in enumerate(col[::-1])) for col in columns)
        if width * last_row > limits.SHEET_CELLS:
            raise InputError(
                f"A sheet spans more than the limit of {limits.SHEET_CELLS:,} cells. Use CSV."
            )


def sheet_grids(path: Path) -> Iterator[FrameGrid]:
    """Yield the longest sheet first, joined with any that continue it under the same header."""
    import fastexcel

    workbook = fastexcel.read_excel(path.read_bytes())
    groups: dict[tuple, list[pl.DataFrame]] = {}
    for name in workbook.sheet_names:
        # Arbin's statistics have the same headings as its data, with one row a cycle.
        if "statistic" not in name.casefold():
            sheet = workbook.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
            if sheet.height:
                frame = sheet.to_polars()
                groups.setdefault(frame.row(0), []).append(frame)
    for frame in sorted(map(pl.concat, groups.values()), key=len, reverse=True):
        yield FrameGrid(frame.select(_with_durations(frame[name]) for name in frame.columns))


def _with_durations(column: pl.Series) -> pl.Series:
    """A spreadsheet stores a duration as a moment shortly after 1899; write it as h:m:s."""
    if not column.head(5000).str.contains("^1(899|900)-").any():
        return column
    parts = column.str.extract_groups(r"^(1(?:899|900)-\d\d-\d\d) (.*)$").struct.unnest()
    days = (
        parts["1"].str.to_date("%Y-%m-%d", strict=False) - pl.date(1899, 12, 31)
    ).dt.total_days()
    days += days >= 60  # spreadsheets count a 29 February 1900 that never was
    return pl.select(
        pl.format("{}d {}", days, parts["2"]).fill_null(column).alias(column.name)
    ).to_series()
