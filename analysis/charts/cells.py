"""A module's cells side by side (Figures 5, 6, 8 and 12 of Hassini et al. 2024)."""

from collections.abc import Sequence
from typing import Any

from matplotlib.ticker import MaxNLocator

from analysis.charts.canvas import ACCENT, INK, WARNING, canvas, to_svg
from analysis.charts.curves import curves_chart
from analysis.curves import Curve, curve_from_json
from analysis.figures import Findings, Source
from analysis.kpi.spread import TABLE_4, Spread
from analysis.quantities import QUANTITIES


def spread_chart(spread: Spread) -> str:
    quantity = QUANTITIES[spread.name]
    scale, unit = (1000, "mΩ") if quantity.unit == "Ω" else (1, quantity.unit)
    cells, values = list(spread.figures), [scale * value for value in spread.values]
    with canvas(6, 3.2, simulated=spread.worst.source is Source.SIMULATED) as figure:
        axes = figure.subplots()
        if spread.name == "energy_wh":
            usable = min(values)
            axes.bar(cells, usable, color=ACCENT, label="Usable in series")
            axes.bar(
                cells,
                [v - usable for v in values],
                bottom=usable,
                color="#a9d3cb",
                label="Stranded",
            )
        else:
            mean, deviation = scale * spread.mean, scale * spread.deviation
            axes.axhspan(
                mean - deviation,
                mean + deviation,
                color=ACCENT,
                alpha=0.12,
                label="Standard deviation",
            )
            axes.axhline(mean, color=INK, linewidth=0.8, label="Mean")
            axes.plot(cells, values, "o", color=ACCENT)
            if outliers := spread.outliers:
                marked = [scale * spread.figures[cell].value for cell in outliers]
                axes.plot(outliers, marked, "D", color=WARNING, label="Outlier")
        axes.legend(ncols=3, loc="lower left", bbox_to_anchor=(0, 1), borderpad=0, fontsize=8)
        axes.xaxis.set_major_locator(MaxNLocator(12, integer=True))
        axes.set(xlabel="Cell", ylabel=f"{quantity.label} ({unit})")
        return to_svg(figure)


def cells_chart(
    name: str, curves: Sequence[dict[str, Any]], findings: Sequence[Findings], whole: dict[str, Any]
) -> str | None:
    """Draw one curve for each cell, with the outliers and the weakest in colour."""
    each = {n: c for n, cell in enumerate(curves, 1) if isinstance(c := _curve(cell, name), Curve)}
    if not each:
        return None
    spreads = [spread for row in TABLE_4 if (spread := Spread.of(row, findings)).figures]
    notable = {cell for spread in spreads for cell in spread.outliers} | {
        spread.worst_cell for spread in spreads[:1]
    }
    named = [(f"Cell {n}", each.pop(n)) for n in sorted(notable & each.keys())[:6]]
    together = _curve(whole, name) if name == "efficiency" else None
    return curves_chart(name, named, list(each.values()), together)


def _curve(curves: dict[str, Any], name: str) -> Curve | None:
    curve = curve_from_json(curves[name]) if name in curves else None
    return curve if isinstance(curve, Curve) else None
