"""Histories from a sheet with a row for each check-up."""

from pathlib import Path

import numpy as np
import polars as pl

from analysis.errors import InputError
from analysis.life.history import History
from analysis.readers.sheets import read_sheet

_OPTIONAL = ["cycle", "temperature_c", "c_rate"]


def read_histories(path: Path) -> list[History]:
    table = read_sheet(path, ["cell"], ["nominal_ah", "capacity_ah", *_OPTIONAL], _OPTIONAL)
    table = table.with_columns(soh_pct=100 * pl.col("capacity_ah") / pl.col("nominal_ah"))
    faults = {
        "capacity_ah must be 0 to 200 % of a positive nominal_ah": (pl.col("nominal_ah") <= 0)
        | ~pl.col("soh_pct").is_between(0, 200),
        "cycle cannot be negative": pl.col("cycle") < 0,
        "a cell with several check-ups needs the cycle of each": pl.col("cycle").is_null()
        & (pl.len().over("cell") > 1),
    }
    for text, fault in faults.items():
        if len(bad := table.filter(fault)):
            raise InputError(f"{path.name}, line {bad['line'][0]}: {text}.")
    return [_history(rows) for rows in table.partition_by("cell")]


def _history(rows: pl.DataFrame) -> History:
    points = rows.group_by("cycle").agg(pl.col("soh_pct").median()).sort("cycle")
    temperature_c, c_rate = rows.select(pl.col("temperature_c", "c_rate").median()).row(0)
    cycle = points["cycle"].fill_null(np.nan).to_numpy()
    return History(rows["cell"][0], cycle, points["soh_pct"].to_numpy(), temperature_c, c_rate)
