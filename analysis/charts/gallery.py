"""Every chart that a test or a battery has, from its stored JSON."""

from dataclasses import dataclass
from typing import Any

from analysis.curves import CURVES, Curve, curve_from_json
from analysis.figures import Findings, findings_from_json
from analysis.kpi.spread import Spread, spread_table
from analysis.quantities import QUANTITIES


@dataclass(frozen=True)
class Entry:
    name: str
    title: str
    caption: str
    drawn: bool
    """If not, the caption says why."""

    @property
    def table(self) -> str:
        return self.name if self.name in CURVES else "cells"


@dataclass(frozen=True)
class Gallery:
    curves: dict[str, Any]
    cells: list[dict[str, Any]]
    """Each with its `figures` and `curves`."""
    one_test: bool
    """The cells were tested as one string."""

    @classmethod
    def of_summary(cls, summary: dict[str, Any]) -> "Gallery":
        return cls(summary["curves"], summary["cells"], one_test=True)

    @property
    def cell_findings(self) -> list[Findings]:
        return [findings_from_json(cell["figures"]) for cell in self.cells]

    @property
    def spreads(self) -> list[Spread]:
        return spread_table(self.cell_findings, one_test=self.one_test)

    def curve(self, name: str) -> Curve | None:
        curve = curve_from_json(self.curves[name]) if name in self.curves else None
        return curve if isinstance(curve, Curve) else None

    def entries(self) -> list[Entry]:
        entries = [
            Entry(spread.name, f"{QUANTITIES[spread.name].label} of each cell", "", drawn=True)
            for spread in self.spreads
        ]
        for name, axes in CURVES.items():
            sources = [cell["curves"].get(name) for cell in self.cells] + [self.curves.get(name)]
            known = next((source for source in sources if source and "x" in source), None)
            if known:
                entries.append(Entry(name, axes.title, known["basis"], drawn=True))
            elif absent := next(filter(None, reversed(sources)), None):
                entries.append(Entry(name, axes.title, absent["reason"], drawn=False))
        return entries

    def draw(self, name: str) -> str | None:
        # Matplotlib takes a second to load, which listing the entries should not cost.
        from analysis.charts.cells import cells_chart, spread_chart
        from analysis.charts.curves import curves_chart

        if name not in CURVES:
            return next(
                (spread_chart(spread) for spread in self.spreads if spread.name == name), None
            )
        by_cell = cells_chart(
            name, [cell["curves"] for cell in self.cells], self.cell_findings, self.curves
        )
        curve = self.curve(name)
        return by_cell or (curves_chart(name, [("", curve)]) if curve else None)
