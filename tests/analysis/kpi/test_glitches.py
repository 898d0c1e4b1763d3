import numpy as np
import pytest
from pytest import approx

from analysis import characterise
from tests.samples import CYCLE, RATINGS, ramps, recording_of

AT_REST, IN_DISCHARGE = 760, 900


def summary(row, current_a, response_v=0.0):
    rows = np.array(ramps(*CYCLE))
    rows[row, 1] = current_a
    rows[row, 2] += response_v
    return characterise(recording_of(rows), RATINGS).to_json()


@pytest.mark.parametrize(
    ("row", "current_a"), [*((IN_DISCHARGE, a) for a in (-9999, -20, 0, 40)), (AT_REST, -999.9)]
)
def test_one_sample_of_current_that_the_voltage_ignores_is_left_out(row, current_a):
    found = summary(row, current_a)
    assert (found["capacity_ah"], found["discharge_ah"]) == approx((2, 2))
    assert "spike of current" in found["notes"][0] and not found["doubts"]


def test_one_sample_of_current_that_moves_the_voltage_did_flow():
    assert summary(AT_REST, -5, response_v=-0.1)["discharge_ah"] == approx(2 + 5 * 10 / 3600)


def test_a_longer_surge_in_the_discharge_is_a_doubt():
    assert "leaps to 20 A" in summary(slice(IN_DISCHARGE, IN_DISCHARGE + 2), -20)["doubts"][0]
