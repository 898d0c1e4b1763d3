"""Load the columns that a layout names, as numbers in our units."""

import re
import warnings
from enum import Enum, auto

import polars as pl

from analysis.errors import InputError
from analysis.readers import numbers
from analysis.readers.dates import LOOKS_LIKE_DATE
from analysis.readers.dialect import Field, Role
from analysis.readers.grid import ColumnTypes
from analysis.readers.layout import Layout
from analysis.readers.units import Dimension, spellings_of

_MINUTES_AND_SECONDS = re.compile(r"\d+:\d\d([.,]\d+)?")
_NAMES_MILLISECONDS = re.compile(r"(?i)h:m+(in)?:s+(ec)?[:.]ms")
_ENDS_IN_MILLISECONDS = re.compile(r"\d+:\d+:\d+:\d{3}")


class Spelling(Enum):
    NUMBER = auto()
    DURATION = auto()
    TEXT = auto()


def spelling_of(layout: Layout, field: Field) -> Spelling:
    if field.unit is None:
        return Spelling.TEXT
    if field.unit.dimension is not Dimension.TIME:
        return Spelling.NUMBER
    sample = layout.sample(field)
    if field.role is Role.TIME and sample and LOOKS_LIKE_DATE.search(sample[len(sample) // 2]):
        return Spelling.TEXT
    if field.role is Role.TIME and sample and numbers.all_match(_MINUTES_AND_SECONDS, sample):
        raise InputError(
            f"“{field.heading}” holds values such as {sample[-1]}, which may be hours and minutes "
            "or minutes and seconds. Export the time in seconds, or as h:mm:ss."
        )
    return Spelling.DURATION if any(":" in value for value in sample) else Spelling.NUMBER


def load_columns(layout: Layout) -> pl.DataFrame:
    """Return a column for each field, named by its index; what cannot be read is null.

    Most files hold plain numbers, which are parsed as they are read. The slower way through
    text is taken if the first rows show otherwise, or a column that began full has holes.
    """
    spellings = {field: spelling_of(layout, field) for field in layout.fields}
    if all(_is_plain(layout.sample(field), spelling) for field, spelling in spellings.items()):
        frame = _load_plain(layout, spellings)
        full = [f for f in spellings if len(layout.sample(f)) == len(layout.first_records)]
        if frame.height and not any(_has_holes(frame[str(field.index)]) for field in full):
            return frame
    return _load_through_text(layout, spellings)


def _is_plain(sample: list[str], spelling: Spelling) -> bool:
    pattern = numbers.PLAIN_NUMBER if spelling is Spelling.NUMBER else numbers.PLAIN_DURATION
    return spelling is Spelling.TEXT or numbers.all_match(pattern, sample)


def _has_holes(column: pl.Series) -> bool:
    footer_rows = 3
    return column.head(max(1, len(column) - footer_rows)).has_nulls()


def _load_plain(layout: Layout, spellings: dict[Field, Spelling]) -> pl.DataFrame:
    types = {
        f.index: pl.Float64 if s is Spelling.NUMBER else pl.String for f, s in spellings.items()
    }
    parsed = []
    for field, spelling in spellings.items():
        column = pl.col(str(field.index))
        if spelling is Spelling.NUMBER:
            parsed.append(_in_our_unit(column, field))
        elif spelling is Spelling.DURATION:
            parsed.append(numbers.plain_to_seconds(column).alias(str(field.index)))
    return collect(_records(layout, types).with_columns(parsed))


def _load_through_text(layout: Layout, spellings: dict[Field, Spelling]) -> pl.DataFrame:
    text = _records(layout, {field.index: pl.String for field in spellings})
    marks = _decimal_marks(text, [f for f, s in spellings.items() if s is Spelling.NUMBER])
    parsed = []
    for field, spelling in spellings.items():
        column = pl.col(str(field.index))
        if spelling is Spelling.NUMBER:
            column = _in_our_unit(
                numbers.to_number(_without_unit(column, field), marks[field]), field
            )
        elif spelling is Spelling.DURATION and _has_milliseconds(layout, field):
            column = numbers.with_milliseconds_to_seconds(column)
        elif spelling is Spelling.DURATION:
            column = numbers.to_seconds(column)
        else:
            column = column.str.strip_chars().replace("", None)
        parsed.append(column.alias(str(field.index)))
    return collect(text.select(parsed))


def _has_milliseconds(layout: Layout, field: Field) -> bool:
    """Four parts are `d:h:m:s`, unless the heading or a last part of three digits says not."""
    if _NAMES_MILLISECONDS.search(field.heading):
        return not re.search(r"(?i)d:h", field.heading)
    return any(map(_ENDS_IN_MILLISECONDS.fullmatch, layout.sample(field)))


def _records(layout: Layout, types: ColumnTypes) -> pl.LazyFrame:
    margin = dict.fromkeys(range(layout.indent), pl.String)
    rows = layout.grid.scan(layout.first_row, {**margin, **types})
    for index in margin:
        rows = rows.filter(pl.col(str(index)).fill_null("").str.strip_chars() == "").drop(
            str(index)
        )
    return rows


def _in_our_unit(column: pl.Expr, field: Field) -> pl.Expr:
    if field.unit is None or (field.unit.scale, field.unit.offset) == (1, 0):
        return column
    return column * field.unit.scale + field.unit.offset


def _without_unit(text: pl.Expr, field: Field) -> pl.Expr:
    """Drop a unit typed after each value, but only the unit that the column is read in."""
    return text.str.replace(rf"(?i)(\d)\s*(?:{'|'.join(spellings_of(field.unit))})\s*$", "$1")


def _decimal_marks(text: pl.LazyFrame, fields: list[Field]) -> dict[Field, str]:
    """Find the decimal mark from the file's own values, never from this machine's locale.

    A spreadsheet may have converted some columns only, so each speaks for itself if it can.
    """
    counts = collect(
        text.select(
            numbers.surely_decimal(_without_unit(pl.col(str(field.index)), field), mark)
            .sum()
            .alias(f"{field.index}{mark}")
            for field in fields
            for mark in ".,"
        )
    ).row(0, named=True)
    leads = {f: counts[f"{f.index},"] - counts[f"{f.index}."] for f in fields}
    usual = sum(leads.values()) or (1 if _mark_of_voltage(text, fields) == "," else -1)
    return {field: "," if (lead or usual) > 0 else "." for field, lead in leads.items()}


def _mark_of_voltage(text: pl.LazyFrame, fields: list[Field]) -> str:
    # Only values such as 3,712 are left. A battery has no 3712 V, so volts settle it.
    voltage = next(field for field in fields if field.role is Role.VOLTAGE)
    values = collect(text.select(str(voltage.index)).drop_nulls().head(100)).to_series()
    marked = next((value for value in values if re.search(r"\d[.,]\d", value)), None)
    if marked and voltage.unit and voltage.unit.scale != 1:
        raise InputError(
            f"“{voltage.heading}” holds {marked}, and nothing in the file tells whether that mark "
            "is decimal or groups thousands. Save the file without thousands separators."
        )
    return "," if marked and "," in marked else "."


def collect(query: pl.LazyFrame) -> pl.DataFrame:
    try:
        with warnings.catch_warnings():
            # Polars only warns when an unclosed quote has made it lose rows.
            warnings.filterwarnings("error", "CSV malformed")
            return query.collect(engine="streaming")
    except pl.exceptions.NoDataError:
        raise InputError("The file has a header but no rows of data.") from None
    except (pl.exceptions.PolarsError, UserWarning) as error:
        cause = str(error).splitlines()[0]
        raise InputError(f"The table is damaged, perhaps by an unclosed quote: {cause}") from None
