"""What a passport would lack if it were issued now, and where each thing is entered."""

from typing import NamedTuple

from django.urls import reverse

from analysis.figures import Unknown
from passport.inventory.models import Battery
from passport.issuing.datapoints import SECTIONS
from passport.issuing.facts import Facts
from passport.issuing.models import Passport


class Gap(NamedTuple):
    key: str
    label: str
    mandatory: bool
    reason: str
    url: str


def gaps_of(battery: Battery) -> list[Gap]:
    passport = Passport.objects.filter(current_of=battery).first() or Passport(battery=battery)
    facts, pk, type_pk = Facts(battery, passport, ""), [battery.pk], [battery.type_id]
    urls = {
        "type": reverse("inventory:edit-type", args=type_pk),
        "type_facts": reverse("issuing:type-facts", args=type_pk),
        "battery": reverse("inventory:edit-battery", args=pk),
        "unit": reverse("issuing:unit-facts", args=pk),
        "operator": reverse("issuing:operator"),
        "test": battery.get_absolute_url(),
    }
    gaps = []
    for point in (point for points in SECTIONS.values() for point in points):
        duty, where = point.duty_for(facts.unit.category), point.reader.where
        if duty in "Yc" and where and isinstance(value := point.reader.read(facts), Unknown):
            if point.key.startswith("manufacturer_") and passport.status not in (
                "original",
                "waste",
            ):
                where = "operator"
            url = urls.get(where) or f"{reverse('issuing:attach', args=pk)}?kind={point.key}"
            gaps.append(Gap(point.key, point.label, duty == "Y", value.reason, url))
    return sorted(gaps, key=lambda gap: not gap.mandatory)
