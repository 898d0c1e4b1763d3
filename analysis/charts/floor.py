"""A recovery's runs."""

from collections.abc import Sequence

from analysis.charts.canvas import ACCENT, MUTED, WARNING, canvas, to_svg
from analysis.floor.recovery import Run


def recovery_chart(runs: Sequence[Run], min_v: float) -> str:
    numbers = range(1, len(runs) + 1)
    with canvas(7, 3, simulated=False) as figure:
        axes = figure.subplots()
        axes.plot(numbers, [run.before_v for run in runs], "o-", color=MUTED, label="Before")
        axes.plot(numbers, [run.after_v for run in runs], "s-", color=ACCENT, label="After")
        axes.axhline(min_v, color=WARNING, linestyle="--", label="Minimum")
        axes.legend()
        axes.set(xlabel="Run", ylabel="Voltage at rest (V)", xticks=numbers)
        return to_svg(figure)
