"""Capacity and energy, from full discharges only (Hassini et al. 2024, section 2.3)."""

from dataclasses import dataclass

import numpy as np

from analysis.curves import Curve
from analysis.figures import Findings, Unknown
from analysis.formatting import format_duration, format_value
from analysis.kpi.ends import Ends
from analysis.kpi.phases import Kind
from analysis.kpi.trace import Trace
from analysis.kpi.window import Window
from analysis.recording import Note

_REPEATABLE_WITHIN = 0.005
TAPERED_C_RATE = 0.12
_NEGLIGIBLE_SHARE = 0.002
_UNDERCHARGED_BEYOND = 0.02
_TEST_NEEDED = "Charge to the upper limit, then discharge at constant current to the lower limit."


@dataclass(frozen=True)
class Discharge:
    """A constant-current discharge from full to the lower limit."""

    phase: int
    rows: slice
    current_a: float
    capacity_ah: float
    energy_wh: float
    charge_ended_a: float | None
    """The last current of the charge before it, if the test has that charge."""
    cut_at_limit: bool
    follows_charge: bool
    """A charge came before it, whether or not that reached the upper limit."""
    unlogged_end_s: float | None
    """The logging interval, if the cut-off fell between two rows."""
    with_cv_ah: float | None = None
    """With the constant-voltage tail that followed it, if one did."""
    with_cv_wh: float | None = None

    @property
    def own_c_rate(self) -> float:
        """Against its own capacity, so that it needs no rating."""
        return -self.current_a / self.capacity_ah

    @property
    def charge_was_abrupt(self) -> bool:
        """The charge before it stopped at the limit without tapering off."""
        return (self.charge_ended_a or 0) > 2 * TAPERED_C_RATE * self.capacity_ah


def full_discharges(trace: Trace, window: Window, ends: Ends) -> list[Discharge]:
    phases, time_s, voltage_v = trace.phases, trace.recording.time_s, trace.recording.voltage_v
    net_ah, net_wh = trace.throughput.net_ah, trace.throughput.net_wh
    full = np.flatnonzero(ends.full)
    found = []
    for phase in np.flatnonzero(ends.empty & (phases.kind == Kind.CC)).tolist():
        earlier = int(np.searchsorted(full, phase))
        if not earlier and not ends.starts_full:
            continue
        was_full = int(full[earlier - 1]) if earlier else -1
        # Only a ramp may lie between full and the discharge; a pulse would have taken charge.
        between = range(was_full + 1, phase)
        if len(between) > 5:
            continue
        lost_ah = sum(abs(phases.passed(net_ah, other)) for other in between)
        if lost_ah > _NEGLIGIBLE_SHARE * -phases.passed(net_ah, phase):
            continue
        start, stop = int(phases.start[phase]), int(phases.stop[phase])
        end = float(stop - 1)
        if ends.lost_voltage[phase]:
            continue
        overshoots = voltage_v[stop - 1] < window.min_v - window.tolerance_v
        if overshoots:
            above = np.flatnonzero(voltage_v[start:stop] > window.min_v)
            if not len(above):
                continue
            row = start + int(above[-1])
            end = row + (voltage_v[row] - window.min_v) / (voltage_v[row] - voltage_v[row + 1])
            stop = row + 2
        before, around = max(start - 1, 0), [max(stop - 2, 0), stop - 1]
        capacity_ah, energy_wh = (
            float(net[before] - np.interp(end, around, net[around])) for net in (net_ah, net_wh)
        )
        if capacity_ah <= 0 or stop - start <= 2:
            continue
        tail = phase + 1 < len(phases) and phases.kind[phase + 1] == Kind.CV
        tail = tail and phases.direction[phase + 1] < 0 and not overshoots
        found.append(
            Discharge(
                phase=phase,
                rows=slice(start, stop),
                current_a=float(phases.current_a[phase]),
                capacity_ah=capacity_ah,
                energy_wh=energy_wh,
                charge_ended_a=_charge_ended_a(trace, ends, was_full),
                cut_at_limit=bool(overshoots),
                follows_charge=bool((phases.direction[max(was_full - 1, 0) : phase] > 0).any()),
                unlogged_end_s=(
                    float(time_s[stop] - time_s[stop - 1]) if ends.between_rows[phase] else None
                ),
                with_cv_ah=-phases.passed(net_ah, phase, phase + 1) if tail else None,
                with_cv_wh=-phases.passed(net_wh, phase, phase + 1) if tail else None,
            )
        )
    return found


def capacity_findings(
    trace: Trace, window: Window, ends: Ends, discharges: list[Discharge]
) -> Findings:
    """The last full discharge is the headline."""
    if not discharges:
        unknown = Unknown(f"{_why_none(trace, window, ends)} {_TEST_NEEDED}")
        return {"capacity_ah": unknown, "energy_wh": unknown}
    last = discharges[-1]
    conditions = trace.conditions(last.rows, last.current_a)
    basis = f"From full to {format_value(window.min_v, 'V')}."
    if window.cell_min_v:
        basis = f"From full until the first cell reached {format_value(window.cell_min_v, 'V')}."
    return {
        "capacity_ah": trace.figure(last.capacity_ah, "Ah", conditions, basis),
        "energy_wh": trace.figure(last.energy_wh, "Wh", conditions, basis),
    }


