"""Choose and group measured cells for a pack of S groups in series, each of P in parallel."""

import argparse
import json
from pathlib import Path

import numpy as np
import polars as pl

from analysis.commands.output import print_notes, table
from analysis.errors import InputError
from analysis.packs.grouping import arrange, strongest
from analysis.readers.sheets import read_sheet


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "cells", type=Path, help="serial, capacity_ah; optionally resistance_ohm, type"
    )
    parser.add_argument("--series", type=int, required=True, metavar="S")
    parser.add_argument("--parallel", type=int, required=True, metavar="P")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(options: argparse.Namespace) -> int:
    if min(options.series, options.parallel) < 1:
        raise InputError("--series and --parallel must be 1 or more.")
    cells = _read(options.cells)
    chosen = cells[strongest(cells["capacity_ah"].to_numpy(), options.series * options.parallel)]
    ah, ohm = (chosen[name].to_numpy() for name in ("capacity_ah", "resistance_ohm"))
    groups, serials = arrange(ah, np.log(ohm)[:, None], options.series), chosen["serial"].to_numpy()
    unknown = int(np.isnan(ohm).sum())
    notes = (
        [f"{unknown} of the cells have no resistance, and were matched on capacity alone."]
        if unknown
        else []
    )
    sums_ah = ah[groups].sum(axis=1)
    if options.json:
        spares = cells.join(chosen, "serial", "anti")["serial"].to_list()
        print(
            json.dumps(
                {
                    "groups": serials[groups].tolist(),
                    "usable_ah": sums_ah.min(),
                    "spares": spares,
                    "notes": notes,
                }
            )
        )
    else:
        rows = [
            {"group": n + 1, "capacity_ah": sums_ah[n], "cells": ", ".join(serials[row])}
            for n, row in enumerate(groups)
        ]
        print(table(rows, list(rows[0])))
    print_notes(notes)
    return 0


def _read(path: Path) -> pl.DataFrame:
    cells = read_sheet(
        path, ["serial", "type"], ["capacity_ah", "resistance_ohm"], ["type", "resistance_ohm"]
    )
    ah = pl.col("capacity_ah")
    faults = {
        "this serial is used twice": ~pl.col("serial").is_first_distinct(),
        "capacity and resistance must be above zero": (ah <= 0) | (pl.col("resistance_ohm") <= 0),
        "this cell is of another type than the first; a pack takes one": pl.col("type")
        != pl.col("type").drop_nulls().first(),
        "this capacity is over three times the usual. Is it another type, or in mAh": ah
        > 3 * ah.median(),
    }
    for text, fault in faults.items():
        if len(bad := cells.filter(fault)):
            raise InputError(f"{path.name}, line {bad['line'][0]}: {text}.")
    return cells.sort("serial")
