"""The look that all our charts share."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from analysis.arrays import Floats, Indices

ACCENT, INK, MUTED, WARNING = "#0b6b5c", "#1b2426", "#66747a", "#b3541e"

_STYLE: dict[Any, Any] = {
    "font.size": 9,
    "svg.hashsalt": "secondcharge",  # the same data gives the same bytes
    "text.parse_math": False,
    "axes.edgecolor": "#c5cdd0",
    "axes.labelcolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e8ecee",
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "lines.linewidth": 1.3,
    "legend.frameon": False,
}


@contextmanager
def canvas(width_in: float, height_in: float, *, simulated: bool) -> Iterator[Figure]:
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(width_in, height_in), layout="constrained")
        if simulated:
            figure.suptitle("Simulated data", x=0.99, ha="right", color=WARNING, fontsize=9)
        yield figure


def to_svg(figure: Figure) -> str:
    text = io.StringIO()
    figure.savefig(
        text, format="svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"])
    )
    return text.getvalue()


def thinned(values: Floats, buckets: int = 1200) -> Indices:
    """Return the rows of each bucket's lowest and highest value, so that no spike is lost."""
    size = len(values) // buckets
    if size < 3:
        return np.arange(len(values))
    whole = len(values) // size * size
    table, offsets = values[:whole].reshape(-1, size), np.arange(0, whole, size)
    extremes = [offsets + table.argmin(axis=1), offsets + table.argmax(axis=1)]
    return np.unique(
        np.concatenate([[0, len(values) - 1], *extremes, np.arange(whole, len(values))])
    )
