"""A user's word on what the columns of an unknown table mean."""

from collections.abc import Mapping as AnyMapping
from dataclasses import MISSING, asdict, dataclass, fields
from typing import Any

from analysis.errors import InputError
from analysis.readers.dialect import Field, Role
from analysis.readers.units import parse_unit

UNITS = {"time": ("s", "min", "h", "ms", "d"), "current": ("A", "mA", "uA"), "voltage": ("V", "mV")}
SIGNS = {
    "charge_positive": "Positive on charge",
    "discharge_positive": "Positive on discharge",
    "auto": "Tell from the mode column or the voltage",
}
_ROLES = {
    "time": Role.TIME,
    "current": Role.CURRENT,
    "voltage": Role.VOLTAGE,
    "step": Role.STEP,
    "mode": Role.MODE,
    "temperature": Role.TEMPERATURE,
}


@dataclass(frozen=True)
class Mapping:
    """Columns go by their heading or as `Column 3`. A time may also be h:m:s or a date."""

    time: str
    current: str
    voltage: str
    time_unit: str = "s"
    current_unit: str = "A"
    voltage_unit: str = "V"
    sign: str = "auto"
    step: str = ""
    mode: str = ""
    temperature: str = ""

    def __post_init__(self) -> None:
        choices = {f"{name}_unit": units for name, units in UNITS.items()} | {"sign": tuple(SIGNS)}
        for name, allowed in choices.items():
            if getattr(self, name) not in allowed:
                raise InputError(f"The mapping's {name} must be one of {', '.join(allowed)}.")

    @classmethod
    def from_json(cls, data: Any) -> "Mapping":
        if not isinstance(data, AnyMapping) or not all(isinstance(v, str) for v in data.values()):
            raise InputError("A mapping is a JSON object whose values are text.")
        known = {field.name: field for field in fields(cls)}
        if strange := data.keys() - known.keys():
            raise InputError(f"The mapping has no field {min(strange)}; it has {', '.join(known)}.")
        if missing := [n for n, f in known.items() if f.default is MISSING and not data.get(n)]:
            raise InputError(f"The mapping must name the column for {' and '.join(missing)}.")
        return cls(**data)

    def to_json(self) -> dict[str, str]:
        return asdict(self)

    def fields_in(self, names: list[str]) -> list[Field]:
        """Return what to read from a table whose columns have these names."""
        numbered = {f"column {n + 1}": n for n in range(len(names))}
        indices = numbered | {name.casefold(): n for n, name in enumerate(names)}
        found: list[Field] = []
        for name, role in _ROLES.items():
            if not (column := " ".join(getattr(self, name).split())):
                continue
            if (index := indices.get(column.casefold())) is None:
                raise InputError(
                    f"The table has no column “{column}”; it has {', '.join(names[:30])}."
                )
            if any(field.index == index for field in found):
                raise InputError(f"The mapping uses the column “{column}” twice.")
            unit = parse_unit(getattr(self, f"{name}_unit", "C" if name == "temperature" else ""))
            found.append(Field(role, index, names[index], unit, unit_stated=True))
        return found
