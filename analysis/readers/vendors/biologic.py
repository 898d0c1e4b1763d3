"""BioLogic: EC-Lab and BT-Lab text, and `.mpr` through the optional galvani package."""

import re
from datetime import UTC
from pathlib import Path

import numpy as np
import polars as pl

from analysis.errors import InputError
from analysis.readers.dialect import Column, Dialect, Role
from analysis.readers.frames import FrameGrid

BIOLOGIC = Dialect(
    format="biologic",
    signatures=[("time/s", "Ewe/V"), ("time/s", "Ecell/V"), ("time/s", "Ewe-Ece/V")],
    columns={
        Role.TIME: Column("time"),
        Role.CLOCK: Column("Unix Time"),
        Role.STEP: Column("Ns"),
        Role.CURRENT: Column("I"),  # also <I>/mA
        # With a reference electrode, Ewe is only half of the cell.
        Role.VOLTAGE: Column("Ecell", "Ewe-Ece", "Ewe"),
        Role.AH: Column("(Q-Qo)"),
        Role.CHARGE_WH: Column("Energy charge"),
        Role.DISCHARGE_WH: Column("Energy discharge"),
        Role.TEMPERATURE: Column("Temperature"),
    },
)


def open_mpr(path: Path) -> FrameGrid:
    try:
        from galvani.BioLogic import MPRfile
    except ImportError:
        raise InputError(
            "Reading BioLogic .mpr needs the galvani package, which is under the GPL and so not "
            "installed by default. Run `bin/setup biologic` or `pip install galvani`, or export "
            "the test from EC-Lab as .mpt text."
        ) from None
    try:
        with path.open("rb") as file:
            mpr = MPRfile(file)
    except NotImplementedError as error:
        column = re.search(r"Column ID \d+", str(error))
        raise InputError(
            f"This .mpr file holds something of unknown layout ({column[0] if column else error}). "
            "Export the test from EC-Lab as .mpt text."
        ) from None
    columns = {name: mpr.data[name].astype(float) for name in mpr.data.dtype.names}
    time_s = columns["time/s"]
    if not {"I/mA", "<I>/mA"} & columns.keys() and "dq/mA.h" in columns:
        # No current is stored, only the charge of the interval that ends at each row.
        interval_h = np.diff(time_s, prepend=time_s[0]) / 3600
        current = pl.Series(columns["dq/mA.h"]) / pl.Series(
            np.where(interval_h > 0, interval_h, np.nan)
        )
        columns["I/mA"] = current.fill_nan(None).backward_fill().fill_null(0).to_numpy()
    if started := getattr(mpr, "timestamp", None):
        columns["Unix Time"] = started.replace(tzinfo=UTC).timestamp() + time_s
    return FrameGrid.with_header(pl.DataFrame(columns))
