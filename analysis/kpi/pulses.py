"""Resistance from current pulses (Hassini et al. 2024, section 2.4)."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Flags, Floats, Indices
from analysis.figures import Finding, Unknown
from analysis.kpi.phases import Kind
from analysis.kpi.soc import StateOfCharge
from analysis.kpi.trace import Trace

PULSE_S = 10.0
_SHORTEST_REST_S = 9.0
_NO_PULSE = (
    "No discharge starts from rest and is logged closely enough over its first 10 s. "
    "Run a 10 s pulse at 1 C and 50 % SOC, logged every second."
)


@dataclass(frozen=True, eq=False)
class Pulses:
    """One entry a step from rest. Voltages have the terminals in row 0, then each cell."""

    row: Indices
    start_s: Floats
    duration_s: Floats
    current_a: Floats
    soc_pct: Floats
    rest_v: Floats
    resistance_10s_ohm: Floats
    """NaN where the log cannot give it."""

    def __len__(self) -> int:
        return len(self.row)

    def usable(self, direction: int) -> Flags:
        return (np.sign(self.current_a) == direction) & np.isfinite(self.resistance_10s_ohm[0])


def find_pulses(trace: Trace, soc: StateOfCharge) -> Pulses:
    """Return every step of current from rest, long ones too, with R = (U(10 s) - U_rest) / I.

    Compare resistances only at equal temperature, state of charge and current.
    """
    phases, recording = trace.phases, trace.recording
    rested = (phases.kind == Kind.REST) & (phases.duration_s >= _SHORTEST_REST_S)
    rested[0] = phases.kind[0] == Kind.REST  # the battery stood idle before the test began
    chosen = np.flatnonzero(rested[:-1] & (phases.duration_s[1:] >= 0.5)) + 1
    first, last, began_s = phases.start[chosen], phases.stop[chosen] - 1, phases.began_s[chosen]
    channels = (recording.voltage_v, *trace.cell_voltages_v)
    rest_v = np.array([voltage_v[first - 1] for voltage_v in channels])

    before, after, weight, logged = _bracket(recording.time_s, began_s + PULSE_S, first, last)
    current_a = recording.current_a[after]
    loaded_v = np.array([v[before] + weight * (v[after] - v[before]) for v in channels])
    early_a = recording.current_a[np.minimum(first + 2, after)]
    valid = logged & (np.abs(early_a - current_a) <= 0.05 * np.abs(current_a))
    if recording.step_time_s is None:
        # With no step clock, the onset is known only as well as the rows around it.
        valid &= recording.time_s[first] - began_s <= 2.5
    resistance_ohm = (loaded_v - rest_v) / current_a
    return Pulses(
        row=first,
        start_s=began_s,
        duration_s=phases.duration_s[chosen],
        current_a=current_a,
        soc_pct=soc.at(first - 1),
        rest_v=rest_v,
        resistance_10s_ohm=np.where(valid & (resistance_ohm > 0), resistance_ohm, np.nan),
    )


def _bracket(
    time_s: Floats, at_s: Floats, first: Indices, last: Indices
) -> tuple[Indices, Indices, Floats, Flags]:
    """Return the pulse's rows either side of `at_s`, and whether they are close enough to it."""
    after = np.clip(np.searchsorted(time_s, at_s), first, last)
    before = np.maximum(after - 1, first)
    span_s = time_s[after] - time_s[before]
    weight = np.clip((at_s - time_s[before]) / np.maximum(span_s, 1e-9), 0, 1)
    nearest_s = np.minimum(np.abs(time_s[after] - at_s), np.abs(time_s[before] - at_s))
    between = (time_s[before] <= at_s) & (at_s <= time_s[after])
    return before, after, weight, (nearest_s <= 0.5) | (between & (span_s <= 5.5))


def nearest_pulse(trace: Trace, pulses: Pulses, direction: int, soc_pct: float) -> int | None:
    """Return the pulse nearest to a state of charge and, of those as near, to 1 C."""
    usable = np.flatnonzero(pulses.usable(direction))
    if not len(usable):
        return None
    off_pct = np.nan_to_num(np.abs(pulses.soc_pct[usable] - soc_pct), nan=100)
    near = usable[off_pct <= off_pct.min() + 3]
    size_a = np.abs(pulses.current_a[near])
    off_rate = np.round(np.abs(np.log(size_a / (trace.ratings.nominal_ah or size_a.max()))), 1)
    return int(near[off_rate == off_rate.min()][-1])


def resistance_finding(trace: Trace, pulses: Pulses, channel: int = 0) -> Finding:
    """The headline: the discharge pulse nearest to 50 % SOC."""
    pulse = nearest_pulse(trace, pulses, -1, 50)
    if pulse is None or np.isnan(pulses.resistance_10s_ohm[channel, pulse]):
        return Unknown(_NO_PULSE)
    soc_pct, row = float(pulses.soc_pct[pulse]), int(pulses.row[pulse])
    conditions = trace.conditions(
        slice(row, row + 1),
        float(pulses.current_a[pulse]),
        None if np.isnan(soc_pct) else soc_pct,
        PULSE_S,
    )
    basis = "" if abs(soc_pct - 50) <= 10 else "The test has no pulse known to be near 50 % SOC."
    return trace.figure(pulses.resistance_10s_ohm[channel, pulse], "Ω", conditions, basis)
