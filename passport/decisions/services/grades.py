"""A battery's grade, with its reason."""

from typing import NamedTuple

from analysis.figures import Unknown
from analysis.quick import grades
from passport.inventory.models import Battery
from passport.lab.health import health_of


class Grade(NamedTuple):
    letter: str
    reason: str
    estimated: bool = False


def grade_of(battery: Battery) -> Grade:
    soh = health_of(battery).findings["soh_pct"]
    if isinstance(soh, Unknown):
        return Grade("", soh.reason)
    low, high = map(grades.grade_of, soh.interval or (soh.value, soh.value))
    if low != high:
        return Grade("", "Its estimate spans two grades. Run a full test.", True)
    return Grade(low, f"Its SOH is {soh}.", bool(soh.interval))
