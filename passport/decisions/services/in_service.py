"""Follow a battery's application SOH over its later tests."""

from datetime import datetime
from typing import Any

from django.core.exceptions import ValidationError

from analysis.figures import Figure, Findings, at_low_end
from analysis.life.application_soh import ApplicationSoh
from analysis.matching.applications import Application
from analysis.matching.suitability import soh_in
from passport.decisions.models import Service
from passport.inventory.models import Battery
from passport.lab.models import Health, Result


def put_in_service(battery: Battery, answer: dict[str, Any]) -> Service:
    """Take the needs and the arrangement from an answer, and keep them as they are today."""
    if answer["verdict"] == "unsuitable" or answer["usable_share"] is None:
        raise ValidationError(answer["reason"])
    values = {
        name: answer[name]
        for name in ("application_key", "needs", "count", "series", "usable_share")
    }
    Service.objects.update_or_create(
        organisation_id=battery.organisation_id, battery=battery, defaults=values
    )
    follow_service(battery)
    return Service.objects.get(battery=battery)


def follow_service(battery: Battery, **_: Any) -> None:
    service = Service.objects.filter(battery=battery).first()
    if service and (health := Health.objects.filter(battery=battery).first()):
        soh = _soh(service, health.findings)
        service.soh_pct = soh.overall.value if isinstance(soh.overall, Figure) else None
        service.limit = soh.limit or ""
        service.save(update_fields=["soh_pct", "limit"])


def soh_by_test(service: Service) -> list[tuple[datetime, ApplicationSoh]]:
    results = Result.objects.filter(
        test_file__battery=service.battery, in_doubt=False, capacity_ah__isnull=False
    )
    return [
        (r.tested_at, _soh(service, r.findings))
        for r in results.defer("excerpts").order_by("tested_at")
    ]


def _soh(service: Service, findings: Findings) -> ApplicationSoh:
    datasheet, needs = service.battery.type.datasheet, Application(**service.needs)
    return soh_in(at_low_end(findings), datasheet, needs, service.count, service.usable_share)
