from pytest import approx

from analysis.figures import Figure, Source
from analysis.kpi.assembly import Assembly, assembly_findings
from analysis.kpi.spread import spread_findings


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
