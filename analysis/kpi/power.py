"""Pulse power capability at the passport's states of charge."""

from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Floats
from analysis.figures import Conditions, Findings, Source, Unknown
from analysis.kpi.cycle import Cycle, cycle_at_soc
from analysis.kpi.pulses import PULSE_S, Pulses, nearest_pulse
from analysis.kpi.trace import Trace
from analysis.kpi.window import Window
from analysis.quantities import PASSPORT_SOCS_PCT

DIRECTIONS = {"discharge": -1, "charge": 1}
_NEAR_PCT = 2
_BRACKET_PCT = 15
_FROM_CYCLE = "No pulse near this SOC: a cautious value from the gap between charge and discharge."


@dataclass(frozen=True, eq=False)
class OperatingPoint:
    """The terminals first, then each cell."""

    ocv_v: Floats
    resistance_ohm: Floats
    conditions: Conditions
    source: Source


def pulse_power_w(
    ocv_v: Floats, resistance_ohm: Floats, limit_v: Floats, max_current_a: float | None = None
) -> float:
    """Return the power at the current that takes the first channel to its voltage limit.

    For one channel this is P = U_limit |U_limit - OCV| / R. The terminals are channel 0 and any
    others are cells in series. It extrapolates the pulse's resistance to a larger current.
    """
    currents_a = (limit_v - ocv_v) / resistance_ohm
    current_a = currents_a[np.nanargmin(np.abs(currents_a))]
    if max_current_a:
        current_a = np.clip(current_a, -max_current_a, max_current_a)
    return float(abs(current_a) * (ocv_v[0] + current_a * resistance_ohm[0]))


def power_findings(
    trace: Trace, window: Window, pulses: Pulses, cycle: Cycle | None, cell: int = 0
) -> Findings:
    """Return power and open-circuit voltage for the battery, or for one `cell`, counted from 1."""
    findings: Findings = {}
    cells, max_current_a = len(trace.cell_voltages_v), trace.ratings.max_current_a
    channels = slice(cell, cell + 1) if cell else slice(None)
    limits_v = {
        -1: np.array([window.min_v, *[window.cell_min_v] * cells])[channels],
        1: np.array([window.max_v, *[window.cell_max_v] * cells])[channels],
    }
    for soc_pct in PASSPORT_SOCS_PCT:
        for word, direction in DIRECTIONS.items():
            name, ocv_name = f"{word}_power_{soc_pct}_w", f"ocv_{soc_pct}_v"
            point = _from_pulses(trace, pulses, direction, soc_pct)
            point = point or (_from_cycle(trace, cycle, soc_pct) if cycle else None)
            if point is None or not point.resistance_ohm[cell] > 0:
                findings[name] = Unknown(
                    f"The test has no {word} pulse near {soc_pct} % SOC, and no full cycle."
                )
                findings.setdefault(
                    ocv_name, Unknown(f"The test has no rest near {soc_pct} % SOC.")
                )
                continue
            ocv_v, limit_v = point.ocv_v[channels], limits_v[direction]
            power_w = 0.0
            if np.all(direction * (limit_v - ocv_v) > 0):
                power_w = pulse_power_w(
                    ocv_v, point.resistance_ohm[channels], limit_v, max_current_a
                )
            basis = _FROM_CYCLE if point.source is Source.ESTIMATED else ""
            if max_current_a:
                basis = f"{basis} Within the type's limit of {max_current_a:g} A.".strip()
            findings[name] = trace.figure(power_w, "W", point.conditions, basis, point.source)
            if direction < 0 or isinstance(findings[ocv_name], Unknown):
                at_rest = Conditions(point.conditions.temperature_c, soc_pct=soc_pct)
                findings[ocv_name] = trace.figure(ocv_v[0], "V", at_rest, source=point.source)
    return findings


def _from_pulses(
    trace: Trace, pulses: Pulses, direction: int, soc_pct: float
) -> OperatingPoint | None:
    nearest = nearest_pulse(trace, pulses, direction, soc_pct)
    if nearest is None:
        return None
    current_a, off_pct = float(pulses.current_a[nearest]), pulses.soc_pct - soc_pct
    alike = pulses.usable(direction) & (np.abs(pulses.current_a / current_a - 1) < 0.1)
    # The other side of the bracket: the closest pulse of the same current beyond this SOC.
    beyond = np.flatnonzero(alike & (off_pct * off_pct[nearest] < 0))
    other = int(beyond[np.abs(off_pct[beyond]).argmin()]) if len(beyond) else nearest
    if other != nearest and max(abs(off_pct[nearest]), abs(off_pct[other])) <= _BRACKET_PCT:
        weight = off_pct[nearest] / (off_pct[nearest] - off_pct[other])
    elif abs(off_pct[nearest]) <= _NEAR_PCT:
        other, weight = nearest, 0
    else:
        return None
    ocv_v, resistance_ohm = (
        (1 - weight) * values[:, nearest] + weight * values[:, other]
        for values in (pulses.rest_v, pulses.resistance_10s_ohm)
    )
    row = int(pulses.row[nearest])
    conditions = trace.conditions(slice(row, row + 1), None, soc_pct, PULSE_S)
    return OperatingPoint(ocv_v, resistance_ohm, conditions, Source.MEASURED)


def _from_cycle(trace: Trace, cycle: Cycle, soc_pct: float) -> OperatingPoint:
    conditions = replace(trace.conditions(cycle.discharge.rows), soc_pct=soc_pct)
    return OperatingPoint(*cycle_at_soc(trace, cycle, soc_pct), conditions, Source.ESTIMATED)
