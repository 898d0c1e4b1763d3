"""Landt: the newer CSV with names in snake case, and the older record export."""

from analysis.readers.dialect import Column, Dialect, Role

LANDT = Dialect(
    format="landt",
    signatures=[
        ("channel_index", "step_name"),
        ("Record", "Step-Index", "Cycle-Index", "TestTime"),
    ],
    columns={
        Role.TIME: Column("test_time", unit="s"),
        Role.STEP_TIME: Column("step_time", unit="s"),
        Role.CLOCK: Column("date_time_iso_string", "SysTime"),
        Role.STEP: Column("step_index"),
        Role.MODE: Column("step_name", "State"),
        Role.CURRENT: Column("current"),
        Role.VOLTAGE: Column("voltage"),
        Role.AH: Column("Capacity"),
        Role.CHARGE_AH: Column("charge_capacity"),
        Role.DISCHARGE_AH: Column("discharge_capacity"),
        Role.CHARGE_WH: Column("charge_energy"),
        Role.DISCHARGE_WH: Column("discharge_energy"),
        Role.TEMPERATURE: Column(every=r"temperature\d+"),
    },
)
