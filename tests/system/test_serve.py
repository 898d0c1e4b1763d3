"""`secondcharge serve`, with real processes and real signals."""

import functools
import os
import signal
import socket
import sqlite3
import stat
from contextlib import closing

import pytest
from pytest import approx

from tests.samples import CELL_TYPE, plain_csv
from tests.server import (
    clean_environment,
    outcome,
    processes,
    register,
    run_command,
    upload,
    wait_for,
)


@functools.cache
def long_file():
    return plain_csv(every_s=0.05)


def serve_again(server, *flags):
    environment = clean_environment(SECONDCHARGE_DATA_DIR=str(server.data_dir))
    return run_command("serve", *flags, env=environment, timeout=60)


def test_a_job_survives_its_worker_and_then_the_whole_server_being_killed(server):
    api = server.start().found_organisation()
    url = upload(api, register(api, CELL_TYPE, "S"), long_file())
    wait_for(lambda: api.get(url).json()["state"] == "running", "the job to start")
    os.kill(
        next(pid for pid, line in server.family().items() if line.endswith("worker")),
        signal.SIGKILL,
    )
    assert outcome(api, url)["result"]["capacity_ah"] == approx(2)

    api.post(f"{url}reanalyse/")
    wait_for(lambda: api.get(url).json()["state"] == "running", "the job to start again")
    family = server.family()
    server.stop(signal.SIGKILL)
    wait_for(lambda: not family.keys() & processes().keys(), "the children to follow")
    assert "/join/" not in server.start().log
    assert outcome(api, url)["state"] == "done"
    with closing(sqlite3.connect(server.data_dir / "secondcharge.sqlite3")) as database:
        assert database.execute("SELECT attempt FROM jobs_job").fetchall() == [(2,), (2,)]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_everything_cleanly(server, number):
    api = server.start().found_organisation()
    outcome(api, upload(api, register(api, CELL_TYPE, "S"), plain_csv()))
    family = server.family()
    assert server.stop(number) == 0
    wait_for(lambda: not family.keys() & processes().keys(), "the children to end", 10)
    assert "Traceback" not in server.log
    assert stat.S_IMODE((server.data_dir / "secret_key").stat().st_mode) == 0o600


def test_a_taken_port_or_folder_and_a_demo_on_real_data_are_refused(server):
    server.start().found_organisation()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        other_port = probe.getsockname()[1]
    taken_port, taken_folder = (serve_again(server, "--port", p) for p in (server.port, other_port))
    server.stop()
    demo = serve_again(server, "--demo", "--port", other_port)
    for done, cause in [
        (taken_port, "Cannot listen"),
        (taken_folder, "already serving"),
        (demo, "real data"),
    ]:
        assert done.returncode == 2 and cause in done.stderr
