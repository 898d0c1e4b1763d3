"""Getting files in: by the browser, and by a watched folder."""

import subprocess

from playwright.sync_api import expect

from tests.analysis.readers.dialects import zipped
from tests.conftest import PASSWORD
from tests.samples import CELL_TYPE, CYCLE, plain_csv
from tests.server import COMMAND, clean_environment, register, run_command


def test_a_zip_is_uploaded_and_an_unknown_table_mapped_in_the_browser(visit, server):
    register(server.start().found_organisation(), CELL_TYPE, "CELL-1")
    page = visit(f"{server.url}/tests/upload/")
    page.get_by_label("Username").fill("owner")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Log in").click()
    content = zipped({"CELL-1.csv": plain_csv(header="a,b,c,d"), "stray.csv": plain_csv()})
    page.get_by_label("Cycler files").set_input_files(
        {"name": "lot.zip", "mimeType": "application/zip", "buffer": content}
    )
    page.get_by_role("button", name="Upload").click()
    expect(page.get_by_role("heading", name="2 of 2 files read")).to_be_visible()
    expect(page.get_by_role("row", name="stray.csv")).to_contain_text("Needs a battery")
    page.get_by_role("link", name="CELL-1.csv").click()
    page.get_by_role("link", name="Map columns").click()
    expect(page.locator("#outcome")).to_contain_text("-2 A to 1 A")
    page.get_by_label("Current in").select_option("mA")
    expect(page.locator("#outcome")).to_contain_text("-2 mA to 1 mA")
    page.get_by_label("Current in").select_option("A")
    page.get_by_role("button", name="Read the file this way").click()
    expect(page.locator(".tiles")).to_contain_text("2.00 Ah")


def test_watch_sends_each_finished_file_once_through_an_outage_and_a_restart(server, tmp_path):
    api, folder = server.start().found_organisation(), tmp_path / "tester"
    key = api.headers["Authorization"].split()[1]
    environment = clean_environment(
        SECONDCHARGE_API_KEY=key, SECONDCHARGE_DATA_DIR=str(tmp_path / "pc")
    )
    watch = ["watch", str(folder), "--server", server.url, "--every-s", "0.1"]
    (folder / "day 1").mkdir(parents=True)
    (folder / "day 1" / "first.csv").write_bytes(plain_csv())
    (folder / "writing.part").write_bytes(b"1")

    def once(*flags, **changes):
        return run_command(*watch, "--once", *flags, env=environment | changes)

    def names():
        return sorted(file["name"] for file in api.get("/api/v1/test-files/").json()["results"])

    assert once().stdout == ""  # it has not settled yet
    assert once("--settle-s", 0, SECONDCHARGE_API_KEY="sck_wrong").returncode == 2
    assert once("--settle-s", 0).stdout == "first.csv: sent\n"

    server.stop()
    (folder / "second.csv").write_bytes(plain_csv(*CYCLE[1:]))
    (folder / "copy of first.csv").write_bytes(plain_csv())
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        [COMMAND, *watch, "--settle-s", "0"], env=environment, **pipes
    ) as watcher:
        try:
            assert "they wait" in watcher.stderr.readline()
            server.start()
            assert watcher.stdout.readline() == "second.csv: sent\n"
        finally:
            watcher.terminate()
        assert (watcher.stdout.read(), watcher.wait()) == ("", 0)
    assert names() == ["first.csv", "second.csv"]
