"""A passport version as JSON: built once at issue, and filtered by tier on the way out."""

from datetime import datetime
from typing import Any

from django.core.files.storage import default_storage

from analysis.figures import Figure, Unknown
from analysis.matching.shipped import APPLICATIONS
from passport.decisions.services.verdicts import subject_of, suitability_of
from passport.inventory.models import Battery
from passport.issuing.datapoints import SECTIONS, DataPoint
from passport.issuing.models import Passport
from passport.issuing.tiers import Tier, may_read
from passport.lab.health import health_of

Document = dict[str, Any]

FORMAT = "secondcharge-passport/1"


def build(passport: Passport, number: int, url: str, issued_at: datetime) -> Document:
    """Labels and tiers are frozen with the values, so that a version reads the same for good."""
    battery = passport.battery
    health = health_of(battery)
    chart = None
    if health.discharge_chart:
        with default_storage.open(health.discharge_chart) as file:
            chart = file.read().decode()
    return {
        "format": FORMAT,
        "identifier": passport.identifier,
        "url": url,
        "version": number,
        "issued_at": issued_at.isoformat(),
        "issuer": battery.organisation.name,
        "level": battery.type.level,
        "simulated": health.simulated,
        "datasheet_source": battery.type.datasheet_source,
        "data_points": [
            _entry(section, point, battery)
            for section, points in SECTIONS.items()
            for point in points
        ],
        "annexes": {
            Tier.BUYER.value: {
                "tested_at": health.tested_at.isoformat() if health.tested_at else None,
                "suitability": suitability_of(battery, APPLICATIONS),
                "subject": subject_of(battery).to_json(),
                "cells": [cell["figures"] for cell in health.cells],
                "discharge_chart_svg": chart,
            }
        },
    }


def for_tier(document: Document, tier: str) -> Document:
    """Return what `tier` may read. The page, the PDF and the JSON are all made from this."""
    points, annexes = document["data_points"], document["annexes"]
    return document | {
        "tier": tier,
        "data_points": [point for point in points if may_read(tier, point["tier"])],
        "annexes": {name: annex for name, annex in annexes.items() if may_read(tier, name)},
        "withheld": [point["label"] for point in points if not may_read(tier, point["tier"])],
    }


def _entry(section: str, point: DataPoint, battery: Battery) -> dict[str, Any]:
    value = point.read(battery)
    return {
        "key": point.key,
        "label": point.label,
        "section": section,
        "legal_basis": f"Annex {point.legal_basis}" if point.legal_basis else None,
        "tier": point.tier.value,
        **value.to_json(),
        "text": None if isinstance(value, Unknown) else str(value),
        "conditions_text": value.context if isinstance(value, Figure) else "",
    }
