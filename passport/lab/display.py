"""Figures arranged for a page."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from django.core.paginator import Paginator
from django.db.models import Count, F, QuerySet
from django.db.models.functions import Floor

from analysis import tables
from analysis.charts.gallery import Gallery
from analysis.figures import Figure, Finding, Findings, findings_from_json
from analysis.kpi.fade import is_unlike
from analysis.quantities import QUANTITIES, STRING, Quantity

_MOST_ROWS = 100
HEADLINE = ("capacity_ah", "energy_wh", "resistance_10s_ohm", "efficiency_pct")


@dataclass(frozen=True)
class Row:
    name: str
    quantity: Quantity
    finding: Finding

    @property
    def is_unlike(self) -> bool:
        return is_unlike(self.finding)


@dataclass(frozen=True)
class Bar:
    figure: Figure
    longest: float
    worst: bool


def rows(findings: Findings, names: Iterable[str]) -> list[Row]:
    return [Row(name, QUANTITIES[name], findings[name]) for name in names if name in findings]


def other_figures(findings: Findings, shown: Sequence[str]) -> dict[str, Any]:
    """Return the known figures not yet shown, and the unknown ones gathered by their reason."""
    others, unknowns = [], defaultdict(list)
    for row in rows(findings, (name for name in QUANTITIES if name not in shown)):
        if isinstance(row.finding, Figure):
            others.append(row)
        else:
            unknowns[row.finding.reason].append(row.quantity.label)
    return {"others": others, "unknowns": list(unknowns.items())}


def gallery_context(gallery: Gallery, findings: Findings) -> dict[str, Any]:
    entries = gallery.entries()
    return {
        "entries": entries,
        "absent": [entry for entry in entries if not entry.drawn],
        "spread": tables.spread_in_words(gallery),
        "string": [row for row in rows(findings, STRING) if isinstance(row.finding, Figure)],
        "untested": [number for number, cell in enumerate(gallery.cells, 1) if not cell["figures"]],
    }


def listings_context(summary: dict[str, Any], page_number: str | None) -> dict[str, Any]:
    """Return a page of a test's phases, each with its zoom query, and its other lists."""
    page = Paginator(summary["phases"], _MOST_ROWS).get_page(page_number)
    headings, cells = tables.in_words(list(page))

    def zoom(phase: dict[str, Any]) -> str:
        margin_s = max(0.05 * phase["duration_s"], 2)
        start_s, end_s = (
            phase["start_s"] - margin_s,
            phase["start_s"] + phase["duration_s"] + margin_s,
        )
        return f"start={max(start_s, 0):.0f}&end={end_s:.0f}&unit=1"

    return {
        "phases": page,
        "phase_headings": headings,
        "phase_rows": zip(cells, map(zoom, page), strict=True),
        "listings": [
            (name, noun, tables.in_words(summary[name][-_MOST_ROWS:]), len(summary[name]))
            for name, noun in [("discharges", "full discharge"), ("pulses", "pulse")]
            if summary[name]
        ],
    }


def cell_bars(cells: Sequence[dict[str, Any]]) -> list[tuple[Bar | None, Bar | None]]:
    """Return each cell's capacity and resistance, with the worst of each marked."""
    each = [findings_from_json(cell) for cell in cells]

    def column(name: str, worst_of: Any) -> list[Bar | None]:
        figures = [f if isinstance(f := cell.get(name), Figure) else None for cell in each]
        values = [figure.value for figure in figures if figure]
        return [Bar(f, max(values), f.value == worst_of(values)) if f else None for f in figures]

    return list(zip(column("capacity_ah", min), column("resistance_10s_ohm", max), strict=True))


def soh_histogram(batteries: QuerySet) -> list[tuple[str, int, int]]:
    """Return each band of five points, best first, with its count and the largest count."""
    bands = (
        batteries.exclude(health__soh_pct=None)
        .values_list(Floor(F("health__soh_pct") / 5))
        .annotate(Count("pk"))
        .order_by()
    )
    counts = {int(band): count for band, count in bands}
    span = range(max(counts), min(counts) - 1, -1)[:30] if counts else []
    return [
        (f"{5 * band} to {5 * band + 5} %", counts.get(band, 0), max(counts.values()))
        for band in span
    ]
