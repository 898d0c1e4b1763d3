"""What a vendor's reader consists of: a table of columns, and a few optional quirks."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from analysis.readers.headers import Heading, key_of
from analysis.readers.units import Dimension, Unit, parse_unit

if TYPE_CHECKING:
    from analysis.readers.channels import Channels


class Role(StrEnum):
    TIME = "time"
    STEP_TIME = "step time"
    CLOCK = "date and time"
    CURRENT = "current"
    VOLTAGE = "voltage"
    STEP = "step"
    MODE = "mode"
    AH = "charge counter"
    CHARGE_AH = "counter of charge in"
    DISCHARGE_AH = "counter of charge out"
    WH = "energy counter"
    CHARGE_WH = "counter of energy in"
    DISCHARGE_WH = "counter of energy out"
    CELL_VOLTAGE = "cell voltage"
    TEMPERATURE = "temperature"


DIMENSIONS = {
    **dict.fromkeys([Role.TIME, Role.STEP_TIME], Dimension.TIME),
    **dict.fromkeys([Role.VOLTAGE, Role.CELL_VOLTAGE], Dimension.VOLTAGE),
    **dict.fromkeys([Role.AH, Role.CHARGE_AH, Role.DISCHARGE_AH], Dimension.CHARGE),
    **dict.fromkeys([Role.WH, Role.CHARGE_WH, Role.DISCHARGE_WH], Dimension.ENERGY),
    Role.CURRENT: Dimension.CURRENT,
    Role.TEMPERATURE: Dimension.TEMPERATURE,
}


@dataclass(frozen=True)
class Field:
    """A column of one file, with what we take it to be."""

    role: Role
    index: int
    heading: str
    unit: Unit | None
    unit_stated: bool


class Column:
    """The names that a vendor gives one kind of column, the preferred one first.

    `unit` holds where the heading states none. `every` is a pattern on keys (see `key_of`)
    for numbered channels, all of which are read.
    """

    def __init__(self, *names: str, unit: str = "", every: str = "") -> None:
        self.names = [Heading.parse(name) for name in names]
        self.unit = unit
        self.every = every

    def find(self, role: Role, headings: Sequence[Heading]) -> list[Field]:
        """Return the columns that answer to the best name that any column answers to."""
        if self.every:
            return self._matches(role, headings, self.every, self.unit)
        for name in self.names:
            # "mAmps [mA]" names a column whose heading is the only sign of its unit.
            key, unit = (name.keys[-1], name.unit_text) if "[" in name.text else (name.keys[0], "")
            if found := self._matches(role, headings, key, unit or self.unit):
                return found
        return []

    @staticmethod
    def _matches(role: Role, headings: Sequence[Heading], pattern: str, usual: str) -> list[Field]:
        dimension, found = DIMENSIONS.get(role), []
        for index, heading in enumerate(headings):
            key = next((key for key in heading.keys if re.fullmatch(pattern, key)), None)
            if key is None:
                continue
            stated = heading.unit_as(key)
            unit = parse_unit(stated or usual or dimension or "")
            if role is Role.TEMPERATURE and not key_of(stated):
                unit = Unit(Dimension.TEMPERATURE)  # a one-character ℃ that the code page lost
            if dimension is None:
                found.append(Field(role, index, heading.text, None, unit_stated=True))
            elif unit and unit.dimension is dimension:
                found.append(Field(role, index, heading.text, unit, bool(stated or usual)))
        return found


@dataclass(frozen=True)
class Dialect:
    format: str
    signatures: Sequence[Sequence[str]]
    """Sets of headings that, found together on one row, mean this vendor."""
    columns: Mapping[Role, Column]
    bare_header: Callable[[Sequence[str]], Sequence[str] | None] | None = None
    """Given a row of a file without a header, return the header it would have had."""
    adjust: "Callable[[Channels], None] | None" = None
    """Mend the loaded columns in place, where the table above cannot say it all."""
    layered: bool = False
    """Lines about cycles and steps lie among the records, which are indented below them."""
    fixes_sign: bool = True
    """The sign of current is given, so that having to reverse it is a doubt and not a repair."""
    current_sign: int = 1
    """-1 if the current is positive on discharge."""

    def signs(self, headings: Sequence[Heading]) -> bool:
        keys = {key for heading in headings for key in heading.keys}
        # Writing the unit after a slash is itself the mark of a format.
        slashed = {heading.keys[0] for heading in headings if "/" in heading.text}
        return any(
            all(key_of(name) in (slashed if "/" in name else keys) for name in names)
            for names in self.signatures
        )
