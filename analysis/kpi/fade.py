"""A battery's figures set against its datasheet (Hassini et al. 2024, Table 5)."""

from collections.abc import Callable

from analysis.datasheet import Datasheet
from analysis.figures import Figure, Finding, Findings, Source, Unknown, derive
from analysis.quantities import AGAINST_DATASHEET


def fade_findings(tested: Findings, datasheet: Datasheet) -> Findings:
    """A negative loss means that the battery did better than its rating."""
    capacity, energy = tested["capacity_ah"], tested["energy_wh"]
    efficiency, power = tested["efficiency_pct"], tested["discharge_power_50_w"]
    rated_ah = _stated(datasheet.nominal_ah, "Ah", "rated capacity")
    rules: dict[str, tuple[Callable[[float, float], float], Finding, Finding]] = {
        "soh_pct": (lambda now, new: 100 * now / new, capacity, rated_ah),
        "capacity_fade_pct": (_lost_pct, capacity, rated_ah),
        "power_fade_pct": (_lost_pct, power, datasheet.rated_discharge_power),
        "efficiency_fade_pct": (lambda now, new: new - now, efficiency, datasheet.rated_efficiency),
        "heat_per_cycle_wh": (lambda wh, pct: wh * (100 / pct - 1), energy, efficiency),
        "energy_wh_per_kg": (
            lambda wh, kg: wh / kg,
            energy,
            _stated(datasheet.mass_kg, "kg", "mass"),
        ),
        "energy_wh_per_l": (
            lambda wh, litres: wh / litres,
            energy,
            _stated(datasheet.volume_l, "L", "size"),
        ),
    }
    return {name: _apply(name, *rule) for name, rule in rules.items()}


def _lost_pct(now: float, new: float) -> float:
    return 100 * (1 - now / new)


def _stated(value: float | None, unit: str, what: str) -> Finding:
    if value is None:
        return Unknown(f"The battery type has no {what}.")
    return Figure(value, unit, Source.DATASHEET)


def _apply(name: str, rule: Callable[[float, float], float], a: Finding, b: Finding) -> Finding:
    if isinstance(a, Unknown):
        return a
    if isinstance(b, Unknown):
        return b
    # A datasheet is the yardstick here, and does not make a measurement any less of one.
    inputs = [a] if b.source is Source.DATASHEET else [a, b]
    basis = b.basis if b.source is Source.ASSUMED else ""
    return derive(rule(a.value, b.value), AGAINST_DATASHEET[name].unit, inputs, basis)
