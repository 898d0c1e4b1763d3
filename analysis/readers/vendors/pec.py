"""PEC. Its energy counters are also named Capacity, and only their unit tells them apart."""

from analysis.readers.dialect import Column, Dialect, Role

PEC = Dialect(
    format="pec",
    signatures=[("Test", "Cell", "Rack"), ("Total Time", "Load On Time")],
    columns={
        Role.TIME: Column("Total Time"),
        Role.STEP_TIME: Column("Step Time"),
        Role.CLOCK: Column("Real Time"),
        Role.STEP: Column("Step"),
        Role.CURRENT: Column("Current"),
        Role.VOLTAGE: Column("Voltage"),
        Role.CHARGE_AH: Column("Charge Capacity"),
        Role.DISCHARGE_AH: Column("Discharge Capacity"),
        Role.CHARGE_WH: Column("Charge Capacity", "Charge Energy"),
        Role.DISCHARGE_WH: Column("Discharge Capacity", "Discharge Energy"),
        Role.TEMPERATURE: Column("Cell surface temperature", "Ambient temperature"),
    },
)
