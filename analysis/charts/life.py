"""A battery's fall towards the end of its life in an application."""

from typing import Any

import numpy as np

from analysis.charts.canvas import ACCENT, INK, MUTED, WARNING, canvas, to_svg


def life_chart(answer: dict[str, Any]) -> str | None:
    if not (curve := answer["life_curve"]):
        return None
    years, wanted_years = np.array(curve["years"]), answer["needs"]["service_life_years"]
    known = slice(int(years[1].argmax()) + 1)
    (low, middle, high), left_pct = years[:, known], curve["energy_left_pct"][known]
    with canvas(8, 3.3, simulated=answer["simulated"]) as figure:
        axes = figure.subplots()
        axes.fill_betweenx(
            left_pct, low, high, color=ACCENT, alpha=0.15, linewidth=0, label="90 % band"
        )
        axes.plot(middle, left_pct, color=ACCENT, label="Forecast")
        axes.axhline(curve["end_pct"], color=WARNING, label="A need is no longer met")
        axes.axvline(wanted_years, color=INK, linestyle="--", linewidth=0.9, label="Life wanted")
        axes.axvline(curve["calendar_years"], color=MUTED, linestyle=":", label="Calendar limit")
        axes.legend(ncols=5, loc="lower left", bbox_to_anchor=(0, 1), borderpad=0, fontsize=8)
        axes.set(
            xlabel="Years from today",
            ylabel="Energy (% of today's)",
            xlim=(0, 1.1 * max(wanted_years, curve["calendar_years"])),
            ylim=(min(curve["end_pct"], 90) - 8, 101),
        )
        return to_svg(figure)
