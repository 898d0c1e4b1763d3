import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from analysis.errors import InputError
from analysis.figures import Unknown
from analysis.life.curve import curves_from_histories
from analysis.life.files import read_histories
from analysis.life.forecast import forecast
from analysis.life.history import History
from tests.server import run_command


def kneed(life, until_pct=50, temperature_c=25):
    """Loses 10 points steadily and 30 in a knee, so that it is at 60 % after `life` cycles."""
    cycle = np.linspace(0, 1.1 * life, 111)
    soh_pct = 100 - 10 * cycle / life - 30 * (cycle / life) ** 4
    seen = slice(int(np.argmax(soh_pct <= until_pct)) + 1)
    return History(f"{life} at {temperature_c}", cycle[seen], soh_pct[seen], temperature_c)


def at_the_door(soh_pct, temperature_c=None):
    return History("door", np.array([np.nan]), np.array([soh_pct]), temperature_c)


REFERENCES = [kneed(life) for life in range(800, 1300, 40)]


@given(st.integers(850, 1200))
def test_references_see_the_knee_that_a_line_misses(life):
    history = kneed(life + 0.5, until_pct=92)
    true = life - history.age
    found = forecast(history, REFERENCES, 60)
    assert found.low < true < found.high and found.cycles_left == approx(true, rel=0.04)
    assert forecast(history, REFERENCES, 60, "linear").cycles_left > 3 * true
    assert forecast(history, [], 60).cycles_left < 2 * true


def test_the_line_is_plain_arithmetic():
    history = History("a", np.array([0.0, 500, 1000]), np.array([100.0, 95, 90]))
    assert forecast(history, [], 80, "linear").cycles_left == approx(1000)
    assert forecast(history, [], 95).cycles_left == 0


def test_one_test_with_no_count_takes_the_references_of_its_temperature():
    hot = [kneed(life / 2, temperature_c=45) for life in range(800, 1300, 40)]
    mild, heated = (forecast(at_the_door(90, c), REFERENCES + hot, 60) for c in (25, 45))
    assert heated.cycles_left == approx(mild.cycles_left / 2)
    assert [c.temperature_c for c in curves_from_histories(at_the_door(90), REFERENCES + hot)] == [
        25,
        45,
    ]


def test_what_cannot_be_known_says_why():
    assert "no cycle count" in forecast(at_the_door(90), [], 60).reason
    assert isinstance(forecast(at_the_door(90), REFERENCES, 30), Unknown)
    assert (
        "no rate" in forecast(History("a", np.array([0.0, 9]), np.array([99.0, 99])), [], 60).reason
    )


def test_a_first_pass_ignores_a_recovery():
    history = History("a", np.arange(5) * 100.0, np.array([100.0, 90, 94, 86, 80]))
    assert history.cycle_at(np.array([95, 88, 79])) == approx([50, 275, np.nan], nan_ok=True)


def test_the_command_warns_of_another_temperature_and_names_a_bad_line(tmp_path):
    header, history, references = (
        "cell,nominal_ah,temperature_c,cycle,capacity_ah\n",
        tmp_path / "h.csv",
        tmp_path / "r.csv",
    )
    history.write_text(header + "007,2,45,,1.8\n")
    references.write_text(header + "r,2,25,0,2\nr,2,25,1000,1\n")
    arguments = ["forecast", history, "--references", references, "--end-soh", 70, "--json"]
    result = json.loads(run_command(*arguments).stdout)
    assert (result["forecasts"][0]["cell"], result["forecasts"][0]["cycles_left"]) == (
        "007",
        approx(400),
    )
    assert "25 °C" in result["notes"][0]
    history.write_text(header + "007,2,45,,1800\n")
    assert "line 2: capacity_ah" in run_command(*arguments).stderr


def test_a_sheet_as_people_save_it_reads_like_a_clean_one(tmp_path):
    path = tmp_path / "saved.csv"
    text = (
        "Fade\n\nCell;nominal_ah;cycle;capacity_ah\nZelle\xa0ü;2,5;0;2,5\nZelle ü "
        ";2,5;900;2,0\nTotal;5;900;4,5\n"
    )
    path.write_bytes(text.encode("cp1252"))
    (history,) = read_histories(path)
    assert (history.name, history.soh_pct.tolist()) == ("Zelle ü", [100, 80])
    path.write_bytes(text.replace("Zelle", "Ячейка").encode("cp1251", "ignore"))
    with pytest.raises(InputError, match="Line 4 is in an unknown encoding"):
        read_histories(path)
