"""Figures arranged for a page."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from analysis.figures import Figure, Finding, Findings, findings_from_json
from analysis.quantities import QUANTITIES, Quantity

HEADLINE = ("capacity_ah", "energy_wh", "resistance_10s_ohm", "efficiency_pct")


@dataclass(frozen=True)
class Row:
    name: str
    quantity: Quantity
    finding: Finding


@dataclass(frozen=True)
class Bar:
    figure: Figure
    longest: float
    worst: bool


def rows(findings: Findings, names: Iterable[str]) -> list[Row]:
    return [Row(name, QUANTITIES[name], findings[name]) for name in names if name in findings]


def other_rows(findings: Findings, shown: Sequence[str]) -> list[Row]:
    return rows(findings, (name for name in QUANTITIES if name not in shown))


def cell_bars(cells: Sequence[dict[str, Any]]) -> list[tuple[Bar | None, Bar | None]]:
    """Return each cell's capacity and resistance, with the worst of each marked."""
    each = [findings_from_json(cell) for cell in cells]

    def column(name: str, worst_of: Any) -> list[Bar | None]:
        figures = [f if isinstance(f := cell.get(name), Figure) else None for cell in each]
        values = [figure.value for figure in figures if figure]
        return [Bar(f, max(values), f.value == worst_of(values)) if f else None for f in figures]

    return list(zip(column("capacity_ah", min), column("resistance_10s_ohm", max), strict=True))
