"""Maccor text and CSV. The current may be unsigned, and the headings may mislead about units."""

import numpy as np

from analysis.readers import timeline
from analysis.readers.channels import Channels
from analysis.readers.columns import Spelling, spelling_of
from analysis.readers.dialect import Column, Dialect, Role
from analysis.recording import Note

_UNITS_S = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86400}


def _unit_by_counter_s(channels: Channels) -> float | None:
    """Return the unit of time in which the current adds up to the counter, if there is one."""
    numbers = channels.numbers
    if Role.AH not in numbers:
        return None
    size_a, counted_ah = np.abs(numbers[Role.CURRENT]), np.diff(np.abs(numbers[Role.AH]))
    elapsed = np.diff(numbers[Role.TIME])
    steady = (counted_ah >= 0) & (elapsed > 0) & (np.abs(np.diff(size_a)) < 0.1 * size_a[1:])
    passed = (size_a[1:] * elapsed)[steady].sum()
    unit_s = 3600 * counted_ah[steady].sum() / passed if passed else 0
    return next((s for s in _UNITS_S.values() if abs(unit_s / s - 1) < 0.1), None)


def _settle_units(channels: Channels) -> None:
    layout, numbers = channels.layout, channels.numbers
    time = layout.field(Role.TIME)
    if time and not time.unit_stated and spelling_of(layout, time) is Spelling.NUMBER:
        # A bare number under TestTime is minutes, unless the clock or counter says otherwise.
        by_clock = timeline.clock_ratio(channels, numbers[Role.TIME])
        ratio = by_clock or _unit_by_counter_s(channels)
        unit = min(_UNITS_S, key=lambda name: abs(np.log(_UNITS_S[name] / (ratio or 60))))
        for role in {Role.TIME, Role.STEP_TIME} & numbers.keys():
            numbers[role] = numbers[role] * _UNITS_S[unit]
        channels.settled.add(Role.TIME)
        witness = "wall clock" if by_clock else "charge counter"
        how = f"as the {witness} confirms" if ratio else "as is usual for Maccor"
        channels.notes.append(Note(f"The time column names no unit; it is in {unit}, {how}."))
    current = layout.field(Role.CURRENT)
    in_milli = current and current.unit and current.unit.scale < 1
    if in_milli and np.median(numbers[Role.VOLTAGE]) > 30:
        numbers[Role.VOLTAGE] = numbers[Role.VOLTAGE] / 1000
        channels.notes.append(Note("The voltage is in millivolts, although it is headed Volts."))


MACCOR = Dialect(
    format="maccor",
    signatures=[("Rec", "Step"), ("Cyc#", "Step", "Amps"), ("Cyc#", "Step", "mAmps")],
    columns={
        Role.TIME: Column("TestTime", "Test"),
        Role.STEP_TIME: Column("StepTime", "Step (Sec) [s]", "Step (Min) [min]"),
        Role.CLOCK: Column("DPt Time"),
        Role.STEP: Column("Step"),
        Role.MODE: Column("State", "Md"),
        Role.CURRENT: Column("Current", "Amps", "mAmps [mA]", unit="A"),
        Role.VOLTAGE: Column("Voltage", "Volts", "mVolts [mV]", unit="V"),
        Role.AH: Column("Capacity", "Cap.", "Amp-hr", "mAmp-hr [mAh]", unit="Ah"),
        Role.WH: Column("Energy", "Ener.", "Watt-hr", "mWatt-hr [mWh]", unit="Wh"),
        Role.TEMPERATURE: Column(every=r"temp\d+|evtemp"),
    },
    adjust=_settle_units,
)
