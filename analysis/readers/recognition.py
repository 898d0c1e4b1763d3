"""Find a file's header row, its vendor and what each column means."""

from collections.abc import Iterable, Sequence

from analysis.errors import InputError
from analysis.readers import limits
from analysis.readers.dialect import Dialect, Field, Role
from analysis.readers.grid import Grid
from analysis.readers.headers import Heading, strip_brackets
from analysis.readers.layout import Layout, is_data
from analysis.readers.units import parse_unit
from analysis.readers.vendors import GENERIC, VENDORS

_TIMES = {Role.TIME, Role.STEP_TIME, Role.CLOCK}
_NUMBERED = {Role.CELL_VOLTAGE, Role.TEMPERATURE}
_PAIRS = {
    Role.AH: (Role.CHARGE_AH, Role.DISCHARGE_AH),
    Role.WH: (Role.CHARGE_WH, Role.DISCHARGE_WH),
}


def recognise(grid: Grid) -> Layout | None:
    """Return the layout under the first header that has time, current and voltage."""
    if max(map(len, grid.head), default=0) > limits.COLUMNS:
        raise InputError(f"The table has more than the limit of {limits.COLUMNS:,} columns.")
    for number, row in enumerate(grid.head):
        if sum(map(bool, row)) >= 3 and not is_data(row) and (found := _under_header(grid, number)):
            return found
    return _without_header(grid)


def why_unrecognised(names: Sequence[str]) -> str:
    missing = missing_roles(match_columns(GENERIC, [Heading.parse(name) for name in names]))
    return f"It is not clear which column holds the {' or the '.join(missing or ['data'])}."


def headings_at(grid: Grid, number: int) -> tuple[list[Heading], int]:
    """Return the headings of a row, with the units of the row below, and where data may begin."""
    row, below = grid.head[number], [*grid.head[number + 1 : number + 2], []][0]
    if is_data(below) or sum(bool(parse_unit(strip_brackets(cell))) for cell in below) < 2:
        return [Heading.parse(cell) for cell in row], number + 1
    units = below + [""] * len(row)
    return list(map(Heading.parse, row, units)), number + 2


def _under_header(grid: Grid, number: int) -> Layout | None:
    headings, first_row = headings_at(grid, number)
    for dialect in [*(vendor for vendor in VENDORS if vendor.signs(headings)), GENERIC]:
        fields = match_columns(dialect, headings)
        if not missing_roles(fields):
            return Layout(grid, dialect, fields, number, first_row, len(headings))
    return None


def _without_header(grid: Grid) -> Layout | None:
    number = next((n for n, row in enumerate(grid.head) if is_data(row)), None)
    if number is None:
        return None
    for dialect in VENDORS:
        if dialect.bare_header and (header := dialect.bare_header(grid.head[number])):
            fields = match_columns(dialect, [Heading.parse(name) for name in header])
            return Layout(grid, dialect, fields, number, number, len(header))
    return None


def match_columns(dialect: Dialect, headings: Sequence[Heading]) -> list[Field]:
    found = {role: column.find(role, headings) for role, column in dialect.columns.items()}
    for role in found.keys() - _NUMBERED:
        # Of two columns under one name, only a vendor's known order tells which is meant.
        ambiguous = dialect is GENERIC and len(found[role]) > 1
        found[role] = [] if ambiguous else found[role][:1]
    if dialect is GENERIC:
        # A bare Capacity may be in Ah, mAh or per cent, and cannot check the current.
        for role in (Role.AH, *_PAIRS[Role.AH]):
            found[role] = [field for field in found[role] if field.unit_stated]
    for both, pair in _PAIRS.items():
        if found.get(both) or not all(found.get(role) for role in pair):
            found = {role: fields for role, fields in found.items() if role not in pair}
    return [field for fields in found.values() for field in fields]


def missing_roles(fields: Iterable[Field]) -> list[Role]:
    roles = {field.role for field in fields}
    if roles & _TIMES:
        roles.add(Role.TIME)
    return [role for role in (Role.TIME, Role.CURRENT, Role.VOLTAGE) if role not in roles]
