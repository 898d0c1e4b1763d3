from dataclasses import replace

import numpy as np
from pytest import approx

from analysis import Ratings, characterise, read
from analysis.circuit import lagged_currents_a
from analysis.plans.reference import Subject, plan, steps_of
from analysis.plans.steps import Step, rest
from analysis.simulator import tester
from analysis.simulator.cell import LFP_OCV, CellModel
from tests import needs

LFP = CellModel.with_resistance(55, 0.002)
STEPS = steps_of(plan(Subject(60, 3.2, 2.5, 3.65), "short"))
RATINGS = Ratings(60, 2.5, 3.65)


def test_a_pulse_test_that_stops_early_keeps_its_results_and_lists_the_gaps():
    # https://github.com/TRI-AMDD/beep/pull/213
    stopped = [*STEPS[: 6 + 3 * 6 + 2], Step(-60, 4)]
    summary = characterise(tester.run([LFP], stopped, ocv=LFP_OCV), RATINGS).to_json()
    assert (
        "6 of the 7 pulses gave a 10 s resistance. There is none near 10, 20, 30, 40, 50 % SOC."
        in summary["notes"]
    )
    assert summary["capacity_ah"] and summary["figures"]["discharge_power_80_w"]["value"]


def test_voltage_spikes_are_flagged_and_change_no_resistance():
    # https://github.com/BatParDeveloperTeam/BatPar/issues/2
    clean = characterise(recording := tester.run([LFP], STEPS, ocv=LFP_OCV), RATINGS)
    pulses = clean.pulses.row[clean.pulses.duration_s == 10]
    voltage_v = recording.voltage_v.copy()
    spiked = [pulses[2] + 9, pulses[5] - 1, pulses[8] + 4, pulses[8] - 9]
    voltage_v[spiked] += [0.3, -0.2, 0.5, -0.9]
    found = characterise(replace(recording, voltage_v=voltage_v), RATINGS)
    assert found.pulses.resistance_ohm[10] == approx(
        clean.pulses.resistance_ohm[10], rel=0.02, nan_ok=True
    )
    assert "Ignored 4 single-sample spikes" in " ".join(found.to_json()["notes"])
    assert "pulses gave a 10 s resistance" in " ".join(found.to_json()["notes"])
    assert found.findings["capacity_ah"].value == clean.findings["capacity_ah"].value


def test_a_fast_charge_that_meets_the_limit_does_not_reset_the_state_of_charge():
    steps = [
        Step(2, until_v=4.15, hold_until_a=0.05),
        rest(600),
        Step(-2, until_v=2.7),
        Step(6, until_v=4.15),
    ]
    summary = characterise(
        tester.run([CellModel.with_resistance(2, 0.04)], steps), Ratings(2, 2.7, 4.15)
    ).to_json()
    last = summary["phases"][-1]
    assert last["end_soc_pct"] == approx(100 * last["passed_ah"] / summary["capacity_ah"], abs=0.1)


def test_an_rc_pair_follows_its_step_response():
    time_s = np.array([0, 1, 2.5, 10, 11, 40])
    lagged_a = lagged_currents_a(time_s, np.full(6, 3.0), np.array([8.0]))
    assert lagged_a[:, 0] == approx(3 * (1 - np.exp(-time_s / 8)))


def test_the_circuit_predicts_the_real_leaf_cells_pulses_that_were_left_out():
    found = characterise(read(needs.cycler_file("bitrode/cell-low-current-hppc-25c-2.csv")))
    assert found.findings["circuit_pulse_error_v"].value < 0.020
    assert len(found.curves["ocv"].x) == len(found.curves["discharge_resistance"].x) == 10


def test_the_real_hg2_cells_ica_has_its_capacity_as_area():
    found = characterise(read(needs.cycler_file("digatron/549_C20DisCh.csv")))
    curve = found.curves["discharge_ica"]
    assert np.trapezoid(curve.y, curve.x) == approx(2.7782, rel=0.001)
    assert len(curve.peaks) >= 3 and "Pseudo-OCV" in found.curves["ocv"].basis
