"""The applications of Hassini et al. 2024: the four of Figure 13, and the worked example."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Application:
    """What the whole battery of an application must offer at the end of its life."""

    key: str
    name: str
    energy_wh: float
    discharge_power_w: float
    charge_power_w: float
    max_mass_kg: float
    max_volume_l: float
    temperature_c: tuple[float, float]
    cycles_per_day: float
    source: str
    assumed: frozenset[str]
    """The fields that the source does not give."""
    min_efficiency_pct: float = 50


_FIGURE_13 = "Hassini et al. 2024, Figure 13"
_USUALLY_ASSUMED = frozenset({"cycles_per_day", "min_efficiency_pct"})

APPLICATIONS = (
    Application(
        key="mobile-charger",
        name="Mobile charging station, 5 kWh",
        energy_wh=5000,
        discharge_power_w=7500,
        charge_power_w=7500,
        max_mass_kg=40,
        max_volume_l=90,
        temperature_c=(0, 40),
        cycles_per_day=2,
        source=_FIGURE_13,
        assumed=frozenset({"min_efficiency_pct"}),
    ),
    Application(
        key="mobile-charger-10-kwh",
        name="Mobile charging station, 10 kWh",
        energy_wh=10_000,
        discharge_power_w=7400,
        charge_power_w=7400,
        max_mass_kg=150,
        max_volume_l=90,
        temperature_c=(0, 40),
        cycles_per_day=2,
        source="Hassini et al. 2024, the worked example of section 3",
        assumed=frozenset({"max_mass_kg", "max_volume_l", "temperature_c", "min_efficiency_pct"}),
    ),
    Application(
        key="forklift",
        name="Forklift",
        energy_wh=34_000,
        discharge_power_w=5000,
        charge_power_w=30_000,
        max_mass_kg=1500,
        max_volume_l=350,
        temperature_c=(-40, 60),
        cycles_per_day=1,
        source=_FIGURE_13,
        assumed=_USUALLY_ASSUMED,
    ),
    Application(
        key="drone",
        name="Drone",
        energy_wh=100,
        discharge_power_w=1500,  # printed as 15 kW, which would be 150 C
        charge_power_w=3000,
        max_mass_kg=1,
        max_volume_l=1,
        temperature_c=(-20, 70),
        cycles_per_day=2,
        source=_FIGURE_13,
        assumed=_USUALLY_ASSUMED | {"discharge_power_w"},
    ),
    Application(
        key="e-bike",
        name="E-bike",
        energy_wh=400,
        discharge_power_w=800,
        charge_power_w=300,
        max_mass_kg=4,
        max_volume_l=1,
        temperature_c=(-20, 60),
        cycles_per_day=0.3,
        source=_FIGURE_13,
        assumed=_USUALLY_ASSUMED,
    ),
)
