"""Neware: flat and layered CSV, old text, XLSX, and the binary `.nda` and `.ndax`."""

import warnings
from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers.dialect import Column, Dialect, Role
from analysis.readers.frames import FrameGrid
from analysis.recording import Note

NEWARE = Dialect(
    format="neware",
    signatures=[
        ("Cumulative Time", "Time"),
        ("Total Time", "Time"),
        ("Record ID", "Time"),
        ("Record Index", "Relative Time"),
        ("Record number", "Relative Time"),
        ("DataPoint", "Step Type", "Time"),
    ],
    columns={
        Role.TIME: Column("Total Time", "Cumulative Time", unit="s"),
        Role.STEP_TIME: Column("Time", "Relative Time", unit="s"),
        Role.CLOCK: Column("Date", "Realtime", "Absolute Time"),
        Role.STEP: Column("Step Index", "Step ID", "Step", "Steps"),
        Role.MODE: Column("Step Type", "Step Name", "Status", "State"),
        Role.CURRENT: Column("Current", "Cur"),
        Role.VOLTAGE: Column("Voltage", "Vol"),
        Role.AH: Column("Capacity", "Cap"),
        Role.CHARGE_AH: Column("Chg. Cap."),
        Role.DISCHARGE_AH: Column("DChg. Cap."),
        Role.WH: Column("Energy"),
        Role.CELL_VOLTAGE: Column(every=r"v\d+|aux\d+voltage"),
        Role.TEMPERATURE: Column(every=r"t\d+|(aux\d*)?temperature"),
    },
    layered=True,
)

_AS_EXPORTED = {
    "total_time_s": "Total Time(s)",
    "step_time_s": "Time(s)",
    "unix_time_s": "Date",
    "step_count": "Step Index",
    "current_mA": "Current(mA)",
    "voltage_V": "Voltage(V)",
    "capacity_mAh": "Capacity(mAh)",
    "energy_mWh": "Energy(mWh)",
}
_EXPORT_INSTEAD = "Export the test from BTSDA as CSV."


def open_binary(path: Path, named: Path, *, sparse: bool = False) -> FrameGrid:
    """Decode with fastnda, which goes by the file's suffix: `named` is a free path that has it."""
    import fastnda

    named.symlink_to(path.resolve())
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        frame = fastnda.read(named, cycle_mode="auto")
    # Neware has changed its record layout without changing the version that a file states.
    plausible = pl.col("voltage_V").is_between(-10, 1500) & (pl.col("current_mA").abs() < 5e6)
    numbered = frame.height > 1 and frame["index"].diff().median() == 1
    if not numbered or not frame.select(plausible.all()).item():
        raise InputError(
            f"This Neware file decodes to nonsense, so its layout is new. {_EXPORT_INSTEAD}"
        )
    notes = []
    if any(warning.category.__name__ == "UnverifiedFormatWarning" for warning in caught):
        text = (
            f"This version of Neware's format has not been checked on real data. {_EXPORT_INSTEAD}"
        )
        notes.append(Note(text, doubt=True))
    if sparse:
        text = "The file stores time on some rows only; the rest follow from the logging interval."
        notes.append(Note(text))
    return FrameGrid.with_header(frame.rename(_AS_EXPORTED, strict=False), notes)
