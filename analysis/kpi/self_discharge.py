"""Self-discharge, from how far the voltage fell while the battery stood."""

from dataclasses import replace

import numpy as np

from analysis.arrays import decimal_resolution
from analysis.curves import Curve
from analysis.figures import Conditions, Figure, Finding, Source, Unknown, derive, weakest
from analysis.formatting import format_value
from analysis.kpi.phases import Kind
from analysis.kpi.trace import Trace

DAY_S = 86400
SHORTEST_DAYS = 7
"""A real cell still relaxed by 7 mV on its second day, which would read as 20 % a month."""
NOT_RESTED = Unknown(
    "It has not been seen to stand. Log a rest of a week or more, "
    "or record its voltage twice, a week or more apart."
)


def drop_in_long_rest(trace: Trace) -> Finding:
    """Return the daily fall in the second half of the longest rest; the first is relaxation."""
    phases, time_s, voltage_v = trace.phases, trace.recording.time_s, trace.recording.voltage_v
    rested_s = np.where(phases.kind == Kind.REST, phases.duration_s, 0)
    longest = int(rested_s.argmax())
    halfway = int(np.searchsorted(time_s, phases.began_s[longest] + rested_s[longest] / 2))
    rows = slice(halfway, int(phases.stop[longest]))
    if rested_s[longest] < 0.99 * SHORTEST_DAYS * DAY_S or rows.stop - rows.start < 2:
        return NOT_RESTED
    if np.ptp(time_s[rows]) < DAY_S:
        return NOT_RESTED
    days = (time_s[rows] - time_s[rows.start]) / DAY_S
    slope, first_v = np.polyfit(days, voltage_v[rows], 1)
    noise_v = float(np.std(voltage_v[rows] - first_v - slope * days))
    smallest_v = max(decimal_resolution(voltage_v[rows]), noise_v, 1e-6)
    drop = daily_drop(first_v, first_v + slope * days[-1], days[-1], smallest_v)
    if isinstance(drop, Unknown):
        return drop
    conditions = replace(drop.conditions, temperature_c=trace.temperature_c(rows))
    return trace.figure(drop.value, drop.unit, conditions, drop.basis)


def daily_drop(first_v: float, last_v: float, days: float, resolution_v: float) -> Finding:
    if last_v - first_v > resolution_v:
        return Unknown(
            "The voltage rose: it was charged, or is still relaxing. Wait a day, and repeat."
        )
    if first_v - last_v < 1.99 * resolution_v:
        most = format_value(2 * resolution_v / days, "V/day")
        return Unknown(f"Less than {most}, too little to measure in {days:.1f} days. Wait longer.")
    conditions = Conditions(voltage_v=(first_v + last_v) / 2)
    basis = f"From {first_v:.3f} to {last_v:.3f} V in {days:.1f} days; any relaxation is included."
    return Figure((first_v - last_v) / days, "V/day", Source.MEASURED, conditions, basis)


def self_discharge(drop: Finding, ocv: Curve | Unknown) -> Finding:
    """Turn a daily fall of voltage into points of SOC in 30 days, by the OCV curve's slope."""
    if isinstance(drop, Unknown):
        return drop
    if isinstance(ocv, Unknown):
        return Unknown(
            f"Its voltage falls {drop}, but that takes an OCV curve to read. {ocv.reason}"
        )
    at_v, rising_v = drop.conditions.voltage_v or 0, np.maximum.accumulate(ocv.y)
    soc_pct = float(np.interp(at_v, rising_v, ocv.x))
    low, high = max(soc_pct - 2, ocv.x[0]), min(soc_pct + 2, ocv.x[-1])
    slope = (ocv.at(high) - ocv.at(low)) / (high - low)
    if not 0.99 * rising_v[0] <= at_v <= 1.01 * rising_v[-1] or slope < 0.0003 * at_v:
        return Unknown(
            "At this voltage the OCV curve is too flat, or does not reach. Try it fuller."
        )
    basis = f"{drop.basis} Read on the OCV curve at {soc_pct:.0f} % SOC."
    return derive(
        30 * drop.value / slope, "%/month", [drop], basis, weakest([Source.ESTIMATED, ocv.source])
    )
