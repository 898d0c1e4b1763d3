"""The one table of what a passport holds: Table 5 of Hassini et al. 2024.

The page, the PDF and the JSON all follow it. Legal bases are annexes of Regulation (EU) 2023/1542;
a data point without one is a voluntary extra. Health is not public (Annex XIII, point 4).
"""

from dataclasses import dataclass

from analysis.quantities import QUANTITIES
from passport.issuing import values as v
from passport.issuing.tiers import Tier


@dataclass(frozen=True)
class DataPoint:
    key: str
    label: str
    legal_basis: str
    tier: Tier
    read: v.Reader


def _public(key: str, label: str, legal_basis: str, read: v.Reader) -> DataPoint:
    return DataPoint(key, label, legal_basis, Tier.PUBLIC, read)


def _health(key: str, legal_basis: str = "", label: str = "") -> DataPoint:
    return DataPoint(key, label or QUANTITIES[key].label, legal_basis, Tier.BUYER, v.tested(key))


SECTIONS: dict[str, list[DataPoint]] = {
    "General information": [
        _public("name", "Name and brand", "VI A 1, 2", v.name_and_brand),
        _public(
            "identification_number",
            "Identification number",
            "VI A 2",
            v.of_battery("identification_number"),
        ),
        _public("serial", "Batch or serial number", "VI A 2", v.of_battery("serial")),
        _public(
            "manufactured_in", "Place of manufacture", "VI A 3", v.of_battery("manufactured_in")
        ),
        _public(
            "manufactured_on", "Date of manufacture", "VI A 4", v.of_battery("manufactured_on")
        ),
        _public("mass_kg", "Mass", "VI A 5", v.of_type("mass_kg", "kg")),
        _public("chemistry", "Chemistry", "VI A 7", v.chemistry),
        _public(
            "hazardous_substances",
            "Hazardous substances",
            "VI A 8",
            v.of_type("hazardous_substances"),
        ),
        _public(
            "extinguishing_agent", "Extinguishing agent", "VI A 9", v.of_type("extinguishing_agent")
        ),
        _public(
            "critical_raw_materials",
            "Critical raw materials",
            "VI A 10",
            v.of_type("critical_raw_materials"),
        ),
        _public(
            "voltage_range_v", "Voltage range", "XIII 1(h)", v.range_of_type("min_v", "max_v", "V")
        ),
        _public("nominal_v", "Rated voltage", "XIII 1(h)", v.of_type("nominal_v", "V")),
        _public(
            "temperature_range_c",
            "Temperature range",
            "XIII 1(l)",
            v.range_of_type("min_temperature_c", "max_temperature_c", "°C"),
        ),
        _public("size", "Size", "", v.of_type("size_mm")),
        _public("volume_l", "Volume", "", v.of_type("volume_l", "L")),
        _public("configuration", "Configuration", "", v.configuration),
        DataPoint(
            "first_life_ended_on",
            "End of first life",
            "",
            Tier.BUYER,
            v.of_battery("first_life_ended_on"),
        ),
    ],
    "Energy and capacity": [
        _public("rated_capacity_ah", "Rated capacity", "VI A 6", v.of_type("nominal_ah", "Ah")),
        _health("capacity_ah", "VII A 1", "Remaining capacity"),
        _health("capacity_fade_pct", "IV A 1"),
        _health("soh_pct"),
        _public("rated_energy_wh", "Rated energy", "", v.rated_energy()),
        _health("energy_wh", label="Remaining energy"),
        _public(
            "rated_energy_wh_per_kg",
            "Rated energy per kilogram",
            "",
            v.rated_energy("mass_kg", "Wh/kg"),
        ),
        _public(
            "rated_energy_wh_per_l",
            "Rated energy per litre",
            "",
            v.rated_energy("volume_l", "Wh/L"),
        ),
        _health("energy_wh_per_kg"),
        _health("energy_wh_per_l"),
        _health("worst_cell_energy_wh"),
        _health("worst_cell_capacity_ah"),
        _health("energy_dispersion_pct"),
        _health("capacity_dispersion_pct"),
    ],
    "Power": [
        _health("resistance_10s_ohm", "VII A 5", "Ohmic resistance"),
        _public("rated_power_w", "Rated power", "XIII 1(i)", v.of_type("discharge_power_w", "W")),
        _health("discharge_power_50_w", "VII A 2"),
        _health("charge_power_50_w"),
        _health("power_fade_pct", "IV A 2"),
        _health("charge_power_80_w", "IV B"),
        _health("discharge_power_80_w", "IV B"),
        _health("charge_power_20_w", "IV B"),
        _health("discharge_power_20_w", "IV B"),
        _health("worst_cell_power_w"),
        _health("worst_cell_resistance_ohm"),
        _health("power_dispersion_pct"),
        _health("resistance_dispersion_pct"),
    ],
    "Efficiency": [
        _health("efficiency_pct", "VII A 3"),
        _health("efficiency_fade_pct", "IV A 4"),
        _health("heat_per_cycle_wh"),
        DataPoint(
            "self_discharge_pct_per_month",
            "Self-discharge",
            "VII A 4",
            Tier.BUYER,
            v.self_discharge,
        ),
    ],
}
