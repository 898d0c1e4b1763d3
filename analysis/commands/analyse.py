"""Read a cycler file and print what it shows."""

import argparse
import json
import sys
from pathlib import Path

from analysis import Ratings, characterise, read
from analysis.figures import Figure
from analysis.formatting import counted, format_duration, format_value
from analysis.kpi.characterisation import Characterisation
from analysis.quantities import QUANTITIES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="whatever the tester wrote")
    parser.add_argument("--nominal-ah", type=float, metavar="A", help="rated capacity")
    parser.add_argument("--min-v", type=float, metavar="V", help="lower voltage limit")
    parser.add_argument("--max-v", type=float, metavar="V", help="upper voltage limit")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(options: argparse.Namespace) -> int:
    ratings = Ratings(options.nominal_ah, options.min_v, options.max_v)
    result = characterise(read(options.file), ratings)
    print(json.dumps(result.to_json(), allow_nan=False) if options.json else _table(result))
    for note in result.notes:
        print(f"{'Doubt' if note.doubt else 'Note'}: {note.text}", file=sys.stderr)
    return 0


def _table(result: Characterisation) -> str:
    recording, throughput = result.trace.recording, result.trace.throughput
    size = f"{counted(len(recording), 'row')} over {format_duration(recording.time_s[-1])}"
    rows = [
        ("Format", recording.format, size + (", simulated" if recording.simulated else "")),
        ("Charged in all", format_value(throughput.charge_ah, "Ah"), ""),
        ("Discharged in all", format_value(throughput.discharge_ah, "Ah"), ""),
    ]
    for name, finding in result.findings.items():
        if isinstance(finding, Figure):
            detail = ", ".join(filter(None, [finding.source, str(finding.conditions)]))
            rows.append((QUANTITIES[name].label, str(finding), detail))
        else:
            rows.append((QUANTITIES[name].label, "unknown", finding.reason))
    width = max(len(label) for label, _, _ in rows)
    return "\n".join(f"{a:<{width}}  {b:>11}  {c}".rstrip() for a, b, c in rows)
