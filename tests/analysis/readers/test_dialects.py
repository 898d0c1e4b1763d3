"""A simulated test reads back the same, whoever wrote it and however it was saved."""

import json
import os
import random
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from analysis import InputError, Ratings, characterise, read
from analysis.bdf import bdf_table
from analysis.plans.steps import Step, rest
from analysis.simulator import tester
from analysis.simulator.cell import CellModel
from tests import needs
from tests.analysis.readers.dialects import LAYOUTS, PACKINGS, SAVINGS, written_as
from tests.samples import simulated_csv

ROUNDS = int(os.environ.get("MUTATIONS", "25"))


def simulated(size_ah=2.5):
    steps = [
        rest(30),
        Step(size_ah, until_v=4.15),
        rest(300),
        Step(-size_ah / 2, until_v=3),
        rest(60),
    ]
    return tester.run([CellModel.with_resistance(size_ah, 0.06 / size_ah)], steps, interval_s=180)


def read_content(content):
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "file").write_bytes(content)
        return read(Path(folder) / "file")


def assert_same(content, sheet, original):
    recording = read_content(content)
    assert recording.time_s == approx(original.time_s, abs=0.01)
    assert recording.current_a == approx(original.current_a, abs=1e-6)
    assert recording.voltage_v == approx(original.voltage_v, abs=1e-6)
    assert recording.format == sheet.format
    assert characterise(recording).to_json()["doubts"] == []


@pytest.mark.parametrize("packing", PACKINGS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_dialect_in_every_container(layout, packing):
    sheet = written_as(layout, original := simulated())
    assert_same(PACKINGS[packing](sheet), sheet, original)


@settings(max_examples=250)
@given(
    st.sampled_from(sorted(LAYOUTS)),
    st.lists(st.sampled_from(sorted(SAVINGS)), unique=True, min_size=1, max_size=3),
    st.sampled_from([0.25, 2.5, 94]),
)
def test_however_it_is_saved(layout, savings, size_ah):
    sheet = written_as(layout, original := simulated(size_ah))
    for name in sorted(savings, key=list(SAVINGS).index):
        sheet = SAVINGS[name](sheet)
    assert_same(sheet.text(), sheet, original)


@pytest.mark.parametrize("kind", ["csv", "parquet"])
def test_a_bdf_export_reads_back_with_the_same_figures_and_its_label(kind, tmp_path):
    ratings = Ratings(2.5, 6, 8.3)
    first = characterise(read_content(simulated_csv((2.2, 0.03), (2.0, 0.05))), ratings)
    getattr(bdf_table(first), f"write_{kind}")(tmp_path / "export")
    again = characterise(read(tmp_path / "export"), ratings).to_json()
    assert (again["format"], again["simulated"], len(again["cells"]), again["doubts"]) == (
        "bdf",
        True,
        2,
        [],
    )
    for name, figure in first.to_json()["figures"].items():
        assert again["figures"][name]["value"] == approx(figure["value"]), name


def test_analysts_get_a_pandas_view():
    table = read_content(simulated_csv((2.2, 0.03), (2.0, 0.05))).to_pandas()
    assert (table.cell_1_voltage_v + table.cell_2_voltage_v).tolist() == approx(
        table.voltage_v.tolist(), abs=0.0011
    )


def mutated(content, rng):
    at, other = sorted(rng.randrange(len(content)) for _ in range(2))
    if rng.random() < 0.3:
        at = rng.randrange(min(200, len(content)))
    junk = rng.choice(
        [b'"', b"\n", b",", b"\0", b"-", b"1e999", b"nan", b"9" * 30, b"\xff", b":", b"\r"]
    )
    return rng.choice(
        [
            content[:at],
            content[at:],
            content[:at] + content[other:],
            content[:other] + content[at:],
            content[:at] + junk + content[at:],
            content[:at] + rng.randbytes(8) + content[at + 8 :],
            content.replace(rng.choice([b"0", b".", b",", b"3", b"\n"]), rng.choice([junk, b""])),
        ]
    )


def survives(content, seed, rounds):
    """Any exception but InputError fails the test, as does a number that JSON cannot hold."""
    rng, outcomes = random.Random(seed), []
    for _ in range(rounds):
        try:
            result = characterise(
                read_content(mutated(content, rng)), rng.choice([None, Ratings(2.5, 3, 4.15)])
            )
            outcomes.append(json.dumps(result.to_json(), allow_nan=False))
        except InputError as refusal:
            outcomes.append(str(refusal))
    return outcomes


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_damaged_file_gives_a_result_or_a_clear_refusal(layout):
    sheet = written_as(layout, simulated())
    outcomes = survives(sheet.text(), layout, ROUNDS) + survives(PACKINGS["xlsx"](sheet), layout, 3)
    assert all(len(outcome) > 15 for outcome in outcomes)


@pytest.mark.parametrize(
    "name",
    [
        "neware/TestFile.nda",
        "neware/TESTCELL0001-B2-2025-M50T_NewareNDA_Investigation.ndax",
        "biologic/jdb11-1_c3_gcpl_5cycles_2V-3p8V_C-24_data_C09.mpr",
        "arbin/20210210_FC_01_cc_01.res",
    ],
)
def test_so_does_a_damaged_binary_file(name):
    assert all(
        len(outcome) > 15
        for outcome in survives(needs.cycler_file(name).read_bytes(), name, ROUNDS // 5)
    )
