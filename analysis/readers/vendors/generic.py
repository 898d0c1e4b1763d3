"""Any other table whose headings say time, current and voltage, in English, German or French."""

from analysis.readers.dialect import Column, Dialect, Role

GENERIC = Dialect(
    format="generic",
    signatures=[],
    fixes_sign=False,
    columns={
        Role.TIME: Column(
            *("Test Time", "Total Time", "Elapsed Time", "Run Time", "Elapsed", "Time", "t"),
            *("Seconds [s]", "Zeit", "Temps"),
        ),
        Role.STEP_TIME: Column("Step Time"),
        Role.CLOCK: Column("Timestamp", "Date Time", "Date and Time", "Unix Time", "Date", "Datum"),
        Role.STEP: Column("Step", "Step Index", "Step Number", "Schritt"),
        Role.MODE: Column("Mode", "State", "Status", "Step Type"),
        Role.CURRENT: Column("Current", "I", "Amps [A]", "Battery Current", "Strom", "Courant"),
        Role.VOLTAGE: Column(
            *("Voltage", "U", "V [V]", "Volts [V]", "Terminal Voltage", "Battery Voltage"),
            *("Cell Voltage", "Potential", "Spannung", "Tension"),
        ),
        Role.AH: Column("Capacity", "Cap", "Ah [Ah]", "mAh [mAh]", "Kapazität", "Capacité"),
        Role.CHARGE_AH: Column("Charge Capacity", "Charge"),
        Role.DISCHARGE_AH: Column("Discharge Capacity", "Discharge"),
        Role.CELL_VOLTAGE: Column(every=r"cell\d+(voltage)?|cellvoltage\d+"),
        Role.TEMPERATURE: Column(every=r"(cell|ambient|surface)?temp(erature?)?\d*"),
    },
)
