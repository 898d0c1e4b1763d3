import numpy as np
import pytest
from pytest import approx

from analysis import characterise
from analysis.kpi.throughput import integrate
from tests.samples import CYCLE, RATINGS, ramps, recording_of

HOUR_AT_2_A = ramps((3600, -2, 4.1, 3.0), every_s=60)


def test_a_rest_first_logged_a_minute_late_adds_no_charge():
    rows = [(0, -10, 4.0, 1), (360, -10, 3.9, 1), (420, 0, 3.95, 2), (480, 0, 3.96, 2)]
    assert integrate(recording_of(rows)).discharge_ah == approx(10 * 360 / 3600)


def test_a_pause_between_steps_adds_no_charge():
    rows = [(0, 1, 3.7, 1), (3600, 1, 3.9, 1), (90000, 2, 3.9, 2), (91790, 2, 4.0, 2)]
    recording = recording_of(rows, step_time_s=np.array([0, 3600, 10, 1800.0]))
    assert integrate(recording).charge_ah == approx(1 + 1)


def test_the_testers_offset_at_rest_is_not_charge():
    rows = ramps((360, -30, 4.0, 3.9), (36000, 0.01, 3.95, 3.95))
    assert integrate(recording_of(rows)).charge_ah == 0


@pytest.mark.parametrize("offset_ah", [0, 0.88])
def test_a_counter_that_agrees_is_preferred_wherever_it_started(offset_ah):
    counter = offset_ah + np.linspace(0, 2.00412, len(HOUR_AT_2_A)).round(5)
    found = integrate(recording_of(HOUR_AT_2_A, counters_ah=(counter,)))
    assert (found.discharge_ah, found.notes) == (approx(2.00412), ())


def test_a_counter_that_disagrees_is_a_doubt_that_gives_both_values():
    counter = np.linspace(0, 1.5, len(HOUR_AT_2_A))
    found = integrate(recording_of(HOUR_AT_2_A, counters_ah=(counter,)))
    (note,) = found.notes
    assert found.discharge_ah == approx(2)
    assert note.doubt and "2.00 Ah" in note.text and "1.50 Ah" in note.text


@pytest.mark.parametrize("rest_s", [60, 300, 7200])
def test_a_rest_that_was_not_logged_adds_no_charge_and_is_a_doubt(rest_s):
    rows = [row for row in ramps(CYCLE[1], (rest_s, 0, 4.19, 4.19), CYCLE[3]) if row[1]]
    found = characterise(recording_of(rows), RATINGS).to_json()
    assert found["capacity_ah"] == approx(2, abs=2 * 11 / 3600)
    assert "taken as rest" in found["doubts"][0]


def test_a_load_first_logged_one_interval_late_keeps_that_interval():
    rows = [(0, 0, 4.2, 1), *((60 * n, -2, 4.2 - n / 50, 2) for n in range(1, 61))]
    assert integrate(recording_of(rows)).discharge_ah == approx(2)
