import numpy as np
from pytest import approx

from analysis import characterise
from analysis.curves import Curve
from analysis.datasheet import Datasheet
from analysis.figures import Conditions, Figure, Source, Unknown
from analysis.kpi.fade import fade_findings, is_unlike
from analysis.kpi.self_discharge import daily_drop, self_discharge
from analysis.quantities import TESTED
from tests.samples import CYCLE, RATINGS, ramps, recording_of

DAY_S = 86400


def faded(conditions, **datasheet):
    values = {"capacity_ah": 84.6, "energy_wh": 3200, "resistance_10s_ohm": 0.0013}
    tested = dict.fromkeys(TESTED, Unknown("")) | {
        name: Figure(value, "", Source.MEASURED, conditions) for name, value in values.items()
    }
    return fade_findings(tested, Datasheet(94, 44.2, 4100, **datasheet))


def test_both_of_quinards_states_of_health_and_the_papers_densities():
    found = faded(Conditions(), resistance_ohm=0.001, mass_kg=28, volume_l=18.4)
    assert (found["soh_pct"].value, found["soh_resistance_pct"].value) == approx(
        (90, 100 * (2 - 1.3))
    )
    values = [found[n].value for n in ("energy_wh_per_kg", "energy_wh_per_l", "energy_fade_pct")]
    assert values == approx([114, 174, 22], abs=0.5)


def test_fade_is_flagged_where_the_conditions_differ_or_are_unknown():
    rating = {"rating_c_rate": 1 / 3, "rating_temperature_c": 25}
    unlike = faded(Conditions(temperature_c=10, c_rate=1), **rating)["energy_fade_pct"]
    assert is_unlike(unlike) and "at 1 C, rated at 0.33 C and at 10 °C" in unlike.basis
    assert faded(Conditions(temperature_c=26, c_rate=0.3), **rating)["energy_fade_pct"].basis == ""
    assert "not both known" in faded(Conditions(c_rate=1))["energy_fade_pct"].basis


def test_efficiency_by_soc_its_mean_and_the_heat():
    found = characterise(recording_of(ramps(*CYCLE)), RATINGS)
    assert found.curves["efficiency"].at(50) == approx(100 * 3.55 / 3.7, rel=1e-4)
    assert found.findings["mean_efficiency_pct"].value == approx(100 * 3.55 / 3.7, rel=1e-3)
    assert found.findings["heat_per_cycle_wh"].value == approx(7.4 - 7.1)


def test_a_weeks_rest_gives_the_daily_drop_and_two_days_do_not():
    def drop(days):
        steps = (DAY_S, 0, 4.05, 4.0), (days * DAY_S, 0, 4.0, 4.0 - 0.002 * days)
        return characterise(recording_of(ramps(*steps, every_s=3600))).findings[
            "voltage_drop_v_per_day"
        ]

    assert drop(7).value == approx(0.002, rel=0.01)
    assert "a week or more" in drop(1).reason


def test_a_daily_drop_is_read_on_the_ocv_curve_unless_it_is_flat_or_too_small():
    def curve(empty_v):
        return Curve(np.array([0, 100.0]), np.array([empty_v, 4.01]), Source.MEASURED)

    drop = daily_drop(4.0, 3.99, 20, 0.001)
    assert self_discharge(drop, curve(3.01)).value == approx(30 * (0.01 / 20) / (1 / 100))
    assert "too flat" in self_discharge(drop, curve(3.98)).reason
    assert "too little to measure" in daily_drop(4.0, 3.999, 20, 0.001).reason
    assert "rose" in daily_drop(3.9, 4.0, 20, 0.001).reason
