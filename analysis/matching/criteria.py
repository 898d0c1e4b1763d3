"""Set each of an application's needs against what some number of batteries offer."""

import math
from dataclasses import dataclass

from analysis.datasheet import Datasheet
from analysis.figures import Figure, Finding, Findings, Unknown
from analysis.formatting import format_value
from analysis.matching.applications import Application

NOT_STATED = "Not entered for this battery type."

ADDITIVE = {
    "energy": ("energy_wh", "energy_wh", "Wh"),
    "discharge power": ("discharge_power_w", "discharge_power_50_w", "W"),
    "charge power": ("charge_power_w", "charge_power_50_w", "W"),
}
"""What grows with the number of batteries: the application's field, our figure, the unit."""


@dataclass(frozen=True)
class Criterion:
    name: str
    need: str
    offer: str
    """What the batteries offer, or why that is unknown."""
    met: bool | None
    margin_pct: float | None
    assumed: bool
    """The need is our assumption, not the source's."""


def criteria(
    findings: Findings, datasheet: Datasheet, application: Application, count: int
) -> list[Criterion]:
    def at_least(name: str, field: str, unit: str, offer: Finding, times: int) -> Criterion:
        need, assumed = getattr(application, field), field in application.assumed
        wanted = f"at least {format_value(need, unit)}"
        if isinstance(offer, Unknown):
            return Criterion(name, wanted, offer.reason, None, None, assumed)
        total = offer.value * times
        met, margin_pct = total >= need * (1 - 1e-9), 100 * (total / need - 1)
        return Criterion(name, wanted, format_value(total, unit), met, margin_pct, assumed)

    def at_most(name: str, field: str, unit: str, each: float | None) -> Criterion:
        limit, assumed = getattr(application, field), field in application.assumed
        wanted = f"at most {format_value(limit, unit)}"
        if each is None:
            return Criterion(name, wanted, NOT_STATED, None, None, assumed)
        total = each * count
        margin_pct = 100 * (1 - total / limit)
        return Criterion(
            name, wanted, format_value(total, unit), total <= limit, margin_pct, assumed
        )

    return [
        *(
            at_least(name, field, unit, findings[figure], count)
            for name, (field, figure, unit) in ADDITIVE.items()
        ),
        at_least("efficiency", "min_efficiency_pct", "%", findings["efficiency_pct"], 1),
        at_most("mass", "max_mass_kg", "kg", datasheet.mass_kg),
        at_most("volume", "max_volume_l", "L", datasheet.volume_l),
        _temperature(datasheet, application),
    ]


def fewest_batteries(findings: Findings, datasheet: Datasheet, application: Application) -> int:
    """Return how many meet the needs today. Untested, it is the fewest that could if new."""
    counts = [1.0]
    for field, name, _ in ADDITIVE.values():
        offer = findings[name]
        if name == "energy_wh" and isinstance(offer, Unknown):
            offer = datasheet.rated_energy
        if isinstance(offer, Figure) and offer.value > 0:
            counts.append(getattr(application, field) / offer.value)
    return math.ceil(max(counts) - 1e-9)


def _temperature(datasheet: Datasheet, application: Application) -> Criterion:
    (low_c, high_c), assumed = application.temperature_c, "temperature_c" in application.assumed
    coldest_c, hottest_c = datasheet.min_temperature_c, datasheet.max_temperature_c
    need = f"{low_c:g} to {high_c:g} °C"
    if coldest_c is None or hottest_c is None:
        offer, met = NOT_STATED, None
    else:
        offer, met = (
            f"{coldest_c:g} to {hottest_c:g} °C",
            coldest_c <= low_c and high_c <= hottest_c,
        )
    return Criterion("temperature", need, offer, met, None, assumed)
