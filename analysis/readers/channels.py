"""The usable rows of a file as arrays, before time and sign are checked."""

from dataclasses import dataclass, field

import polars as pl

from analysis.arrays import Floats, Indices
from analysis.errors import InputError
from analysis.formatting import counted
from analysis.readers.columns import load_columns
from analysis.readers.dialect import Field, Role
from analysis.readers.layout import Layout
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
    settled: set[Role] = field(default_factory=set)
    """Columns with no stated unit, whose unit the vendor's `adjust` has found."""

    def __len__(self) -> int:
        return len(self.numbers[Role.VOLTAGE])

    def keep(self, rows: Indices) -> None:
        self.numbers = {role: values[rows] for role, values in self.numbers.items()}
        self.texts = {role: values.gather(rows) for role, values in self.texts.items()}
        for role, group in self.numbered.items():
            self.numbered[role] = {name: values[rows] for name, values in group.items()}


def load_channels(layout: Layout) -> Channels:
    _check_width(layout)
    channels = Channels(layout, notes=list(layout.grid.notes))
    time = layout.field(Role.TIME) or layout.field(Role.CLOCK) or layout.field(Role.STEP_TIME)
    needed = [f for f in layout.fields if f is time or f.role in (Role.CURRENT, Role.VOLTAGE)]
    frame = _usable_rows(load_columns(layout), needed, channels)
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
        return _without_totals(frame, needed, channels)
    # Blank lines, repeated headers and footers hold at most one number, and are no loss.
    damaged = (present.sum_horizontal() >= 2) & ~complete
    if lost := int(damaged.sum()):
        row = int(damaged.arg_true()[0])
        column = next(item.heading for item in needed if not present[row, str(item.index)])
        where = f"the first is line {layout.first_row + row + 1}, column “{column}”"
        if lost > complete.sum() / 20 + 2:
            raise InputError(f"{counted(lost, 'row')} hold no readable number; {where}.")
        text = f"Left out {counted(lost, 'row')} without a readable number; {where}."
        channels.notes.append(Note(text, lost > max(1, _DOUBTFUL_SHARE_LOST * frame.height)))
    return _without_totals(frame.filter(complete), needed, channels)


def _without_totals(frame: pl.DataFrame, needed: list[Field], channels: Channels) -> pl.DataFrame:
    """A spreadsheet's row of sums looks like a sample, except that its voltage is the sum."""
    voltage_v = frame[next(str(item.index) for item in needed if item.role is Role.VOLTAGE)]
    last_v = voltage_v[-1]
    if (
        len(voltage_v) > 3
        and last_v > 2 * abs(voltage_v[-2])
        and abs(voltage_v.sum() / last_v - 2) < 0.01
    ):
        channels.notes.append(Note("The last row holds the columns' sums and was left out."))
        return frame.head(-1)
    return frame


def _is_value(frame: pl.DataFrame, item: Field) -> pl.Expr:
    column = pl.col(str(item.index))
    if frame.schema[str(item.index)] == pl.String:
        return column.str.contains(r"\d").fill_null(value=False)
    return (column.abs() < _LARGEST_VALUE).fill_null(value=False)


def _check_width(layout: Layout) -> None:
    """Refuse rows that overflow the header: their values would land in the wrong columns."""
    if getattr(layout.grid, "delimiter", "") != ",":
        return
    for number, row in layout.first_records.items():
        if any(cell.isdigit() for cell in row[layout.width :]) and not any("." in c for c in row):
            raise InputError(
                f"Line {number} has more values than the header has names. If the file uses "
                "decimal commas, save it with semicolons or tabs between the columns."
            )
