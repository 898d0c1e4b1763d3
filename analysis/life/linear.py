"""Remaining life on the datasheet's straight line (Hassini et al. 2024, section 3)."""

from dataclasses import dataclass

from analysis.datasheet import Datasheet
from analysis.figures import Finding, Source, Unknown, derive

CALENDAR_LIFE_YEARS = 15
"""Assumed. However rarely it is cycled, we promise no battery more than this."""


@dataclass(frozen=True)
class RemainingLife:
    cycles: Finding
    years: Finding


def cycles_left(
    now_wh: float, end_wh: float, new_wh: float, life: float, life_end_pct: float
) -> float:
    """Return the cycles from `now_wh` down to `end_wh`, not those counted from new.

    Energy is taken to fall in a straight line, from `new_wh` to `life_end_pct` of it in `life`
    cycles. Real cells often fade faster late in life, so the answer is optimistic.
    """
    loss_per_cycle_wh = new_wh * (1 - life_end_pct / 100) / life
    return max(0.0, (now_wh - end_wh) / loss_per_cycle_wh)


def remaining_life(
    energy: Finding, end_wh: float, datasheet: Datasheet, cycles_per_day: float
) -> RemainingLife:
    if isinstance(energy, Unknown):
        return RemainingLife(energy, energy)
    life, life_end_pct = datasheet.cycle_life, datasheet.cycle_life_end_pct
    if not life or not life_end_pct:
        unknown = Unknown("The battery type has no cycle life. Enter it from the datasheet.")
        return RemainingLife(unknown, unknown)
    cycles = cycles_left(energy.value, end_wh, datasheet.rated_energy.value, life, life_end_pct)
    years = cycles / (365 * cycles_per_day)
    line = (
        f"By energy, on the datasheet's straight line ({life:,} cycles to {life_end_pct:g} %). "
        "Real cells often fade faster late in life, so plan for less."
    )
    duty = f"At {cycles_per_day:g} a day."
    if years > CALENDAR_LIFE_YEARS:
        years = CALENDAR_LIFE_YEARS
        cycles = years * 365 * cycles_per_day
        duty += f" Capped at an assumed calendar life of {CALENDAR_LIFE_YEARS} years."
    return RemainingLife(
        derive(cycles, "cycles", [energy], line, Source.ESTIMATED),
        derive(years, "years", [energy], duty, Source.ESTIMATED),
    )
