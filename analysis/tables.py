"""The tables of a test or a battery: as rows for CSV, and as text for pages and reports."""

from collections.abc import Sequence
from typing import Any

from analysis.charts.gallery import Gallery
from analysis.curves import CURVES
from analysis.figures import Figure
from analysis.formatting import format_duration, format_value
from analysis.kpi.spread import TABLE_4
from analysis.quantities import QUANTITIES

Rows = list[dict[str, Any]]

_HEADINGS = {
    "kind": ("Phase", ""),
    "start_s": ("Start", "s"),
    "duration_s": ("Lasts", "s"),
    "current_a": ("Current", "A"),
    "c_rate": ("Rate", "C"),
    "temperature_c": ("Temperature", "°C"),
    "passed_ah": ("Charge", "Ah"),
    "end_voltage_v": ("Ends at", "V"),
    "end_soc_pct": ("SOC then", "%"),
    "soc_pct": ("SOC", "%"),
    "rest_voltage_v": ("At rest", "V"),
    "capacity_ah": ("Capacity, CC", "Ah"),
    "energy_wh": ("Energy, CC", "Wh"),
    "with_cv_ah": ("Capacity, CC+CV", "Ah"),
    "with_cv_wh": ("Energy, CC+CV", "Wh"),
    **{f"resistance_{s}s_ohm": (f"R at {s} s", "Ω") for s in (1, 10, 60)},
}


def table_rows(name: str, gallery: Gallery, figures: dict[str, Any]) -> Rows | None:
    """Return `figures`, `cells`, `spread` or a curve by its name, or None if there is none."""
    if name == "figures":
        return [
            {"figure": key, **{k: f.get(k) for k in ("value", "unit", "source", "basis", "reason")}}
            | f.get("conditions", {})
            for key, f in figures.items()
        ]
    if name == "cells":
        return [
            {
                "cell": n,
                **{k: f.value if isinstance(f := cell.get(k), Figure) else None for k in TABLE_4},
            }
            for n, cell in enumerate(gallery.cell_findings, 1)
        ]
    if name == "spread":
        statistics = ("mean", "median", "deviation", "dispersion_pct", "worst_cell")
        return [
            {"figure": s.name, **{k: getattr(s, k) for k in statistics}}
            | {"worst": s.worst.value, "outliers": " ".join(map(str, s.outliers))}
            for s in gallery.spreads
        ]
    if name not in CURVES:
        return None
    axes, channels = CURVES[name], [gallery.curves, *(cell["curves"] for cell in gallery.cells)]
    return [
        {"cell": number or None, axes.x: x, axes.y: y}
        for number, curves in enumerate(channels)
        for x, y in zip(*(curves.get(name, {}).get(k, []) for k in "xy"), strict=True)
    ]


def to_csv(rows: Rows, *, simulated: bool = False) -> str:
    """Our own numbers and words only: a user's text would need guarding against formulas."""
    import pandas as pd

    table = pd.DataFrame(rows).convert_dtypes()
    return (table.assign(simulated=True) if simulated else table).to_csv(index=False)


def in_words(rows: Sequence[dict[str, Any]]) -> tuple[list[str], list[list[str]]]:
    """Return headings and cells for phases, discharges or pulses, without the empty columns."""
    keys = [key for key in rows[0] if any(row[key] is not None for row in rows)] if rows else []
    return [_HEADINGS[key][0] for key in keys], [
        [_cell(row[key], _HEADINGS[key][1]) for key in keys] for row in rows
    ]


def spread_in_words(gallery: Gallery) -> tuple[list[str], list[list[str]]]:
    headings = ["Figure", "Cells", "Mean", "Median", "Deviation", "Dispersion", "Worst", "Outliers"]
    return headings, [
        [
            QUANTITIES[s.name].label,
            f"{len(s.figures)} of {len(gallery.cells)}",
            *(format_value(value, s.worst.unit) for value in (s.mean, s.median, s.deviation)),
            format_value(s.dispersion_pct, "%"),
            f"{s.worst} (cell {s.worst_cell})",
            ", ".join(map(str, s.outliers)) or "None",
        ]
        for s in gallery.spreads
    ]


def _cell(value: Any, unit: str) -> str:
    if value is None or isinstance(value, str):
        return value or "—"
    if unit == "C":
        return f"{value:.2g} C"
    return format_duration(value) if unit == "s" else format_value(value, unit)
