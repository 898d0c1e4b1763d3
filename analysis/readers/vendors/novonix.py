"""Novonix. Times are in hours; a restarted test has a second [Data] block."""

from analysis.readers.dialect import Column, Dialect, Role

NOVONIX = Dialect(
    format="novonix",
    signatures=[("Run Time", "Potential", "Cycle Number")],
    columns={
        Role.TIME: Column("Run Time", unit="h"),
        Role.STEP_TIME: Column("Step Time", unit="h"),
        Role.CLOCK: Column("Date and Time"),
        Role.STEP: Column(
            "Step Number"
        ),  # in older files a step type; the step time tells the rest
        Role.CURRENT: Column("Current"),
        Role.VOLTAGE: Column("Potential"),
        Role.AH: Column("Capacity"),
        Role.WH: Column("Energy"),
        Role.TEMPERATURE: Column("Temperature"),
    },
)
