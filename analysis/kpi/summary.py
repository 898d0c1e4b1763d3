"""A characterisation as JSON: what the command prints, the API gives and the pages show."""

from typing import TYPE_CHECKING, Any

import numpy as np

from analysis.curves import curves_to_json
from analysis.figures import Figure, Findings, findings_to_json
from analysis.plans.coverage import coverage

if TYPE_CHECKING:
    from analysis.kpi.characterisation import Characterisation

METHOD_VERSION = 1
"""Raise this when a change gives another figure for the same file."""


def summarise(found: "Characterisation") -> dict[str, Any]:
    recording, throughput = found.trace.raw, found.trace.throughput
    return {
        "format": recording.format,
        "columns": recording.columns,
        "simulated": recording.simulated,
        "method_version": METHOD_VERSION,
        "started_at": recording.started_at.isoformat() if recording.started_at else None,
        "rows": len(recording),
        "duration_s": float(recording.time_s[-1]),
        "voltage_min_v": float(recording.voltage_v.min()),
        "voltage_max_v": float(recording.voltage_v.max()),
        "charge_ah": throughput.charge_ah,
        "discharge_ah": throughput.discharge_ah,
        "charge_wh": throughput.charge_wh,
        "discharge_wh": throughput.discharge_wh,
        **_values(found.findings, "capacity_ah", "energy_wh"),
        "phases": _phases(found),
        "discharges": _discharges(found),
        "pulses": _pulses(found),
        "cells": [
            {
                "voltage_min_v": float(voltage_v.min()),
                **_values(cell.findings, "resistance_10s_ohm", "capacity_ah"),
                "capacity_at_least_ah": _values(found.findings, "capacity_ah")["capacity_ah"],
                "figures": findings_to_json(cell.findings),
                "curves": curves_to_json(cell.curves),
            }
            for cell, voltage_v in zip(found.cells, recording.cell_voltages_v, strict=False)
        ],
        "figures": findings_to_json(found.findings),
        "curves": curves_to_json(found.curves),
        "circuit": found.circuit.to_json(),
        "coverage": coverage(found),
        "notes": [note.text for note in found.notes],
        "doubts": [note.text for note in found.notes if note.doubt],
    }


def _phases(found: "Characterisation") -> list[dict[str, Any]]:
    phases, net_ah = found.trace.phases, found.trace.throughput.net_ah
    last = phases.stop - 1
    return _rows(
        kind=phases.names(),
        start_s=phases.began_s.round(3),
        duration_s=phases.duration_s.round(3),
        current_a=phases.current_a,
        passed_ah=np.diff(net_ah[last], prepend=0).round(9),
        end_voltage_v=found.trace.recording.voltage_v[last],
        end_soc_pct=found.soc.at(last).round(2),
    )


def _discharges(found: "Characterisation") -> list[dict[str, Any]]:
    trace, nominal_ah = found.trace, found.trace.ratings.nominal_ah
    return [
        {
            "start_s": float(trace.phases.began_s[discharge.phase]),
            "current_a": discharge.current_a,
            "c_rate": -discharge.current_a / nominal_ah if nominal_ah else None,
            "temperature_c": trace.temperature_c(discharge.rows),
            "capacity_ah": discharge.capacity_ah,
            "energy_wh": discharge.energy_wh,
            "with_cv_ah": discharge.with_cv_ah,
            "with_cv_wh": discharge.with_cv_wh,
        }
        for discharge in found.discharges
    ]


def _pulses(found: "Characterisation") -> list[dict[str, Any]]:
    pulses = found.pulses
    return _rows(
        start_s=pulses.start_s.round(3),
        duration_s=pulses.duration_s.round(3),
        current_a=pulses.current_a,
        soc_pct=pulses.soc_pct.round(2),
        rest_voltage_v=pulses.rest_v[0],
        **{f"resistance_{s}s_ohm": ohm[0] for s, ohm in pulses.resistance_ohm.items()},
    )


def _rows(**columns: np.ndarray) -> list[dict[str, Any]]:
    """JSON has no NaN, so what is unknown becomes null."""
    lists = [np.where(c == c, c.astype(object), np.array(None)).tolist() for c in columns.values()]
    return [dict(zip(columns, row, strict=True)) for row in zip(*lists, strict=True)]


def _values(findings: Findings, *names: str) -> dict[str, float | None]:
    return {n: f.value if isinstance(f := findings[n], Figure) else None for n in names}
