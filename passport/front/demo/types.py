"""The demo's battery types."""

from passport.accounts.models import Organisation
from passport.inventory.models import BatteryType, Level
from passport.inventory.services import save_type

_SAMSUNG_94 = {
    "manufacturer": "Samsung SDI",
    "chemistry": "NMC",
    "electrodes": "NMC111 / graphite",
    "datasheet_source": (
        "Hassini et al. 2024, Tables 3 and 5; life from pushevs.com; resistance from SimSES"
    ),
    "nominal_ah": 94,
    "rating_c_rate": 0.33,
    "rating_temperature_c": 25,
    "min_temperature_c": -40,
    "max_temperature_c": 60,
    "cycle_life": 4600,
    "cycle_life_end_pct": 80,
    "self_discharge_pct": 3.3,
    "self_discharge_days": 200,
    "hazardous_substances": "Cobalt, manganese, nickel, carbon, PVDF, aluminium, copper",
    "critical_raw_materials": "Lithium, cobalt, copper, nickel, manganese, graphite",
    "extinguishing_agent": "Water",
}


def create_types(organisation: Organisation) -> tuple[BatteryType, BatteryType]:
    """Return the BMW i3 module, which is made of a cell type of its own, and the Leaf module."""
    i3_cell = BatteryType(
        organisation=organisation, name="Samsung SDI 94 Ah cell", level=Level.CELL,
        nominal_v=3.68, min_v=2.7, max_v=4.15, energy_wh=345, discharge_power_w=3500,
        resistance_mohm=0.819,
        mass_kg=2.1, length_mm=173, width_mm=125, height_mm=45, **_SAMSUNG_94,
    )  # fmt: skip
    i3_module = BatteryType(
        organisation=organisation, name="BMW i3 94 Ah module", level=Level.MODULE,
        part_type=save_type(i3_cell), series=12, parallel=1,
        nominal_v=44.2, min_v=32.4, max_v=49.8, energy_wh=4100, discharge_power_w=42_000,
        mass_kg=28, length_mm=410, width_mm=300, height_mm=150, **_SAMSUNG_94,
    )  # fmt: skip
    leaf_module = BatteryType(
        organisation=organisation, name="Nissan Leaf 24 kWh module", level=Level.MODULE,
        manufacturer="AESC", chemistry="LMO", series=2, parallel=2,
        datasheet_source="pushevs.com (2018) and qnovo.com (2015); limits assumed",
        nominal_ah=65, nominal_v=7.5, min_v=6.0, max_v=8.3,
        mass_kg=3.8, length_mm=303, width_mm=223, height_mm=35,
        min_temperature_c=-25, max_temperature_c=60,
    )  # fmt: skip
    return save_type(i3_module), save_type(leaf_module)
