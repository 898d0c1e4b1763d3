from dataclasses import replace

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


def noisy(noise_a, seed, resistance_ohm=0.0):
    rows = np.array(ramps(*CYCLE, every_s=5))
    scatter_a = np.random.default_rng(seed).normal(0, noise_a, len(rows))
    rows[:, 1] += scatter_a
    rows[:, 2] += resistance_ohm * scatter_a
    return characterise(replace(recording_of(rows), step_starts=None), RATINGS).to_json()


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("noise_a", [0.015, 0.03, 0.06, 0.08])
def test_a_noisy_current_sensor_still_gives_the_capacity(noise_a, seed):
    found = noisy(noise_a, seed)
    assert found["capacity_ah"] == approx(2, rel=0.005)
    assert "averaged over" in " ".join(found["notes"])


def test_a_current_that_really_varies_is_not_averaged():
    assert "averaged over" not in " ".join(noisy(0.06, 0, resistance_ohm=0.05)["notes"])
