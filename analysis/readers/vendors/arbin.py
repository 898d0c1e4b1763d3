"""Arbin: CSV and XLSX in three header spellings, and the `.res` database."""

from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers.dialect import Column, Dialect, Role
from analysis.readers.frames import FrameGrid

ARBIN = Dialect(
    format="arbin",
    signatures=[("Test_Time", "Step_Index", "Cycle_Index"), ("Data_Point", "Test_Time")],
    columns={
        Role.TIME: Column("Test_Time", unit="s"),
        Role.STEP_TIME: Column("Step_Time", unit="s"),
        Role.CLOCK: Column("Date_Time"),
        Role.STEP: Column("Step_Index"),
        Role.CURRENT: Column("Current", unit="A"),
        Role.VOLTAGE: Column("Voltage", unit="V"),
        Role.CHARGE_AH: Column("Charge_Capacity", unit="Ah"),
        Role.DISCHARGE_AH: Column("Discharge_Capacity", unit="Ah"),
        Role.CHARGE_WH: Column("Charge_Energy", unit="Wh"),
        Role.DISCHARGE_WH: Column("Discharge_Energy", unit="Wh"),
        Role.CELL_VOLTAGE: Column(every=r"auxvoltage(v)?\d+"),
        Role.TEMPERATURE: Column(every=r"(aux)?temperature(c)?\d*"),
    },
)


def open_res(path: Path) -> FrameGrid:
    """A `.res` file is an Access database, whose rows are in no particular order."""
    from access_parser import AccessParser

    database = AccessParser(str(path))
    if "Channel_Normal_Table" not in database.catalog:
        raise InputError(
            "This Access database is not an Arbin result file. Export the test as CSV."
        )
    frame = pl.DataFrame(dict(database.parse_table("Channel_Normal_Table")), strict=False)
    if (tests := frame["Test_ID"].n_unique()) > 1:
        raise InputError(f"This .res file holds {tests} tests. Export each as a CSV of its own.")
    return FrameGrid.with_header(frame.sort("Data_Point"))
