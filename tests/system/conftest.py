import os
import shutil
import subprocess
import uuid

import psycopg
import pytest
import redis
from playwright.sync_api import expect, sync_playwright

from tests import needs
from tests.server import Server, free_port, wait_for

POSTGRES = os.environ.get("TEST_POSTGRES_URL", "postgresql://postgres@127.0.0.1:5432")


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("demo")) as server:
        yield server.start("--demo")


@pytest.fixture
def visit():
    """Open pages in Chromium, each with cookies of its own. A console error fails the test."""
    executable, errors = needs.chromium(), []
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable)

        def open_page(url, width=1200):
            page = browser.new_context(viewport={"width": width, "height": 800}).new_page()
            page.on(
                "console", lambda message: message.type == "error" and errors.append(message.text)
            )
            page.on("pageerror", lambda error: errors.append(str(error)))
            page.goto(url)
            return page

        yield open_page
        browser.close()
    assert errors == []


@pytest.fixture
def postgres_url():
    """A database of this test's own."""
    try:
        admin = psycopg.connect(f"{POSTGRES}/postgres", autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        admin = None
    with needs.require(admin, "PostgreSQL (set TEST_POSTGRES_URL)"):
        name = f"secondcharge_test_{uuid.uuid4().hex}"
        admin.execute(f"CREATE DATABASE {name}")
        yield f"{POSTGRES}/{name}"
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def redis_url(tmp_path):
    """A Redis of this test's own."""
    executable, port = needs.require(shutil.which("redis-server"), "Redis"), free_port()
    command = [executable, "--bind", "127.0.0.1", "--port", str(port), "--save", ""]

    def answers():
        try:
            return redis.Redis("127.0.0.1", port).ping()
        except redis.ConnectionError:
            return False

    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.DEVNULL) as process:
        wait_for(answers, "Redis")
        yield f"redis://127.0.0.1:{port}/0"
        process.terminate()
