"""A battery's figures set against its datasheet."""

from collections.abc import Callable

from analysis.datasheet import Datasheet
from analysis.figures import Conditions, Figure, Finding, Findings, Source, Unknown, derive
from analysis.quantities import AGAINST_DATASHEET

Rule = Callable[[float, float], float]
_UNLIKE = "Not like for like:"


def fade_findings(tested: Findings, datasheet: Datasheet) -> Findings:
    """A negative loss means that the battery did better than its rating.

    The two states of health are equations 1 and 2 of Quinard et al. 2019: 100 Q / Q_nominal,
    and 100 (2 - Z / Z_nominal), which is 0 once the resistance has doubled.
    """
    capacity, energy, resistance = (
        tested[n] for n in ("capacity_ah", "energy_wh", "resistance_10s_ohm")
    )
    rated_ah = _stated(datasheet.nominal_ah, "Ah", "rated capacity")
    new_ohm = _stated(datasheet.resistance_ohm, "Ω", "resistance when new")
    rules: dict[str, tuple[Rule, Finding, Finding]] = {
        "soh_pct": (lambda now, new: 100 * now / new, capacity, rated_ah),
        "soh_resistance_pct": (lambda now, new: 100 * (2 - now / new), resistance, new_ohm),
        "capacity_fade_pct": (_lost_pct, capacity, rated_ah),
        "energy_fade_pct": (_lost_pct, energy, datasheet.rated_energy),
        "power_fade_pct": (
            _lost_pct,
            tested["discharge_power_50_w"],
            datasheet.rated_discharge_power,
        ),
        "efficiency_fade_pct": (
            lambda now, new: new - now,
            tested["efficiency_pct"],
            datasheet.rated_efficiency,
        ),
    }
    findings = {name: _apply(name, *rule, datasheet) for name, rule in rules.items()}
    for name, amount, unit, what in [
        ("energy_wh_per_kg", datasheet.mass_kg, "kg", "mass"),
        ("energy_wh_per_l", datasheet.volume_l, "L", "size"),
    ]:
        findings[name] = _apply(name, lambda wh, per: wh / per, energy, _stated(amount, unit, what))
    return findings


def is_unlike(finding: Finding) -> bool:
    """Tell whether a figure compares a test and a rating that had different conditions."""
    return isinstance(finding, Figure) and _UNLIKE in finding.basis


def _lost_pct(now: float, new: float) -> float:
    return 100 * (1 - now / new)


def _stated(value: float | None, unit: str, what: str) -> Finding:
    if value is None:
        return Unknown(f"The battery type has no {what}.")
    return Figure(value, unit, Source.DATASHEET)


def _apply(
    name: str, rule: Rule, now: Finding, new: Finding, rating: Datasheet | None = None
) -> Finding:
    if isinstance(now, Unknown):
        return now
    if isinstance(new, Unknown):
        return new
    # A datasheet is the yardstick here, and does not make a measurement any less of one.
    inputs = [now] if new.source is Source.DATASHEET else [now, new]
    remarks = [new.basis if new.source is Source.ASSUMED else ""]
    if rating:
        remarks.append(_differences(now.conditions, rating))
    return derive(
        rule(now.value, new.value),
        AGAINST_DATASHEET[name].unit,
        inputs,
        " ".join(filter(None, remarks)),
    )


def _differences(test: Conditions, datasheet: Datasheet) -> str:
    rated_c, rated_rate, found = datasheet.rating_temperature_c, datasheet.rating_c_rate, []
    if test.soc_pct is not None:
        if abs(test.soc_pct - 50) > 10:
            found.append(f"at {test.soc_pct:.0f} % SOC, rated at 50 %")
    elif rated_rate and test.c_rate and not 0.8 < test.c_rate / rated_rate < 1.25:
        found.append(f"at {test.c_rate:.2g} C, rated at {rated_rate:.2g} C")
    if (
        rated_c is not None
        and test.temperature_c is not None
        and abs(test.temperature_c - rated_c) > 5
    ):
        found.append(f"at {test.temperature_c:.0f} °C, rated at {rated_c:g} °C")
    if found:
        return f"{_UNLIKE} tested {' and '.join(found)}."
    if rated_c is None or test.temperature_c is None or (test.soc_pct is None and not rated_rate):
        return "The conditions of the test and of the rating are not both known."
    return ""
