"""Maccor text and CSV. The current may be unsigned, and the headings may mislead about units."""

import numpy as np

from analysis.readers import timeline
from analysis.readers.channels import Channels
from analysis.readers.columns import Spelling, spelling_of
from analysis.readers.dialect import Column, Dialect, Role
from analysis.recording import Note


def _settle_units(channels: Channels) -> None:
    layout, numbers = channels.layout, channels.numbers
    time = layout.field(Role.TIME)
    if time and not time.unit_stated and spelling_of(layout, time) is Spelling.NUMBER:
        # A bare number under TestTime is minutes, unless the wall clock says otherwise.
        ratio = timeline.clock_ratio(channels, numbers[Role.TIME])
        units_s = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86400}
        unit = min(units_s, key=lambda name: abs(np.log(units_s[name] / (ratio or 60))))
        for role in {Role.TIME, Role.STEP_TIME} & numbers.keys():
            numbers[role] = numbers[role] * units_s[unit]
        channels.settled.add(Role.TIME)
        how = "as the wall clock confirms" if ratio else "as is usual for Maccor"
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
