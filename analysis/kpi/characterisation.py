"""Everything that one test shows, and the summary that the command and the API give of it."""

import math
from dataclasses import dataclass
from typing import Any

from analysis.figures import Figure, Findings, findings_to_json
from analysis.kpi.capacity import Discharge, capacity_findings, capacity_notes, full_discharges
from analysis.kpi.cells import Cell, cell_results
from analysis.kpi.cycle import efficiency_finding, last_cycle
from analysis.kpi.ends import find_ends
from analysis.kpi.plausibility import doubts
from analysis.kpi.power import power_findings
from analysis.kpi.pulses import Pulses, find_pulses, resistance_finding
from analysis.kpi.soc import state_of_charge
from analysis.kpi.spread import spread_findings
from analysis.kpi.trace import Trace
from analysis.kpi.window import find_window
from analysis.ratings import Ratings
from analysis.recording import Note, Recording

METHOD_VERSION = 1
"""Raise this when a change gives another figure for the same file."""


@dataclass(frozen=True, eq=False)
class Characterisation:
    trace: Trace
    discharges: list[Discharge]
    pulses: Pulses
    cells: list[Cell]
    findings: Findings
    notes: list[Note]

    def to_json(self) -> dict[str, Any]:
        recording, throughput, pulses = self.trace.recording, self.trace.throughput, self.pulses
        pulse_columns = {
            "start_s": pulses.start_s,
            "duration_s": pulses.duration_s,
            "current_a": pulses.current_a,
            "soc_pct": pulses.soc_pct,
            "resistance_10s_ohm": pulses.resistance_10s_ohm[0],
        }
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
            **_values(self.findings, "capacity_ah", "energy_wh"),
            "pulses": [
                {k: None if math.isnan(v) else v for k, v in zip(pulse_columns, row, strict=True)}
                for row in zip(*(c.tolist() for c in pulse_columns.values()), strict=True)
            ],
            "cells": [
                {
                    "voltage_min_v": cell.voltage_min_v,
                    **_values(cell.findings, "resistance_10s_ohm", "capacity_ah"),
                    "figures": findings_to_json(cell.findings),
                }
                for cell in self.cells
            ],
            "figures": findings_to_json(self.findings),
            "notes": [note.text for note in self.notes],
            "doubts": [note.text for note in self.notes if note.doubt],
        }


def characterise(recording: Recording, ratings: Ratings | None = None) -> Characterisation:
    """Work out every figure that the recording can give. Missing ratings are inferred."""
    trace = Trace.of(recording, ratings or Ratings())
    window, window_notes = find_window(trace)
    ends = find_ends(trace, window)
    discharges = full_discharges(trace, window, ends)
    cycle = last_cycle(trace, ends, discharges)
    pulses = find_pulses(trace, state_of_charge(trace, ends, discharges))
    cells = cell_results(trace, window, discharges, pulses, cycle)
    findings = {
        **capacity_findings(trace, window, ends, discharges),
        "resistance_10s_ohm": resistance_finding(trace, pulses),
        "efficiency_pct": efficiency_finding(trace, cycle),
        **power_findings(trace, window, pulses, cycle),
    }
    if cells:
        findings |= spread_findings(
            [cell.findings for cell in cells], trace.cells_in_series or 0, one_test=True
        )
    notes = [
        *recording.notes,
        *trace.throughput.notes,
        *doubts(trace, discharges),
        *window_notes,
        *capacity_notes(discharges),
    ]
    return Characterisation(trace, discharges, pulses, cells, findings, notes)


def _values(findings: Findings, *names: str) -> dict[str, float | None]:
    return {n: f.value if isinstance(f := findings[n], Figure) else None for n in names}
