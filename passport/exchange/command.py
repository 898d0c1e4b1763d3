"""Show what an import would take from another system's passport. Nothing is stored."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from passport.exchange.importing import read_passport
from passport.exchange.loading import read_limited


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="JSON or AASX")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(options: argparse.Namespace) -> int:
    reading = read_passport(read_limited(options.file))
    taken = [f"  {name}: {value}" for name, value in reading.fields.items()]
    lines = [
        f"Format: {reading.format}",
        "Taken:",
        *taken,
        "Left:",
        *(f"  {t}" for t in reading.left),
    ]
    print(json.dumps(asdict(reading)) if options.json else "\n".join(lines))
    return 0
