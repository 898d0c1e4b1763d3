"""Where each data point's value comes from. Nothing is invented to fill a field."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from analysis.figures import Figure, Source, Unknown
from passport.inventory.models import Battery, Level
from passport.lab.health import health_of


@dataclass(frozen=True)
class Statement:
    """A value that is words or a range, not one number."""

    value: str | list[float]
    text: str
    source: Source
    unit: str = ""
    basis: str = ""

    def __str__(self) -> str:
        return self.text

    def to_json(self) -> dict[str, Any]:
        return {"value": self.value, "unit": self.unit, "source": self.source, "basis": self.basis}


Value = Figure | Statement | Unknown
Reader = Callable[[Battery], Value]

_NOT_ON_TYPE = Unknown("Not entered for this battery type.")
_NOT_ON_BATTERY = Unknown("Not entered for this battery.")
_ONE_CELL = Unknown("Does not apply to a single cell.")


def of_battery(field: str) -> Reader:
    def read(battery: Battery) -> Value:
        value = getattr(battery, field)
        if isinstance(value, date):
            return Statement(f"{value:%Y-%m}", f"{value:%B %Y}", Source.DECLARED)
        return Statement(value, value, Source.DECLARED) if value else _NOT_ON_BATTERY

    return read


def of_type(field: str, unit: str = "") -> Reader:
    def read(battery: Battery) -> Value:
        value = getattr(battery.type, field)
        if not value:
            return _NOT_ON_TYPE
        return Figure(value, unit, Source.DATASHEET) if unit else _from_datasheet(value)

    return read


def range_of_type(low_field: str, high_field: str, unit: str) -> Reader:
    def read(battery: Battery) -> Value:
        low, high = getattr(battery.type, low_field), getattr(battery.type, high_field)
        if low is None or high is None:
            return _NOT_ON_TYPE
        return Statement([low, high], f"{low:g} to {high:g} {unit}", Source.DATASHEET, unit)

    return read


def rated_energy(per_field: str = "", unit: str = "") -> Reader:
    def read(battery: Battery) -> Value:
        energy = battery.type.datasheet.rated_energy
        if not per_field:
            return energy
        divisor = getattr(battery.type, per_field)
        return replace(energy, value=energy.value / divisor, unit=unit) if divisor else _NOT_ON_TYPE

    return read


def tested(name: str) -> Reader:
    return lambda battery: health_of(battery).findings.get(name, _ONE_CELL)


def name_and_brand(battery: Battery) -> Value:
    name, maker = battery.type.name, battery.type.manufacturer
    return _from_datasheet(name if maker in name else f"{name}, by {maker}")


def chemistry(battery: Battery) -> Value:
    family, electrodes = battery.type.get_chemistry_display(), battery.type.electrodes
    return _from_datasheet(f"{family} ({electrodes})" if electrodes else family)


def configuration(battery: Battery) -> Value:
    if battery.type.level == Level.CELL:
        return _from_datasheet("Single cell")
    return of_type("configuration")(battery)


def self_discharge(battery: Battery) -> Value:
    measured = health_of(battery).findings["self_discharge_pct_per_month"]
    loss_pct, days = battery.type.self_discharge_pct, battery.type.self_discharge_days
    if isinstance(measured, Figure) or loss_pct is None or not days:
        return measured
    basis = f"{loss_pct:g} % in {days} days, for a new battery."
    return Figure(30 * loss_pct / days, "%/month", Source.DATASHEET, basis=basis)


def _from_datasheet(text: str) -> Statement:
    return Statement(text, text, Source.DATASHEET)
