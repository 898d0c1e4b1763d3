"""The usable rows of a file as arrays, before time and sign are checked."""

from dataclasses import dataclass, field

import polars as pl

from analysis.arrays import Floats
from analysis.errors import InputError
from analysis.formatting import counted
from analysis.readers.columns import load_columns
from analysis.readers.dialect import Field, Role
from analysis.readers.layout import Layout, is_data
from analysis.recording import Note

_DOUBTFUL_SHARE_LOST = 0.01
_LARGEST_VALUE = 1e15  # Unix time in microseconds is the largest thing a tester writes


@dataclass
class Channels:
    """A vendor's `adjust` may replace any of these, and says so in `notes`."""

    layout: Layout
    numbers: dict[Role, Floats] = field(default_factory=dict)
    texts: dict[Role, pl.Series] = field(default_factory=dict)
    numbered: dict[Role, dict[str, Floats]] = field(default_factory=dict)
    """Cell voltages and temperatures, by heading."""
    notes: list[Note] = field(default_factory=list)


def load_channels(layout: Layout) -> Channels:
    _check_width(layout)
    channels = Channels(layout)
    time = layout.field(Role.TIME) or layout.field(Role.CLOCK) or layout.field(Role.STEP_TIME)
    needed = [f for f in layout.fields if f is time or f.role in (Role.CURRENT, Role.VOLTAGE)]
    frame = _usable_rows(load_columns(layout, needed), needed, channels)
    for item in layout.fields:
        column = frame[str(item.index)]
        if not column.count():
            continue
        if column.dtype == pl.String:
            channels.texts[item.role] = column
        elif item.role in (Role.CELL_VOLTAGE, Role.TEMPERATURE):
            channels.numbered.setdefault(item.role, {})[item.heading] = column.to_numpy()
        else:
            channels.numbers[item.role] = column.to_numpy()
    return channels


def _usable_rows(frame: pl.DataFrame, needed: list[Field], channels: Channels) -> pl.DataFrame:
    layout = channels.layout
    if frame.height and layout.grid.last_row_is_cut(max(item.index for item in needed)):
        frame = frame.head(-1)
        channels.notes.append(Note("The last line is cut short and was left out."))
    present = frame.select(_is_value(frame, item) for item in needed)
    complete = present.select(pl.all_horizontal(pl.all())).to_series()
    if complete.sum() < 2:
        blank = [item.heading for item in needed if present[str(item.index)].sum() < 2]
        if frame.height > 2 and 0 < len(blank) < len(needed):
            raise InputError(f"The column “{blank[0]}” holds no numbers that can be read.")
        raise InputError("The file has a header but fewer than two rows of data.")
    if complete.all():
        return frame
    # Blank lines, repeated headers and footers hold at most one number, and are no loss.
    damaged = (present.sum_horizontal() >= 2) & ~complete
    if lost := int(damaged.sum()):
        row = int(damaged.arg_true()[0])
        column = next(item.heading for item in needed if not present[row, str(item.index)])
        where = f"the first is line {layout.first_row + row + 1}, column “{column}”"
        if lost > complete.sum() / 4 + 1:
            raise InputError(f"{counted(lost, 'row')} hold no readable number; {where}.")
        text = f"Left out {counted(lost, 'row')} without a readable number; {where}."
        channels.notes.append(Note(text, lost > max(1, _DOUBTFUL_SHARE_LOST * frame.height)))
    return frame.filter(complete)


def _is_value(frame: pl.DataFrame, item: Field) -> pl.Expr:
    column = pl.col(str(item.index))
    if frame.schema[str(item.index)] == pl.String:
        return column.str.contains(r"\d").fill_null(value=False)
    return (column.abs() < _LARGEST_VALUE).fill_null(value=False)


def _check_width(layout: Layout) -> None:
    """Refuse rows that overflow the header: their values would land in the wrong columns."""
    for number, row in enumerate(layout.grid.head[layout.first_row :], layout.first_row + 1):
        if any(cell.isdigit() for cell in row[layout.width :]) and is_data(row):
            raise InputError(
                f"Line {number} has more values than the header has names. If the file uses "
                "decimal commas, save it with semicolons or tabs between the columns."
            )
