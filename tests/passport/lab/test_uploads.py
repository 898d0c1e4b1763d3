import hashlib
import random

import polars as pl
import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from passport.jobs.models import Job
from tests.conftest import analysed, work
from tests.samples import plain_csv


def post(api, battery, content, name="test.csv"):
    return api.post(
        "/api/v1/test-files/", {"battery": battery.pk, "file": SimpleUploadedFile(name, content)}
    )


def test_an_upload_is_stored_before_the_reply_and_analysed_after_it(api, cell):
    reply = post(api, cell, plain_csv())
    url = f"/api/v1/test-files/{reply.json()['id']}/"
    assert (reply.status_code, reply.json()["state"], reply.json()["result"]) == (
        202,
        "queued",
        None,
    )
    assert reply.json()["sha256"] == hashlib.sha256(plain_csv()).hexdigest()
    assert api.get(f"{url}original/").getvalue() == plain_csv()
    work()
    assert api.get(url).json()["result"]["capacity_ah"] == approx(2)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (random.Random(1).randbytes(5000), "binary"),
        (b"Dear colleague,\nthe results will follow.\n", "No table"),
        (b"Time (s),Current (A),Voltage (V)\n", "header but"),
    ],
    ids=["empty", "binary", "prose", "header"],
)
def test_a_bad_file_fails_alone_with_its_cause_and_is_kept(
    api, browser_of_owner, cell, content, cause
):
    analysed(cell, plain_csv())
    bad = post(api, cell, content).json()["id"]
    work()
    reply = api.get(f"/api/v1/test-files/{bad}/").json()
    assert reply["state"] == "failed" and cause in reply["error"]
    assert api.get(f"/api/v1/test-files/{bad}/original/").getvalue() == content
    assert cause in browser_of_owner.get(f"/tests/{bad}/").text
    assert "2.00 Ah" in browser_of_owner.get(cell.get_absolute_url()).text


def test_the_same_file_twice_counts_once(api, cell):
    first, again = post(api, cell, plain_csv()), post(api, cell, plain_csv(), "renamed.csv")
    assert (again.status_code, again.json()["id"]) == (200, first.json()["id"])
    assert Job.objects.count() == 1


def test_a_file_past_the_limit_is_refused_and_the_limit_named(api, cell, monkeypatch):
    monkeypatch.setenv("SECONDCHARGE_MAX_FILE_MB", "1")
    for size, status in [(1_500_000, 400), (3_000_000, 413)]:
        reply = post(api, cell, b"1" * size)
        assert reply.status_code == status and "1 MB" in reply.text
    assert not cell.test_files.exists()


def test_samples_go_to_parquet_and_the_page_has_charts(browser_of_owner, cell):
    test_file = analysed(cell, plain_csv())
    samples = pl.read_parquet(default_storage.path(test_file.result.files["samples"]))
    assert samples["Voltage / V"].max() == 4.2
    chart = browser_of_owner.get(f"/tests/{test_file.pk}/charts/trace.svg")
    assert chart["Content-Type"] == "image/svg+xml" and b"<svg" in chart.getvalue()


def test_a_files_name_stays_text_in_pages_and_headers(browser_of_owner, cell):
    test_file = analysed(cell, plain_csv(), '<img src=x>"\r\nX-Evil: 1.html')
    assert "<img src=x>" not in browser_of_owner.get(test_file.get_absolute_url()).text
    download = browser_of_owner.get(f"/tests/{test_file.pk}/original/")
    assert download["Content-Disposition"].startswith("attachment") and "X-Evil" not in download
    assert download["Content-Type"] == "application/octet-stream"
