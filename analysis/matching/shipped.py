"""The applications that come with the product. With no source, every figure is assumed."""

from typing import Any

from analysis.matching.applications import Application


class _Assumed(float):
    """A figure that is ours, and not its source's."""


def _application(key: str, name: str, source: str, **needs: Any) -> Application:
    needs = {"min_efficiency_pct": _Assumed(50), "usual_temperature_c": _Assumed(25)} | needs
    assumed = tuple(
        field for field, value in needs.items() if isinstance(value, _Assumed) or not source
    )
    plain: dict[str, Any] = {field: float(value) for field, value in needs.items()}
    return Application(
        key,
        name,
        source=source or "Our assumptions",
        assumed=assumed,
        **plain,
    )


_A, _FIGURE_13 = _Assumed, "Hassini et al. 2024, Figure 13"

# fmt: off
APPLICATIONS = (
    _application(
        "mobile-charger", "Mobile charging station, 5 kWh", _FIGURE_13,
        energy_wh=5000, discharge_power_w=7500, charge_power_w=7500,
        max_mass_kg=40, max_volume_l=90, min_temperature_c=0, max_temperature_c=40,
        cycles_per_day=2, service_life_years=_A(3),
    ),
    _application(
        "mobile-charger-10-kwh", "Mobile charging station, 10 kWh",
        "Hassini et al. 2024, the worked example of section 3",
        energy_wh=10_000, discharge_power_w=7400, charge_power_w=7400,
        max_mass_kg=_A(150), max_volume_l=_A(90), min_temperature_c=_A(0), max_temperature_c=_A(40),
        cycles_per_day=2, service_life_years=_A(3),
    ),
    _application(
        "forklift", "Forklift", _FIGURE_13,
        energy_wh=34_000, discharge_power_w=5000, charge_power_w=30_000,
        max_mass_kg=1500, min_mass_kg=_A(600), max_volume_l=350,
        min_temperature_c=-40, max_temperature_c=60, cycles_per_day=_A(1), service_life_years=_A(4),
    ),
    _application(
        "drone", "Drone", _FIGURE_13,  # its discharge power is printed as 15 kW, which is 150 C
        energy_wh=100, discharge_power_w=_A(1500), charge_power_w=3000,
        max_mass_kg=1, max_volume_l=1, min_temperature_c=-20, max_temperature_c=70,
        cycles_per_day=_A(2), service_life_years=_A(1),
    ),
    _application(
        "e-bike", "E-bike", _FIGURE_13,
        energy_wh=400, discharge_power_w=800, charge_power_w=300,
        max_mass_kg=4, max_volume_l=1, min_temperature_c=-20, max_temperature_c=60,
        cycles_per_day=_A(0.3), service_life_years=_A(4),
    ),
    _application(
        "golf-cart", "Golf cart", "",
        energy_wh=5000, discharge_power_w=5000, charge_power_w=1500, min_v=40, max_v=58,
        max_mass_kg=136, max_volume_l=80, min_temperature_c=-10, max_temperature_c=45,
        cycles_per_day=0.7, service_life_years=5,
    ),
    _application(
        "agv", "Automated guided vehicle", "",
        energy_wh=3000, discharge_power_w=2000, charge_power_w=2000, min_v=40, max_v=58,
        max_mass_kg=60, max_volume_l=45, min_temperature_c=5, max_temperature_c=40,
        cycles_per_day=2.2, service_life_years=3,
    ),
    _application(
        "boat", "Electric boat", "",
        energy_wh=30_500, discharge_power_w=60_000, charge_power_w=10_000, min_v=260, max_v=400,
        max_mass_kg=300, max_volume_l=300, min_temperature_c=0, max_temperature_c=45,
        cycles_per_day=0.5, service_life_years=6,
    ),
    _application(
        "home-storage", "Home storage", "",
        energy_wh=10_000, discharge_power_w=5000, charge_power_w=5000, min_v=42, max_v=58,
        max_mass_kg=200, max_volume_l=250, min_temperature_c=5, max_temperature_c=35,
        cycles_per_day=0.6, service_life_years=8, min_efficiency_pct=80,
    ),
    _application(
        "charging-buffer", "Charging-station buffer", "",
        energy_wh=200_000, discharge_power_w=200_000, charge_power_w=100_000, min_v=600, max_v=800,
        min_temperature_c=10, max_temperature_c=35,
        cycles_per_day=0.7, service_life_years=8, min_efficiency_pct=80,
    ),
)
# fmt: on
