"""Real files against their instruments' own counters."""

import json

import pytest
from pytest import approx

from analysis import Ratings, characterise, read
from tests import needs

_LISTING = needs.SHARED / "data" / "cyclers" / "expected.json"
EXPECTED = json.loads(_LISTING.read_text()) if _LISTING.exists() else {needs.LEAF_1C: {}}
DOUBTFUL = {
    "arbin/sample_data_arbin.csv",  # two rows carry current
    "biologic/Sample_data_biologic_timestamped.txt",  # the current starts inside a 6 s gap
    "landt/SINTEF__LiGrR2032__2024-04-30__25degC__Landt.csv",  # one digit of current
    "novonix/example_data.csv",  # restarted
}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_real_file_gives_its_instruments_figures(name, read_bytes):
    if name.endswith(".mpr"):
        needs.galvani()
    got = characterise(read_bytes(needs.cycler_file(name).read_bytes())).to_json()
    want = EXPECTED[name]
    assert got["format"] == want["format"]
    for key in (
        "duration_s",
        "charge_ah",
        "discharge_ah",
        "discharge_wh",
        "capacity_ah",
        "energy_wh",
    ):
        if key in want:
            assert got[key] == approx(want[key], rel=want["tolerance"], abs=1e-9), key
    for key in ("voltage_min_v", "voltage_max_v"):
        assert got[key] == approx(want[key], abs=0.0011)
    assert got["rows"] == want.get("rows", got["rows"])
    assert bool(got["doubts"]) == (name in DOUBTFUL), got["doubts"]
    if pulse := want.get("pulse") or want.get("step_onset"):
        ohm = approx(pulse["resistance_10s_ohm"], rel=pulse["tolerance"])
        near = [
            p for p in got["pulses"] if abs(p["start_s"] - pulse.get("start_s", p["start_s"])) < 5
        ]
        assert any(p["resistance_10s_ohm"] == ohm for p in near)
        cells = [cell["resistance_10s_ohm"] for cell in got["cells"]]
        assert cells == approx(pulse.get("cell_resistance_10s_ohm", []), rel=pulse["tolerance"])


def test_power_estimated_from_a_cycle_is_below_that_measured_by_pulses_on_the_same_cell():
    leaf = Ratings(33.1, 3.0, 4.2)
    cycle = characterise(read(needs.cycler_file(needs.LEAF_1C)), leaf).findings
    pulsed = characterise(
        read(needs.cycler_file("bitrode/cell-low-current-hppc-25c-2.csv")), leaf
    ).findings
    for name in ("discharge_power_50_w", "charge_power_50_w"):
        assert 0.4 < cycle[name].value / pulsed[name].value < 1
    assert cycle["ocv_50_v"].value == approx(pulsed["ocv_50_v"].value, abs=0.01)


def test_in_a_string_only_the_cell_that_emptied_has_a_capacity():
    result = characterise(read(needs.cycler_file("bitrode/module123-irdischarge-65ah-2_75c.csv")))
    capacities = [cell["capacity_ah"] for cell in result.to_json()["cells"]]
    assert capacities == [approx(54.88), None, None, None, None, None]
