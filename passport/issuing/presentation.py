"""Arrange a tier's document for the page and the PDF, which share their templates."""

from datetime import datetime
from itertools import groupby
from operator import itemgetter
from typing import Any

import segno

from analysis.documents import svg_data_uri
from passport.issuing.document import Document
from passport.issuing.tiers import Tier
from passport.lab.display import cell_bars

_HEADLINES = {
    Tier.PUBLIC: ("rated_capacity_ah", "rated_energy_wh", "nominal_v", "mass_kg"),
    Tier.BUYER: ("soh_pct", "capacity_ah", "energy_wh", "resistance_10s_ohm"),
}


def qr_code(url: str) -> segno.QRCode:
    return segno.make(url, error="m", micro=False)


def context_of(document: Document) -> dict[str, Any]:
    points = {point["key"]: point for point in document["data_points"]}
    health = document["annexes"].get(Tier.BUYER, {})
    chart, tested_at = health.get("discharge_chart_svg"), health.get("tested_at")
    sections = groupby(document["data_points"], itemgetter("section"))
    return {
        "document": document,
        "points": points,
        "headline": [points[key] for key in _HEADLINES[document["tier"]]],
        "sections": [(title, list(entries)) for title, entries in sections],
        "issued_at": datetime.fromisoformat(document["issued_at"]),
        "tested_at": tested_at and datetime.fromisoformat(tested_at),
        "verdicts": health.get("suitability"),
        "cells": cell_bars(health.get("cells", [])),
        "chart": chart and svg_data_uri(chart),
        "qr": qr_code(document["url"]).svg_data_uri(scale=4, light="white"),
    }
