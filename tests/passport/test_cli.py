import json
import shlex
import subprocess
import sys

import pytest
from pytest import approx

from tests import needs
from tests.samples import pdf_text, plain_csv
from tests.server import run_command


@pytest.fixture
def file(tmp_path):
    (tmp_path / "test.csv").write_bytes(plain_csv())
    return tmp_path / "test.csv"


def test_analyse_prints_one_json_object_and_its_notes(file):
    done = run_command("analyse", file, "--max-v", 4.2, "--min-v", 3, "--json")
    assert json.loads(done.stdout)["capacity_ah"] == approx(2)
    done = run_command("analyse", file)
    assert "Discharged in all" in done.stdout and "No lower voltage limit" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere.csv"], "Cannot open nowhere.csv"),
        (["x", "--min-v", "5", "--max-v", "4"], "must be below"),
        (["x", "--nominal-ah", "nan"], "above zero"),
    ],
)
def test_bad_input_ends_with_status_2_and_one_line(arguments, cause):
    done = run_command("analyse", *arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


def test_analyse_loads_neither_django_nor_the_plotting_library(file):
    script = (
        "import sys; from passport.cli import main; main(); "
        "print({'django', 'celery', 'matplotlib', 'pandas', 'scipy'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", script, "analyse", file], text=True)
    assert output.endswith("set()\n")


def test_an_unknown_table_is_refused_with_a_mapping_that_then_reads_and_exports_it(file):
    file.write_bytes(plain_csv(header="a,b,c,d"))
    refused, export = run_command("analyse", file), file.with_suffix(".bdf.parquet")
    suggested = shlex.split(refused.stderr.partition("then add:")[2])
    done = run_command("analyse", file, *suggested, "--export", export, "--json")
    assert (refused.returncode, json.loads(done.stdout)["discharge_ah"]) == (2, approx(2))
    assert json.loads(run_command("analyse", export, "--json").stdout)["format"] == "bdf"
    assert "exists" in run_command("analyse", export, "--export", file).stderr


def test_a_report_needs_no_server_and_never_overwrites_a_test(file):
    needs.pango()
    report = file.with_suffix(".pdf")
    for _ in range(2):
        assert run_command("analyse", file, "--min-v", 3, "--report", report).returncode == 0
    text = pdf_text(report.read_bytes())
    assert "7.10" in text and "Incremental capacity" in text and "cannot show" in text
    assert run_command("analyse", file, "--report", file).returncode == 2
    assert file.read_bytes() == plain_csv()
