"""The charts of one test."""

from typing import Any

from analysis.charts.canvas import ACCENT, INK, MUTED, canvas, thinned, to_svg
from analysis.kpi.characterisation import Characterisation


def trace_chart(result: Characterisation) -> str:
    """Voltage and current against time, with the discharge that gave the capacity shaded."""
    recording = result.trace.recording
    unit, unit_s = ("h", 3600) if recording.time_s[-1] > 7200 else ("min", 60)
    with canvas(9, 4, simulated=recording.simulated) as figure:
        upper, lower = figure.subplots(2, sharex=True, height_ratios=[3, 2])
        for axes, values, label, colour in [
            (upper, recording.voltage_v, "Voltage (V)", ACCENT),
            (lower, recording.current_a, "Current (A)", INK),
        ]:
            rows = thinned(values)
            axes.plot(recording.time_s[rows] / unit_s, values[rows], color=colour)
            axes.set_ylabel(label)
            for discharge in result.discharges[-1:]:
                span = recording.time_s[[discharge.rows.start, discharge.rows.stop - 1]] / unit_s
                axes.axvspan(*span, color=ACCENT, alpha=0.12, linewidth=0)
        lower.set_xlabel(f"Time ({unit})")
        lower.margins(x=0.01)
        figure.align_ylabels()
        return to_svg(figure)


def discharge_chart(result: Characterisation) -> str | None:
    """Voltage against charge delivered in the last full discharge, for each cell if logged."""
    if not result.discharges:
        return None
    trace, rows = result.trace, result.discharges[-1].rows
    net_ah = trace.throughput.net_ah
    delivered_ah = net_ah[max(rows.start - 1, 0)] - net_ah[rows]
    curves = trace.cell_voltages_v or (trace.recording.voltage_v,)
    weakest = min(range(len(curves)), key=lambda n: curves[n][rows.stop - 1])
    with canvas(6, 3, simulated=trace.recording.simulated) as figure:
        axes = figure.subplots()
        for number, voltage_v in enumerate(curves):
            shown = thinned(voltage_v[rows], 300)
            style: dict[str, Any] = {"color": MUTED, "linewidth": 0.6}
            if number == weakest:
                style = {
                    "color": ACCENT,
                    "zorder": 3,
                    "label": f"Cell {number + 1}, first to empty",
                }
            axes.plot(delivered_ah[shown], voltage_v[rows][shown], **style)
        if len(curves) > 1:
            axes.legend(loc="lower left")
        axes.set_xlabel("Charge delivered (Ah)")
        axes.set_ylabel("Cell voltage (V)" if len(curves) > 1 else "Voltage (V)")
        axes.set_xlim(left=0)
        return to_svg(figure)
