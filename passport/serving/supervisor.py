"""Keep the web server and the worker running, and stop them cleanly."""

import http.client
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import dataclass, field

_GRACE_S = 4
_SHORTEST_LIFE_S = 2


@dataclass
class Child:
    name: str
    arguments: list[str]
    on_end: Callable[..., None] = lambda crashed: None
    process: subprocess.Popen = field(init=False)
    started_s: float = field(init=False)

    def start(self) -> None:
        # Its own process group, so that Ctrl-C reaches only us and we can end its children too.
        # It watches the pipe, and ends itself if we are killed.
        command = [sys.executable, "-P", "-m", "passport.serving.child", self.name, *self.arguments]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True)
        self.started_s = time.monotonic()

    def end(self, *, crashed: bool) -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.communicate()
        self.on_end(crashed=crashed)


class Supervisor:
    def __init__(self) -> None:
        self.stopping = False
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self._ask_to_stop)

    def run(self, children: list[Child], address: tuple[str, int], welcome: str) -> None:
        for child in children:
            child.start()
        announced = False
        try:
            while not self.stopping:
                for child in children:
                    _restart_if_dead(child)
                if not announced and (announced := _answers(*address)):
                    print(welcome, flush=True)
                time.sleep(0.1)
        finally:
            _stop(children)

    def _ask_to_stop(self, *_: object) -> None:
        self.stopping = True


def _restart_if_dead(child: Child) -> None:
    status = child.process.poll()
    # One that dies at once is not restarted in a tight loop.
    if status is not None and time.monotonic() - child.started_s > _SHORTEST_LIFE_S:
        print(f"The {child.name} process ended (status {status}); restarting it.", file=sys.stderr)
        child.end(crashed=True)
        child.start()


def _stop(children: list[Child]) -> None:
    """Let work in hand finish briefly. A job that takes longer runs again at the next start."""
    for child in children:
        child.process.terminate()
    deadline_s = time.monotonic() + _GRACE_S
    for child in children:
        with suppress(subprocess.TimeoutExpired):
            child.process.wait(max(0, deadline_s - time.monotonic()))
        child.end(crashed=False)


def _answers(host: str, port: int) -> bool:
    with (
        suppress(OSError, http.client.HTTPException),
        closing(http.client.HTTPConnection(host, port, timeout=1)) as connection,
    ):
        connection.request("GET", "/healthz", headers={"Host": "localhost"})
        return connection.getresponse().status == 200
    return False
