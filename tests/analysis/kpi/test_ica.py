import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from analysis import characterise
from analysis.kpi.ica import differential_voltage, incremental_capacity, peaks_of
from analysis.plans.steps import Step, rest
from analysis.simulator import tester
from analysis.simulator.cell import CellModel
from tests.samples import ramps, recording_of


@given(st.integers(60, 20_000))
def test_area_and_peaks_do_not_depend_on_the_logging_rate(rows):
    # Plateaus of 1 Ah at 3.6 V and 2 Ah at 3.9 V, on a slope of 1 Ah/V.
    fine_v = np.linspace(3.3, 4.2, 5000)
    fine_ah = fine_v + sum(
        ah / (1 + np.exp((at - fine_v) / 0.015)) for at, ah in [(3.6, 1), (3.9, 2)]
    )
    passed_ah = np.linspace(0, np.ptp(fine_ah), rows)
    voltage_v, ah_per_v = incremental_capacity(
        passed_ah, np.interp(passed_ah, fine_ah - fine_ah[0], fine_v)
    )
    assert np.trapezoid(ah_per_v, voltage_v) == approx(3.9, rel=1e-4)
    assert [v for v, _ in peaks_of(voltage_v, ah_per_v)] == approx([3.6, 3.9], abs=0.005)


def test_differential_voltage_is_the_slope():
    assert differential_voltage(np.array([0, 2.0]), np.array([4.1, 3.0]))[1] == approx(1.1 / 2)


def test_a_voltage_that_turns_back_keeps_the_area():
    # https://github.com/be-smith/navani/issues/15
    voltage_v, ah_per_v = incremental_capacity(np.arange(4.0), np.array([3.60, 3.65, 3.62, 3.70]))
    assert np.trapezoid(ah_per_v, voltage_v) == approx(3, rel=1e-4) and ah_per_v.min() >= 0


def test_a_rest_has_no_derivative_and_says_why():
    # https://github.com/datalab-org/datalab/pull/161
    curves = characterise(recording_of(ramps((3600, 0, 3.7, 3.7)))).curves
    assert all(
        "nothing to differentiate" in curves[n].reason
        for n in ("charge_ica", "discharge_ica", "dva")
    )


def test_a_taper_stays_in_the_curve_and_is_no_peak():
    # https://github.com/jepegit/cellpy/issues/307
    steps = [rest(60), Step(1, until_v=4.15, hold_until_a=0.05)]
    found = characterise(tester.run([CellModel.with_resistance(2, 0.08)], steps, soc=0.02))
    curve = found.curves["charge_ica"]
    assert np.trapezoid(curve.y, curve.x) == approx(found.to_json()["charge_ah"], rel=1e-4)
    assert curve.peaks and max(v for v, _ in curve.peaks) < 4.1
