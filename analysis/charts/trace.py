"""A test against time."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import polars as pl
from matplotlib.patches import Patch

from analysis.arrays import thinned
from analysis.charts.canvas import ACCENT, INK, canvas, to_svg

_SHADES = {
    "CC": "#cfe8e2",
    "CV": "#f6e3b8",
    "CP": "#dcd6f0",
    "pulse": "#f3c9b4",
    "profile": "#cfe0f3",
}
_PANELS = [
    ("Voltage / V", "Voltage (V)", ACCENT, 3),
    ("Current / A", "Current (A)", INK, 2),
    ("State of Charge / %", "SOC (%)", INK, 1.3),
]
COLUMNS = ["Test Time / s", *(column for column, *_ in _PANELS)]
_SHADE_COLUMNS = 1500


def trace_chart(samples: pl.DataFrame, phases: Sequence[dict[str, Any]], *, simulated: bool) -> str:
    """Draw any stretch of a test's BDF table, shaded by phase. Rests are left white."""
    time_s = samples[COLUMNS[0]].to_numpy()
    unit, unit_s = ("h", 3600) if np.ptp(time_s) > 7200 else ("s", 1)
    panels = [panel for panel in _PANELS if samples[panel[0]].count()]
    # Shading on a fixed grid costs the same for ten phases as for ten thousand.
    edges_s = np.linspace(time_s[0], time_s[-1], _SHADE_COLUMNS + 1)
    starts_s = [phase["start_s"] for phase in phases]
    inside = np.searchsorted(starts_s, (edges_s[1:] + edges_s[:-1]) / 2, side="right") - 1
    kinds = np.array([phase["kind"] for phase in phases])[inside]
    bands = {kind: _bands(edges_s / unit_s, kinds == kind) for kind in _SHADES if kind in kinds}

    with canvas(9, 4.4, simulated=simulated) as figure:
        ratios = [height for *_, height in panels]
        rows_of_axes = figure.subplots(len(panels), sharex=True, height_ratios=ratios)
        for axes, (column, label, colour, _) in zip(rows_of_axes, panels, strict=True):
            values = samples[column].to_numpy()
            rows = thinned(values)
            axes.plot(time_s[rows] / unit_s, values[rows], color=colour, linewidth=1)
            axes.set_ylabel(label)
            for kind, spans in bands.items():
                across = axes.get_xaxis_transform()
                axes.broken_barh(spans, (0, 1), transform=across, color=_SHADES[kind], linewidth=0)
        rows_of_axes[-1].set_xlabel(f"Time ({unit})")
        rows_of_axes[-1].margins(x=0.005)
        if bands:
            key = [Patch(color=_SHADES[kind], label=kind) for kind in bands]
            rows_of_axes[0].legend(
                handles=key, ncols=5, loc="lower left", bbox_to_anchor=(0, 1), borderpad=0
            )
        figure.align_ylabels()
        return to_svg(figure)


def _bands(edges: np.ndarray, filled: np.ndarray) -> list[tuple[float, float]]:
    changes = edges[np.flatnonzero(np.diff(filled, prepend=False, append=False))]
    return [(start, end - start) for start, end in changes.reshape(-1, 2).tolist()]