def discharge_curve(trace: Trace, discharges: list[Discharge], channel: int) -> Curve | Unknown:
    if not discharges:
        return Unknown(f"The test has no full discharge. {_TEST_NEEDED}")
    last, net_ah = discharges[-1], trace.throughput.net_ah
    delivered_ah = net_ah[max(last.rows.start - 1, 0)] - net_ah[last.rows]
    # More points towards the two ends, where the curve bends.
    at_ah = last.capacity_ah * (1 - np.cos(np.linspace(0, np.pi, 80))) / 2
    voltage_v = np.interp(at_ah, delivered_ah, trace.voltages_v[channel][last.rows])
    return trace.curve(at_ah, voltage_v, f"At {trace.conditions(last.rows, last.current_a)}.")


def capacity_notes(trace: Trace, ends: Ends, discharges: list[Discharge]) -> list[Note]:
    notes = [Note(_lost_voltage(trace, ends))] if ends.lost_voltage.any() else []
    if not discharges:
        return notes
    *earlier, last = discharges
    notes += _charge_notes(earlier, last)
    if last.cut_at_limit:
        notes.append(Note("The discharge went below the lower limit; that part was not counted."))
    if last.unlogged_end_s:
        within = format_value(-last.current_a * last.unlogged_end_s / 3600, "Ah")
        text = (
            f"The cut-off fell between two rows {format_duration(last.unlogged_end_s)} apart, "
            f"so the capacity is known to within about {within}."
        )
        notes.append(Note(text))
    if earlier:
        change = last.capacity_ah / earlier[-1].capacity_ah - 1
        if abs(change) > _REPEATABLE_WITHIN:
            cause = _why_different(earlier[-1], last)
            text = f"The last two full discharges differ by {100 * abs(change):.1f} %: {cause}."
            notes.append(Note(text))
    return notes


def _charge_notes(earlier: list[Discharge], last: Discharge) -> list[Note]:
    if last.charge_ended_a is None:
        text = "No charge precedes the discharge; it was taken as full from its starting voltage."
        if last.follows_charge:
            text = (
                "The last charge was not seen to reach the upper limit; "
                "the battery was taken as full from its voltage at rest."
            )
        return [Note(text)]
    if not last.charge_was_abrupt:
        return []
    text = (
        f"The charge stopped at {format_value(last.charge_ended_a, 'A')} without tapering off, "
        "so the battery can hold more than this discharge shows."
    )
    # The earlier one cannot simply take its place: the battery may have aged in between.
    fuller = next((other for other in reversed(earlier) if _charged_further(other, last)), None)
    if fuller and fuller.capacity_ah > (1 + _UNDERCHARGED_BEYOND) * last.capacity_ah:
        gave = format_value(fuller.capacity_ah, "Ah")
        return [
            Note(f"{text} After a fuller charge, earlier in the test, it gave {gave}.", doubt=True)
        ]
    return [Note(text)]


def _charged_further(one: Discharge, other: Discharge) -> bool:
    return other.charge_was_abrupt and (one.charge_ended_a or 0) < (other.charge_ended_a or 0) / 2


def _why_different(one: Discharge, other: Discharge) -> str:
    if _charged_further(one, other) or _charged_further(other, one):
        return "one followed a fuller charge"
    if abs(other.current_a / one.current_a - 1) >= 0.05:
        return "they ran at different currents"
    if one.unlogged_end_s or other.unlogged_end_s:
        return "the log is too coarse to tell whether the test has settled"
    return "the test has not settled"


def _lost_voltage(trace: Trace, ends: Ends) -> str:
    at = format_duration(float(trace.phases.began_s[ends.lost_voltage][0]))
    return (
        f"In the discharge from {at}, the voltage collapses between two rows, as when a lead "
        "comes off or a protection trips. That was not taken as empty."
    )


def _charge_ended_a(trace: Trace, ends: Ends, was_full: int) -> float | None:
    if was_full < 0 or not ends.charged_full[was_full]:
        return None
    charge = was_full if trace.phases.direction[was_full] > 0 else was_full - 1
    return float(trace.recording.current_a[trace.phases.stop[charge] - 1])


def _why_none(trace: Trace, window: Window, ends: Ends) -> str:
    phases = trace.phases
    if not (phases.direction < 0).any():
        return "The test has no discharge."
    if ends.lost_voltage.any():
        return _lost_voltage(trace, ends)
    if not ends.empty.any():
        lowest = format_value(float(trace.recording.voltage_v.min()), "V")
        if window.min_is_given:
            limit = format_value(window.min_v, "V")
            return f"No discharge reached the lower limit of {limit}; the lowest was {lowest}."
        return f"The curve does not show that the battery was empty at {lowest}."
    if not (ends.full.any() or ends.starts_full):
        return f"The battery was never shown to be full at {format_value(window.max_v, 'V')}."
    return "No discharge ran from full to empty at one current without a break."
