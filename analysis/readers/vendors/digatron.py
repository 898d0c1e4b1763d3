"""Digatron: units on a second row, or after a hash (`Voltage#V`)."""

from analysis.readers.dialect import Column, Dialect, Role

DIGATRON = Dialect(
    format="digatron",
    signatures=[("Prog Time", "Status"), ("Program Duration", "Status"), ("Progr Time", "Status")],
    columns={
        Role.TIME: Column("Prog Time", "Progr Time", "Program Duration", unit="s"),
        Role.STEP_TIME: Column("Step Time", "Step Duration", unit="s"),
        Role.CLOCK: Column("Time Stamp"),
        Role.STEP: Column("Step"),
        Role.MODE: Column("Status"),
        Role.CURRENT: Column("Current"),
        Role.VOLTAGE: Column("Voltage"),
        Role.AH: Column("Capacity", "AhAccu", "AhStep"),
        Role.WH: Column("WhAccu", "WhStep"),
        Role.TEMPERATURE: Column(every=r"temperature\d*|t\d+|tenv"),
    },
)
