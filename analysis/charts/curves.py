"""Curves of one kind, from any number of tests, batteries or cells (Figures 7 and 9 to 11)."""

from collections.abc import Sequence
from typing import Any

from analysis.charts.canvas import ACCENT, INK, PALETTE, canvas, to_svg
from analysis.curves import CURVES, Curve
from analysis.figures import Source

_LABEL_CHARACTERS = 24
_QUIET = "#b5c0c4"


def curves_chart(
    name: str,
    named: Sequence[tuple[str, Curve]],
    others: Sequence[Curve] = (),
    whole: Curve | None = None,
) -> str:
    """Draw `named` curves in colour, the `others` in grey behind them, and the `whole` dashed."""
    kind = CURVES[name]
    every = [*(curve for _, curve in named), *others]
    with canvas(6, 3.2, simulated=any(c.source is Source.SIMULATED for c in every)) as figure:
        axes, key = figure.subplots(), []
        for number, curve in enumerate(others):
            (line,) = axes.plot(curve.x, curve.y * kind.y_scale, color=_QUIET, linewidth=0.8)
            key += [] if number else [(line, "Other cells" if named else "Cells")]
        for number, (label, curve) in enumerate(named):
            colour = ACCENT if len(every) == 1 else PALETTE[number % len(PALETTE)]
            marker = "o" if len(curve.x) < 25 else ""
            (line,) = axes.plot(
                curve.x, curve.y * kind.y_scale, color=colour, marker=marker, markersize=3
            )
            key.append(
                (
                    line,
                    label if len(label) <= _LABEL_CHARACTERS else f"{label[:11]}…{label[-12:]}",
                )
            )
            for x, y in curve.peaks:
                axes.plot(x, y, "v", color=colour, markersize=4)
                if len(every) == 1:
                    axes.annotate(
                        f"{x:.4g}",
                        (x, y),
                        (0, 5),
                        textcoords="offset points",
                        ha="center",
                        fontsize=8,
                    )
        if whole:
            (line,) = axes.plot(whole.x, whole.y * kind.y_scale, "--", color=INK)
            key.append((line, "All together"))
        heights = [y for curve in every for _, y in curve.peaks]
        if heights and max(curve.y.max() for curve in every) > 2 * max(heights):
            axes.set_ylim(0, 2 * max(heights))  # or the ends would dwarf the peaks
        if kind.y in ("resistance_ohm", "power_w"):
            axes.set_ylim(0, 1.08 * axes.get_ylim()[1])  # or the last digit would look like a trend
        if len(key) > 1:
            beside: dict[str, Any] = {
                "loc": "upper left",
                "bbox_to_anchor": (1, 1),
                "handlelength": 1.4,
            }
            axes.legend(*zip(*key, strict=True), fontsize=8, **beside)
        axes.set(xlabel=kind.x_label, ylabel=kind.y_label)
        return to_svg(figure)
