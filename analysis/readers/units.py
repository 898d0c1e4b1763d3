"""Units as testers spell them, and what each is worth in ours."""

import re
import unicodedata
from dataclasses import dataclass
from enum import StrEnum

from analysis.errors import InputError


class WrongUnitError(InputError):
    """The columns were recognised, but their values cannot be what the headings say."""


class Dimension(StrEnum):
    """Named by our own unit for it."""

    TIME = "s"
    CURRENT = "A"
    VOLTAGE = "V"
    CHARGE = "Ah"
    ENERGY = "Wh"
    TEMPERATURE = "°C"


@dataclass(frozen=True)
class Unit:
    dimension: Dimension
    scale: float = 1.0
    offset: float = 0.0


_SPELLINGS = {
    Unit(Dimension.TIME, 1e-3): "ms msec millisecond milliseconds",
    Unit(Dimension.TIME): "s sec secs second seconds sek",
    Unit(Dimension.TIME, 60): "min mins minute minutes",
    Unit(Dimension.TIME, 3600): "h hr hrs hour hours",
    Unit(Dimension.TIME, 86400): "d day days",
    Unit(Dimension.CURRENT): "a amp amps ampere amperes",
    Unit(Dimension.CURRENT, 1e-3): "ma mamp mamps milliamp milliamps milliampere",
    Unit(Dimension.CURRENT, 1e-6): "ua microamp microamps microampere",
    Unit(Dimension.VOLTAGE): "v volt volts",
    Unit(Dimension.VOLTAGE, 1e-3): "mv mvolts millivolt millivolts",
    Unit(Dimension.CHARGE): "ah ahr amphr",
    Unit(Dimension.CHARGE, 1e-3): "mah mahr mamphr",
    Unit(Dimension.CHARGE, 1e-6): "uah",
    Unit(Dimension.CHARGE, 1 / 3600): "as",
    Unit(Dimension.CHARGE, 1e-3 / 3600): "mas",
    Unit(Dimension.ENERGY): "wh whr watthr",
    Unit(Dimension.ENERGY, 1e3): "kwh",
    Unit(Dimension.ENERGY, 1e-3): "mwh mwhr mwatthr",
    Unit(Dimension.ENERGY, 1e-6): "uwh",
    Unit(Dimension.ENERGY, 1 / 3600): "ws j",
    Unit(Dimension.ENERGY, 1e-3 / 3600): "mws",
    Unit(Dimension.TEMPERATURE): "c degc celsius",
    Unit(Dimension.TEMPERATURE, 1, -273.15): "k kelvin",
    Unit(Dimension.TEMPERATURE, 5 / 9, -160 / 9): "f degf fahrenheit",
}
_UNITS = {name: unit for unit, names in _SPELLINGS.items() for name in names.split()}
_CLOCK_FACE = re.compile(r"(hoursin)?h+:m+(in)?:s+.*")
_DAMAGED_DEGREES = re.compile(r"[^a-z]*[cf]")


def parse_unit(text: str) -> Unit | None:
    """Return the unit that `text` spells in any letter case, or None."""
    text = unicodedata.normalize("NFKC", text).casefold().replace("μ", "u")
    text = re.sub(r"[\s.·*-]", "", text).removeprefix("decimal")
    if _CLOCK_FACE.fullmatch(text):
        return _UNITS["s"]
    # A lost degree sign is harmless. A lost micro sign is not, so "?A" stays unknown.
    if _DAMAGED_DEGREES.fullmatch(text):
        return _UNITS[text[-1]]
    return _UNITS.get(text)


def spellings_of(unit: Unit | None) -> list[str]:
    return _SPELLINGS[unit].split() if unit else []
