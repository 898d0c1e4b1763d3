"""Hassini et al. 2024, section 3, with 3.2 kWh for the misprinted 3.6 of Table 7."""

from dataclasses import replace

from pytest import approx

from analysis.datasheet import Datasheet
from analysis.figures import Figure, Source, Unknown
from analysis.matching.applications import APPLICATIONS
from analysis.matching.suitability import assess

I3 = Datasheet(
    nominal_ah=94,
    nominal_v=44.2,
    energy_wh=4100,
    discharge_power_w=42_000,
    mass_kg=28,
    volume_l=18.4,
    min_temperature_c=-40,
    max_temperature_c=60,
    cycle_life=8026,
    cycle_life_end_pct=100 * 2.5 / 4.1,
)
TABLE_7 = {
    "energy_wh": Figure(3200, "Wh", Source.MEASURED),
    "discharge_power_50_w": Figure(38_600, "W", Source.MEASURED),
    "charge_power_50_w": Figure(28_100, "W", Source.MEASURED),
    "efficiency_pct": Figure(91, "%", Source.MEASURED),
}
USES = {application.key: application for application in APPLICATIONS}
CHARGER = USES["mobile-charger-10-kwh"]


def failed(suitability):
    return [criterion.name for criterion in suitability.criteria if criterion.met is False]


def test_table_7():
    found = assess(TABLE_7, I3, CHARGER)
    parts = {name: part.value for name, part in found.soh.parts.items()}
    expected = {"energy": 43.75, "discharge power": 91.5, "charge power": 65.4, "efficiency": 87.2}
    assert parts == approx(expected, abs=0.05)
    assert (found.verdict, found.count, found.soh.limit) == ("suitable", 4, "energy")
    assert found.soh.overall.value == approx(43.75)


def test_life_is_what_remains_and_not_the_eleven_years_from_new():
    life = assess(TABLE_7, I3, CHARGER).life
    assert life.cycles.value == approx(0.4375 * 8026)
    assert life.years.value == approx(4.8, abs=0.05)
    assert life.years.source == "estimated"


def test_life_is_capped_by_the_calendar():
    life = assess(TABLE_7, I3, replace(CHARGER, cycles_per_day=0.1)).life
    assert (life.years.value, life.cycles.value) == approx((15, 15 * 36.5))


def test_figure_13():
    forklift = assess(TABLE_7, I3, USES["forklift"])
    offers = {criterion.name: criterion.offer for criterion in forklift.criteria}
    assert (forklift.verdict, forklift.count) == ("suitable", 11)
    assert (offers["mass"], offers["volume"]) == ("308 kg", "202.4 L")
    assert failed(assess(TABLE_7, I3, USES["mobile-charger"])) == ["mass"]
    assert failed(assess(TABLE_7, I3, USES["drone"])) == ["mass", "volume", "temperature"]
    assert failed(assess(TABLE_7, I3, USES["e-bike"])) == ["mass", "volume"]


def test_an_untested_battery_needs_data_unless_it_cannot_fit_anyway():
    untested = dict.fromkeys(TABLE_7, Unknown("Not tested."))
    assert assess(untested, I3, CHARGER).verdict == "needs_data"
    assert assess(untested, I3, CHARGER).reason == "Not tested."
    assert assess(untested, I3, USES["drone"]).verdict == "unsuitable"


def test_a_bare_datasheet_gives_no_verdict_no_life_and_only_an_upper_bound():
    found = assess(TABLE_7, Datasheet(94, 44.2), CHARGER)
    assert (found.verdict, found.reason) == (
        "needs_data",
        "Enter on its type: mass, volume, temperature.",
    )
    assert found.soh.is_upper_bound and "leaves out discharge power" in found.soh.overall.basis
    assert "no cycle life" in found.life.years.reason
