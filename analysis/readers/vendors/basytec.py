"""BaSyTec text exports."""

from analysis.readers.dialect import Column, Dialect, Role

BASYTEC = Dialect(
    format="basytec",
    signatures=[("Line", "Command"), ("DataSet", "t-Step")],
    columns={
        Role.TIME: Column("Time"),
        Role.STEP_TIME: Column("t-Step"),
        Role.CLOCK: Column("DateTime"),
        Role.STEP: Column("Line"),
        Role.CURRENT: Column("I"),
        Role.VOLTAGE: Column("U"),
        Role.AH: Column("Ah"),
        Role.WH: Column("Wh"),
        Role.TEMPERATURE: Column(every=r"t\d+"),
    },
)
