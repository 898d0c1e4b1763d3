import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from analysis import Ratings, characterise
from analysis.plans.steps import Step, rest
from analysis.simulator import tester
from analysis.simulator.cell import LFP_OCV, CellModel
from tests.samples import CYCLE, RATINGS, ramps, recording_of

CHARGE, TOP_REST, DISCHARGE = CYCLE[1:4]


def findings(*steps, ratings=RATINGS):
    return characterise(recording_of(ramps(*steps)), ratings).findings


def test_a_full_discharge_gives_capacity_energy_and_efficiency():
    found = findings(*CYCLE)
    assert found["capacity_ah"].value == approx(2 * 1)
    assert found["energy_wh"].value == approx(2 * (4.1 + 3.0) / 2)
    assert found["efficiency_pct"].value == approx(100 * 7.1 / 7.4)
    assert found["capacity_ah"].conditions.c_rate == approx(2 / 2.5)
    assert found["capacity_ah"].source == "measured"


@pytest.mark.parametrize(
    ("steps", "reason"),
    [
        ([CHARGE, TOP_REST, (1800, -2, 4.1, 3.5)], "No discharge reached the lower limit of 3 V"),
        ([(60, 0, 3.8, 3.8), (1800, -2, 3.7, 3.0)], "never shown to be full"),
        ([CHARGE, (900, -2, 4.1, 3.8), (60, 0, 3.9, 3.9), (2700, -2, 3.8, 3)], "without a break"),
        ([CHARGE, (900, -4, 4.1, 3.6), (1800, -2, 3.7, 3.0)], "at one current"),
        ([(60, 0, 3.9, 3.9), (10, 9, 4.1, 4.2), (1800, -2, 3.8, 3.0)], "never shown to be full"),
        ([CHARGE], "no discharge"),
    ],
)
def test_a_partial_discharge_is_never_called_a_capacity(steps, reason):
    assert reason in findings(*steps)["capacity_ah"].reason


def test_a_rest_close_to_the_upper_limit_counts_as_full_with_a_note():
    result = characterise(recording_of(ramps(TOP_REST, DISCHARGE)), RATINGS)
    assert result.findings["capacity_ah"].value == approx(2)
    assert any("No charge precedes" in note.text for note in result.notes)


def test_charge_drawn_below_the_lower_limit_does_not_count():
    found = findings(CHARGE, TOP_REST, (3600, -2, 4.0, 2.0))
    assert found["capacity_ah"].value == approx(2 * (4.0 - 3.0) / (4.0 - 2.0))


def test_the_last_discharge_is_the_headline_and_a_drift_is_noted():
    result = characterise(recording_of(ramps(*CYCLE, TOP_REST, (3240, -2, 4.1, 3.0))), RATINGS)
    assert result.findings["capacity_ah"].value == approx(1.8)
    assert any("differ by 10.0 %" in note.text for note in result.notes)


def test_no_efficiency_comes_from_a_charge_that_does_not_close_the_cycle():
    found = findings((3600, 1, 3.7, 4.2), TOP_REST, DISCHARGE)
    assert "no full discharge with a matching full charge" in found["efficiency_pct"].reason


@pytest.mark.parametrize(("soc", "until_v"), [(1, 3.55), (0.6, 3.0), (0.08, 2.7)])
def test_without_limits_a_partial_discharge_is_still_no_capacity(soc, until_v):
    steps = [rest(60), Step(-1, until_v=until_v)]
    recording = tester.run([CellModel.with_resistance(2, 0.03)], steps, soc=soc)
    assert characterise(recording).to_json()["capacity_ah"] is None


def test_lfp_is_full_at_rest_far_below_its_charge_limit():
    steps = [rest(60), Step(-1, until_v=2.5)]
    recording = tester.run([CellModel.with_resistance(2, 0.02)], steps, ocv=LFP_OCV, soc=0.992)
    found = characterise(recording, Ratings(2, 2.5, 3.65)).findings
    assert found["capacity_ah"].value == approx(2 * 0.992, rel=0.005)


@given(st.floats(0.01, 300), st.floats(0.1, 2), st.sampled_from([5, 30, 60]))
def test_capacity_is_current_times_time_at_any_size_and_logging_rate(size_ah, c_rate, interval_s):
    current_a = size_ah * c_rate
    steps = [rest(30), Step(-current_a, until_v=3.0), rest(300)]
    cell = CellModel.with_resistance(size_ah, 0.05 / size_ah)
    recording = tester.run([cell], steps, soc=1, interval_s=interval_s)
    discharge_s = recording.time_s[-1] - 330
    found = characterise(recording, Ratings(size_ah, 3.0, 4.15)).findings
    assert found["capacity_ah"].value == approx(current_a * discharge_s / 3600)
