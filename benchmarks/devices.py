"""Requests a second of POST /api/dba/soh, beside a bare DRF view that stores the same body.

Both run in one server on one database, in alternating rounds, on loopback.
Usage: python -m benchmarks.devices [--seconds 3] [--rounds 5]
"""

import argparse
import http.client
import json
import os
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import django
import numpy as np

from analysis.simulator.analyser import measured_v

CLIENTS, REFERENCES = 4, (20, 200)


def seed() -> str:
    """Make one type for each number of references, and return a device's key."""
    from django.core.management import call_command

    from devices import services
    from passport.accounts.models import Organisation
    from passport.grading.services import intake
    from passport.inventory.models import BatteryType
    from passport.jobs import runner
    from passport.jobs.services import due_jobs

    call_command("migrate", run_syncdb=True, verbosity=0)
    organisation, random = Organisation.objects.create(name="Benchmark"), np.random.default_rng(1)
    for count in REFERENCES:
        battery_type = BatteryType.objects.create(
            organisation=organisation,
            name=str(count),
            level="cell",
            nominal_ah=3,
            nominal_v=3.6,
            min_v=2.5,
            max_v=4.2,
        )
        if count == REFERENCES[0]:
            device, key = services.register_device(battery_type, "bench")
        for soh_pct in np.linspace(55, 100, count):
            sample = services.Sample(
                str(count), 25, measured_v(3, 6, soh_pct, 25, random), simulated=True
            )
            intake.state_soh(services.record(device, sample)[0], soh_pct)
    while job := due_jobs().first():
        runner.run(job.pk)
    return key


def rate_per_s(port: int, path: str, body: bytes, key: str, seconds: float) -> float:
    headers = {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}

    def post_until(end_s: float) -> int:
        connection, count = http.client.HTTPConnection("127.0.0.1", port), 0
        while time.perf_counter() < end_s:
            connection.request("POST", path, body, headers)
            reply = connection.getresponse()
            if (text := reply.read()) and reply.status != 200:
                raise RuntimeError(text)
            count += 1
        return count

    with ThreadPoolExecutor(CLIENTS) as pool:
        return sum(pool.map(post_until, [time.perf_counter() + seconds] * CLIENTS)) / seconds


def measure(port: int, key: str, seconds: float, rounds: int) -> None:
    voltages = measured_v(3, 6, 85, 25, np.random.default_rng(2)).tolist()
    for count in REFERENCES:
        body = json.dumps(
            {"deviceId": "bench", "type": str(count), "temp": 25.2, "voltages": voltages}
        ).encode()
        pairs = [
            [rate_per_s(port, path, body, key, seconds) for path in ("/api/dba/soh", "/bare")]
            for _ in range(rounds)
        ]
        ours, bare = map(statistics.median, zip(*pairs, strict=True))
        print(
            f"{count} references: {ours:.0f} a second, bare {bare:.0f}, ratio "
            f"{statistics.median(a / b for a, b in pairs):.2f}"
        )


def wait_for_server(port: int) -> None:
    for _ in range(600):
        with suppress(ConnectionError):
            connection = http.client.HTTPConnection("127.0.0.1", port)
            connection.request("GET", "/api/dba/check")
            connection.getresponse()
            return
        time.sleep(0.1)
    raise TimeoutError("The server did not start.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=3)
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(
            SECONDCHARGE_DATA_DIR=folder,
            DJANGO_SETTINGS_MODULE="benchmarks.bare.settings",
            SECONDCHARGE_DEVICE_TESTS_PER_S="1e6",
        )
        django.setup()
        key = seed()
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        command = [sys.executable, "-m", "passport.serving.child", "web", "127.0.0.1", str(port)]
        # The server ends when its input closes.
        with subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True):
            wait_for_server(port)
            measure(port, key, options.seconds, options.rounds)


if __name__ == "__main__":
    main()
