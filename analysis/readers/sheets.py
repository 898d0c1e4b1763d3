"""Read a table with known headings, as CSV or XLSX and however it was saved."""

import tempfile
from collections.abc import Collection, Iterator
from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers import numbers
from analysis.readers.columns import collect
from analysis.readers.grid import Grid
from analysis.readers.headers import key_of
from analysis.readers.legacy_text import in_unicode
from analysis.readers.opening import open_grids

SUM_ROWS = ["total", "totals", "sum", "summe", "gesamt", "somme"]
_BLANKS = ["", "na", "n/a", "nan", "null", "none", "-"]


def read_sheet(
    path: Path, texts: Collection[str], figures: Collection[str], optional: Collection[str] = ()
) -> pl.DataFrame:
    """Return the named columns, and `line`. Only `optional` ones may be missing or have blanks."""
    wanted, needed = [*texts, *figures], [n for n in [*texts, *figures] if n not in optional]
    with tempfile.TemporaryDirectory(prefix="secondcharge-") as scratch:
        try:
            grid, header_row = _find_header(
                open_grids(in_unicode(path, Path(scratch)), Path(scratch)), needed
            )
            table = _load(grid, header_row, wanted)
            table = table.with_columns(_as_numbers(table, name) for name in figures)
            for name in needed:
                if table[name].has_nulls():
                    raise InputError(
                        f"Line {table.filter(table[name].is_null())['line'][0]} has no {name}."
                    )
        except InputError as error:
            raise InputError(f"{path.name}: {error}") from None
    if table.is_empty():
        raise InputError(f"{path.name} has a header but no rows.")
    return table


def _find_header(grids: Iterator[Grid], needed: list[str]) -> tuple[Grid, int]:
    fewest_missing = needed
    for grid in grids:
        for number, row in enumerate(grid.head[:50]):
            keys = set(map(key_of, row))
            missing = [name for name in needed if key_of(name) not in keys]
            if not missing:
                return grid, number
            fewest_missing = min(fewest_missing, missing, key=len)
    raise InputError(f"There is no column named {' or '.join(fewest_missing)}.")


def _load(grid: Grid, header_row: int, wanted: list[str]) -> pl.DataFrame:
    keys = list(map(key_of, grid.head[header_row]))
    if twice := [name for name in wanted if keys.count(key_of(name)) > 1]:
        raise InputError(f"There are two columns named {twice[0]}.")
    for number, row in enumerate(grid.head[header_row:], header_row + 1):
        if any(cell.isdigit() for cell in row[len(keys) :]):
            raise InputError(f"Line {number} has more values than the header has names.")
    at = {name: keys.index(key_of(name)) for name in wanted if key_of(name) in keys}
    rows = grid.scan(header_row + 1, dict.fromkeys(at.values(), pl.String))
    text = {name: tidied(pl.col(str(index))) for name, index in at.items()}
    cells = {n: pl.when(~t.str.to_lowercase().is_in(_BLANKS)).then(t) for n, t in text.items()}
    absent = {name: pl.lit(None, pl.String) for name in wanted if name not in at}
    table = collect(rows.with_row_index("line", header_row + 2).select("line", **cells, **absent))
    # A blank line or a one-cell footer is no row of the table.
    is_sum = pl.col(wanted[0]).str.to_lowercase().is_in(SUM_ROWS).fill_null(value=False)
    return table.filter(pl.sum_horizontal(pl.col(wanted).is_not_null()) > 1, ~is_sum)


def tidied(text: pl.Expr) -> pl.Expr:
    """Make texts that look alike equal."""
    return (
        text.str.normalize("NFC")
        .str.replace_all(r"[\s\x00-\x1f\u200b\ufeff]+", " ")
        .str.strip_chars()
    )


def _as_numbers(table: pl.DataFrame, name: str) -> pl.Series:
    text, column = table[name], pl.col(name)
    values = text.cast(pl.Float64, strict=False)
    if values.null_count() > text.null_count():
        commas, points = (
            table.select(numbers.surely_decimal(column, mark).sum()).item() for mark in ",."
        )
        if not commas and not points and text.str.contains(",").any():
            example = text.filter(text.str.contains(","))[0]
            raise InputError(
                f"{name} holds {example}, where the comma may be decimal or group thousands."
            )
        values = table.select(
            numbers.to_number(column, "," if commas > points else ".")
        ).to_series()
    if (bad := text.is_not_null() & ~values.is_finite().fill_null(value=False)).any():
        raise InputError(
            f"Line {table.filter(bad)['line'][0]}: {name} is "
            f"“{text.filter(bad)[0][:40]}”, not a number."
        )
    return values.alias(name)
