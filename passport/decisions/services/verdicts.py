"""What one battery is good for."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from django.utils import timezone

from analysis.matching.applications import Application
from analysis.matching.sizing import Verdict
from analysis.matching.subject import FIGURES, Subject
from analysis.matching.suitability import assess
from passport.decisions.models import Service
from passport.decisions.services.applications import applications_of
from passport.decisions.services.lives import Lives
from passport.inventory.models import Battery
from passport.lab.health import health_of

WHAT_IF = ("usual_temperature_c", "cycles_per_day", "service_life_years")


def age_years(manufactured_on: date | None, today: date) -> float | None:
    return round((today - manufactured_on).days / 365.25, 2) if manufactured_on else None


def subject_of(battery: Battery) -> Subject:
    health = health_of(battery)
    return Subject(
        {name: health.findings[name] for name in FIGURES},
        battery.type.datasheet,
        Lives(battery.type).of(battery.pk, health.offer),
        health.offer["energy_below"],
        age_years(battery.manufactured_on, timezone.localdate()),
        battery.quarantine_reason,
        health.circuit,
    )


def suitability_of(
    battery: Battery, applications: Sequence[Application] = ()
) -> list[dict[str, Any]]:
    """Return the answer for each application (by default, all), the best first."""
    subject = subject_of(battery)
    answers = [
        assess(subject, application) for application in applications or applications_of(battery)
    ]
    return sorted(answers, key=lambda answer: Verdict[answer["verdict"].upper()])


def answer_in_service(battery: Battery) -> dict[str, Any] | None:
    if not (service := Service.objects.filter(battery=battery).first()):
        return None
    needs = Application(**service.needs | {"name": "the use that it serves"})
    return assess(subject_of(battery), needs, (service.series, service.count // service.series))


def what_if(battery: Battery, application: Application, changes: dict[str, Any]) -> dict[str, Any]:
    """`changes` may hold any of `WHAT_IF`, and a fixed `series` and `parallel`."""
    new = {n: changes[n] for n in WHAT_IF if changes.get(n) not in (None, getattr(application, n))}
    usual_c = new.get("usual_temperature_c", application.usual_temperature_c)
    application = replace(
        application,
        min_temperature_c=min(application.min_temperature_c, usual_c),
        max_temperature_c=max(application.max_temperature_c, usual_c),
        assumed=tuple(name for name in application.assumed if name not in new),
        **new,
    )
    series, parallel = changes.get("series"), changes.get("parallel")
    fixed = (series or 1, parallel or 1) if series or parallel else None
    return assess(subject_of(battery), application, fixed)
