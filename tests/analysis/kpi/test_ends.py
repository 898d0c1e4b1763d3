"""What counts as full and as empty when the log is not what the battery did."""

import numpy as np
import pytest
from pytest import approx

from analysis import Ratings, characterise
from tests.samples import CYCLE, RATINGS, ramps, recording_of

CHARGE, TOP_REST, DISCHARGE, LOW_REST = CYCLE[1:5]
HALF = (1800, -2, 4.1, 3.55)
LFP = Ratings(2, 2.5, 3.65)
LFP_DISCHARGE = ((3000, -2, 3.3, 3.2), (600, -2, 3.2, 2.5))


def summary(rows, ratings=RATINGS, **extra):
    return characterise(recording_of(rows, **extra), ratings).to_json()


def says(found, words, where="notes"):
    return words in " ".join(found[where])


@pytest.mark.parametrize("ratings", [RATINGS, Ratings(2.5)])
@pytest.mark.parametrize("lost", [(10, -2, 0, 0), (300, -2, 0.4, 0.1)])
def test_a_lead_that_comes_off_is_not_an_empty_battery(lost, ratings):
    found = summary(ramps(CHARGE, TOP_REST, HALF, lost), ratings)
    assert found["capacity_ah"] is None and says(found, "lead comes off")


def test_a_lead_that_floats_just_below_the_limit_is_not_an_empty_battery():
    assert summary(ramps(CHARGE, TOP_REST, HALF, (10, -2, 2.7, 2.7)))["capacity_ah"] is None


def test_a_cells_lead_that_comes_off_does_not_empty_the_string():
    rows = np.array(ramps(CHARGE, TOP_REST, HALF))
    cells_v = rows[:, 2].copy(), np.append(rows[:-1, 2], 0.5)
    rows[:, 2] *= 2
    assert summary(rows, Ratings(2.5, 6, 8.4), cell_voltages_v=cells_v)["capacity_ah"] is None


def test_the_discharge_before_a_lost_lead_still_counts():
    assert summary(ramps(*CYCLE, TOP_REST, HALF, (10, -2, 0, 0)))["capacity_ah"] == approx(2)


@pytest.mark.parametrize("rest", [(30, 0, 3.41, 3.4), (900, 0, 3.45, 3.39)])
def test_a_part_charged_lfp_cell_is_not_full_while_its_voltage_relaxes(rest):
    assert summary(ramps((3600, 1, 3.2, 3.46), rest, *LFP_DISCHARGE), LFP)["capacity_ah"] is None


def test_a_charge_short_of_the_limit_is_full_if_the_voltage_stays_up():
    found = summary(ramps((7200, 1, 3.2, 3.6), (1800, 0, 3.46, 3.45), *LFP_DISCHARGE), LFP)
    assert found["capacity_ah"] == approx(2)
    assert says(found, "not seen to reach") and not says(found, "No charge precedes")


def test_a_charge_that_tapered_just_short_of_the_limit_needs_no_long_rest():
    taper = [(7200 + 10 * n, 0.97**n, 3.6, 1) for n in range(1, 100)]
    after = [(8200 + t, *row) for t, *row in ramps((30, 0, 3.58, 3.57), *LFP_DISCHARGE)]
    assert summary(ramps((7200, 1, 3.2, 3.6)) + taper + after, LFP)["capacity_ah"] == approx(2)


def test_a_discharge_after_a_hasty_charge_is_in_doubt_beside_a_proper_one():
    slow, hasty = (36000, 0.2, 3.2, 4.2), (1260, 4, 3.4, 4.2)
    found = summary(ramps(slow, TOP_REST, DISCHARGE, LOW_REST, hasty, (2520, -2, 3.9, 3.0)))
    assert says(found, "it gave 2.00 Ah", "doubts") and not says(found, "not settled")


def at_fixed_interval(every_s, last_v=3.0):
    steps = CHARGE, TOP_REST, (3400, -2, 4.1, 3.45), (230, -2, 3.45, last_v), (900, 0, 3.5, 3.5)
    return [row for row in ramps(*steps) if row[0] % every_s == 20]


def test_a_cut_off_between_two_rows_counts_with_its_uncertainty():
    found = summary(at_fixed_interval(90))
    assert found["capacity_ah"] == approx(2 * 3630 / 3600, abs=2 * 90 / 3600)
    assert says(found, "within about 50.00 mAh")


@pytest.mark.parametrize(("every_s", "last_v"), [(90, 3.25), (280, 3.0)])
def test_a_cut_off_out_of_reach_or_in_too_coarse_a_log_does_not_count(every_s, last_v):
    assert summary(at_fixed_interval(every_s, last_v))["capacity_ah"] is None


def test_a_coarse_log_that_happens_to_catch_the_cut_off_is_a_doubt():
    assert says(summary(at_fixed_interval(300)), "Log more often", "doubts")
