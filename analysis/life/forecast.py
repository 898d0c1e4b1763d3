"""Cycles left to a given SOH, by the best means that the data allow."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from analysis.figures import Unknown
from analysis.formatting import counted
from analysis.life import by_itself
from analysis.life.by_references import SAME_TEMPERATURE_C, by_references
from analysis.life.history import History

METHODS = ("auto", "linear")


@dataclass(frozen=True)
class Forecast:
    cycles_left: float
    low: float
    high: float
    basis: str
    references: Sequence[History] = field(default=(), repr=False)


def forecast(
    history: History, references: Sequence[History], end_pct: float, method: str = "auto"
) -> Forecast | Unknown:
    if history.now_pct <= end_pct:
        return Forecast(0, 0, 0, "It has already reached this SOH.")
    if method == "auto" and (found := by_references(history, references, end_pct)):
        cycles, factor, used = found
        by = "age and rate of fade" if history.age > 0 else "SOH"
        basis = f"From {counted(len(used), 'reference cell')} of its type, matched by {by}."
        return Forecast(cycles, cycles / factor, cycles * factor, basis, used)
    if not history.age > 0:
        return Unknown("It has no cycle count, and no reference history covers this range of SOH.")
    if history.mean_rate * history.age < 0.5:
        return Unknown("It has lost under half a point so far, which gives no rate to go by.")
    if method == "linear" or len(history.cycle) == 1:
        cycles, band = by_itself.on_a_line(history, end_pct), by_itself.LINE_BAND
        basis = (
            "A straight line through its check-ups. It misses any knee, so it is often too long."
        )
    else:
        cycles, band = by_itself.cautiously(history, end_pct), by_itself.CAUTIOUS_BAND
        basis = f"A cautious rule on its own {len(history.cycle):,} check-ups."
    return Forecast(cycles, cycles * band[0], cycles * band[1], basis)


def other_temperature(references: Sequence[History], temperature_c: float | None) -> str:
    """Return a warning if most of the references were cycled at another temperature."""
    known_c = sorted(r.temperature_c for r in references if r.temperature_c is not None)
    if (
        known_c
        and temperature_c is not None
        and abs((usual_c := known_c[len(known_c) // 2]) - temperature_c) > SAME_TEMPERATURE_C
    ):
        return (
            f"The references ran at {usual_c:g} °C, not {temperature_c:g}: the band may not hold."
        )
    return ""
