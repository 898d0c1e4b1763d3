from pytest import approx

from analysis import Ratings, characterise
from analysis.figures import Conditions, Figure, Source
from analysis.kpi.assembly import Assembly, assembly_findings
from analysis.kpi.spread import spread_findings, spread_table
from analysis.plans.steps import Step, rest
from analysis.simulator import tester
from analysis.simulator.cell import CellModel


def part(ah, ohm, source=Source.MEASURED):
    values = {
        "capacity_ah": ah,
        "energy_wh": ah * 3.6,
        "resistance_10s_ohm": ohm,
        "ocv_50_v": 3.7,
        "discharge_power_50_w": 2.7 * (3.7 - 2.7) / ohm,
    }
    return {name: Figure(value, "", source) for name, value in values.items()}


def test_a_string_follows_its_weakest_cell():
    found = assembly_findings(Assembly([part(90, 0.001), part(80, 0.002)], 2, 1, 2.7, 4.2))
    assert found["capacity_ah"].value == 80
    assert found["energy_wh"].value == approx(2 * 80 * 3.6)
    assert found["resistance_10s_ohm"].value == approx(0.003)
    assert found["discharge_power_50_w"].value == approx(500 * (2.7 + (3.7 - 500 * 0.001)))


def test_parallel_cells_add_up():
    parts = [part(30, 0.002), part(28, 0.002), part(31, 0.002), part(25, 0.002)]
    found = assembly_findings(Assembly(parts, 2, 2, 2.7, 4.2))
    assert found["capacity_ah"].value == 31 + 25
    assert found["resistance_10s_ohm"].value == approx(0.002)


def test_a_module_with_an_untested_cell_has_no_figure_and_says_so():
    parts = [part(90, 0.001), {}, part(91, 0.001)]
    assert (
        "Only 2 of its 3"
        in assembly_findings(Assembly(parts, 3, 1, 2.7, 4.2))["capacity_ah"].reason
    )
    assert (
        "Only 2 of 3" in spread_findings(parts, 3, one_test=False)["worst_cell_capacity_ah"].reason
    )


def test_one_simulated_cell_makes_the_module_simulated():
    parts = [part(80, 0.001), part(90, 0.001, Source.SIMULATED)]
    assert assembly_findings(Assembly(parts, 2, 1, 2.7, 4.2))["capacity_ah"].source == "simulated"


def test_dispersion_is_deviation_over_mean_and_the_worst_cell_is_named():
    found = spread_findings([part(100, 1), part(90, 1), part(110, 1)], 3, one_test=False)
    assert found["capacity_dispersion_pct"].value == approx(100 * 10 / 100)
    assert (found["worst_cell_capacity_ah"].value, found["worst_cell_capacity_ah"].basis) == (
        90,
        "Cell 2.",
    )


def test_table_4_names_the_outliers_on_the_bad_side_only():
    milliohms = (1.72, 2.73, 0.93, 1.10, 0.95, 1.12, 0.97, 1.14, 1.93, 0.92, 1.13, 0.96)
    capacity, _, resistance = spread_table(
        [part({10: 84.2, 11: 99}.get(n, 92 + n % 3), m / 1000) for n, m in enumerate(milliohms)],
        one_test=False,
    )
    assert (capacity.outliers, capacity.worst_cell, capacity.median) == ([11], 11, 93)
    assert (resistance.outliers, resistance.worst_cell) == ([1, 2, 9], 2)


def test_what_the_spread_strands_and_what_a_new_cell_would_gain():
    found = assembly_findings(
        Assembly([part(ah, 0.001) for ah in (90, 70, 85, 95)], 4, 1, 2.7, 4.2)
    )
    assert found["stranded_energy_wh"].value == approx((20 + 15 + 25) * 3.6)
    assert found["soc_window_pct"].value == approx(100 * 70 / 85)
    assert found["replacing_gain_wh"].value == approx(4 * (85 - 70) * 3.6)


def test_one_string_test_foretells_what_balancing_and_replacing_really_gain():
    def string(capacities_ah, socs):
        cells = [CellModel.with_resistance(ah, 0.001) for ah in capacities_ah]
        recording = tester.run(cells, [rest(60), Step(-30, until_v=3.0)], soc=socs)
        return characterise(recording, Ratings(90, 3 * 3.0, 3 * 4.15)).findings

    now = string([90, 84, 90], [1, 0.94, 0.98])
    for gain, mended in [
        ("balancing_gain_wh", string([90, 84, 90], [1, 1, 1])),
        ("replacing_gain_wh", string([90, 90, 90], [1, 1, 0.98])),
    ]:
        assert now[gain].value == approx(
            mended["energy_wh"].value - now["energy_wh"].value, rel=0.15
        )


def test_a_whole_does_not_borrow_the_temperature_of_one_part():
    parts = [
        {"capacity_ah": Figure(ah, "Ah", Source.MEASURED, Conditions(temperature_c=c))}
        for ah, c in [(49, 25), (36, 0)]
    ]
    capacity = assembly_findings(Assembly(parts, 2, 1, 3, 4.2))["capacity_ah"]
    assert (capacity.value, capacity.conditions.temperature_c) == (36, None)
    assert "one temperature" in capacity.basis
