"""Play a measuring device over HTTP, from the simulator or from a CSV of voltages."""

import argparse
import json
import os
import time
import uuid
from pathlib import Path
from typing import Any

import httpx
import numpy as np

from analysis.errors import InputError
from analysis.readers.sheets import read_sheet
from analysis.simulator.analyser import measured_v


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--server",
        default=os.environ.get("SECONDCHARGE_SERVER", "http://127.0.0.1:8000"),
        metavar="URL",
    )
    parser.add_argument(
        "--key",
        default=os.environ.get("SECONDCHARGE_DEVICE_KEY"),
        help="safer in SECONDCHARGE_DEVICE_KEY",
    )
    parser.add_argument("--device-id", required=True)
    parser.add_argument("--type", help="the first that the server lists, if not given")
    parser.add_argument("--csv", type=Path, help="with time_s and voltage_v, from the load's onset")
    parser.add_argument("--soh-pct", type=float, help="of the simulated cell; drawn if not given")
    parser.add_argument("--temperature-c", type=float, default=25)
    parser.add_argument("--serial")
    parser.add_argument("--count", type=int, default=1)
    parser.add_argument("--every-s", type=float, default=1)


def run(options: argparse.Namespace) -> int:
    if not options.key or not options.key.isascii():
        raise InputError("Give the device's key in SECONDCHARGE_DEVICE_KEY.")
    if options.soh_pct is not None and not 5 <= options.soh_pct <= 120:
        raise InputError("--soh-pct must be from 5 to 120.")
    headers, status = {"Authorization": f"Bearer {options.key}"}, 0
    try:
        with httpx.Client(base_url=options.server, headers=headers, timeout=30) as client:
            for number in range(options.count):
                time.sleep(max(options.every_s, 0) if number else 0)
                body = _from_csv(options) if options.csv else _simulated(options, client)
                body |= {
                    "deviceId": options.device_id,
                    "temp": options.temperature_c,
                    "id": str(uuid.uuid4()),
                    "serial": options.serial or "",
                }
                reply = client.post("/api/dba/soh", json=body)
                print(json.dumps(_answer(reply)), flush=True)
                status |= reply.status_code != 200
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise InputError(f"Cannot reach {options.server}: {error}") from None
    return status


def _answer(reply: httpx.Response) -> Any:
    if reply.status_code not in (200, 422) or "json" not in reply.headers.get("Content-Type", ""):
        raise InputError(f"The server answered {reply.status_code}: {reply.text[:300]}")
    return reply.json()


def _from_csv(options: argparse.Namespace) -> dict[str, Any]:
    if not options.type:
        raise InputError("With --csv, name the battery's --type.")
    table = read_sheet(options.csv, [], ["time_s", "voltage_v"]).sort("time_s")
    time_s = table["time_s"].to_numpy()
    if time_s[-1] <= time_s[0]:
        raise InputError(f"{options.csv.name}: time_s does not advance.")
    even_s = np.linspace(time_s[0], time_s[-1], min(max(len(time_s), 100), 20_000))
    voltages = np.interp(even_s, time_s, table["voltage_v"].to_numpy()).round(6)
    return {
        "type": options.type,
        "voltages": voltages.tolist(),
        "sampleRate": 1 / (even_s[1] - even_s[0]),
    }


def _simulated(options: argparse.Namespace, client: httpx.Client) -> dict[str, Any]:
    types = _answer(client.get("/api/dba/types"))
    chosen = next(
        (t for t in types if (options.type or t["type"]).lower() == t["type"].lower()), None
    )
    if chosen is None:
        raise InputError(
            f"The server can grade these types: {', '.join(t['type'] for t in types) or 'none'}."
        )
    random = np.random.default_rng()
    soh_pct = options.soh_pct or random.uniform(55, 98)
    voltages = measured_v(
        chosen["capacity"], chosen["current"], soh_pct, options.temperature_c, random
    )
    return {
        "type": chosen["type"],
        "voltages": voltages.tolist(),
        "current": chosen["current"],
        "simulated": True,
    }
