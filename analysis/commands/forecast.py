"""Forecast the cycles that each cell of HISTORY has left."""

import argparse
import json
from pathlib import Path
from typing import Any

from analysis.commands.output import print_notes, table
from analysis.errors import InputError
from analysis.figures import Unknown
from analysis.life.files import read_histories
from analysis.life.forecast import METHODS, forecast, other_temperature


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "history", type=Path, help="cell, nominal_ah, temperature_c, cycle, capacity_ah"
    )
    parser.add_argument("--end-soh", type=float, required=True, metavar="PCT")
    parser.add_argument(
        "--references", type=Path, help="whole lives of the same type, in the same columns"
    )
    parser.add_argument("--method", choices=METHODS, default="auto")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(options: argparse.Namespace) -> int:
    if not 1 < options.end_soh < 120:
        raise InputError("--end-soh is in per cent, such as 70.")
    references = (
        [r for r in read_histories(options.references) if len(r.cycle) > 1]
        if options.references
        else []
    )
    rows: list[dict[str, Any]] = []
    notes: dict[str, None] = {}
    for history in read_histories(options.history):
        found = forecast(history, references, options.end_soh, options.method)
        if isinstance(found, Unknown):
            answer = dict.fromkeys(["cycles_left", "low", "high"]) | {"basis": found.reason}
        else:
            answer = {
                name: getattr(found, name) for name in ("cycles_left", "low", "high", "basis")
            }
            notes[other_temperature(found.references, history.temperature_c)] = None
        rows.append(
            {"cell": history.name, "soh_pct": history.now_pct, "method": options.method, **answer}
        )
    warnings = list(filter(None, notes))
    result = {
        "method": options.method,
        "end_soh_pct": options.end_soh,
        "forecasts": rows,
        "notes": warnings,
    }
    print(json.dumps(result, allow_nan=False) if options.json else table(rows, list(rows[0])))
    print_notes(warnings)
    return 0
