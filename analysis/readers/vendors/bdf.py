"""Battery Data Format, under its labels (`Test Time / s`) or machine names (`test_time_second`)."""

from analysis.readers.dialect import Column, Dialect, Role

BDF = Dialect(
    format="bdf",
    signatures=[
        ("test_time_second", "voltage_volt", "current_ampere"),
        ("Test Time / s", "Voltage / V", "Current / A"),
    ],
    columns={
        Role.TIME: Column("Test Time"),
        Role.STEP_TIME: Column("Step Time"),
        Role.CLOCK: Column("Unix Time"),
        Role.STEP: Column("Step Count / 1", "step_count", "Step ID", "step_index"),
        Role.CURRENT: Column("Current"),
        Role.VOLTAGE: Column("Voltage"),
        Role.CHARGE_AH: Column("Charging Capacity"),
        Role.DISCHARGE_AH: Column("Discharging Capacity"),
        Role.CHARGE_WH: Column("Charging Energy"),
        Role.DISCHARGE_WH: Column("Discharging Energy"),
        Role.CELL_VOLTAGE: Column(every=r"cellvoltage\d+"),
        Role.TEMPERATURE: Column(every=r"ambienttemperature|(surface)?temperaturet\d+"),
    },
)
