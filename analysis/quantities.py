"""The name, unit and meaning of every figure that we work out."""

from dataclasses import dataclass

PASSPORT_SOCS_PCT = (20, 50, 80)


@dataclass(frozen=True)
class Quantity:
    label: str
    unit: str
    meaning: str = ""


def _at_each_soc(name: str, label: str, unit: str, meaning: str) -> dict[str, Quantity]:
    return {
        name.format(soc): Quantity(f"{label} at {soc} % SOC", unit, meaning)
        for soc in PASSPORT_SOCS_PCT
    }


_DISPERSION = "Standard deviation of the cells' values over their mean."

TESTED = {
    "capacity_ah": Quantity(
        "Capacity", "Ah", "Charge delivered at constant current from full to the lower limit."
    ),
    "energy_wh": Quantity("Energy", "Wh", "Energy delivered in that same discharge."),
    "resistance_10s_ohm": Quantity(
        "Resistance", "Ω", "Voltage drop 10 s into a discharge from rest, over the current."
    ),
    "efficiency_pct": Quantity(
        "Round-trip efficiency", "%", "Energy out over energy in, for one full cycle."
    ),
    **_at_each_soc(
        "discharge_power_{}_w",
        "Discharge power",
        "W",
        "The most it can give for 10 s without passing its lower voltage limit.",
    ),
    **_at_each_soc(
        "charge_power_{}_w",
        "Charge power",
        "W",
        "The most it can take for 10 s without passing its upper voltage limit.",
    ),
    **_at_each_soc("ocv_{}_v", "Open-circuit voltage", "V", "The voltage at rest."),
}

SPREAD = {
    "worst_cell_capacity_ah": Quantity("Capacity of the worst cell", "Ah"),
    "worst_cell_energy_wh": Quantity("Energy of the worst cell", "Wh"),
    "worst_cell_resistance_ohm": Quantity("Resistance of the worst cell", "Ω"),
    "worst_cell_power_w": Quantity("Power of the worst cell", "W"),
    "capacity_dispersion_pct": Quantity("Dispersion of capacity", "%", _DISPERSION),
    "energy_dispersion_pct": Quantity("Dispersion of energy", "%", _DISPERSION),
    "resistance_dispersion_pct": Quantity("Dispersion of resistance", "%", _DISPERSION),
    "power_dispersion_pct": Quantity("Dispersion of power", "%", _DISPERSION),
}

AGAINST_DATASHEET = {
    "soh_pct": Quantity("State of health", "%", "Capacity now over rated capacity."),
    "capacity_fade_pct": Quantity("Capacity lost", "%", "Against the rated capacity."),
    "power_fade_pct": Quantity("Power lost", "%", "At 50 % SOC, against the rated power."),
    "efficiency_fade_pct": Quantity(
        "Efficiency lost", "%", "Percentage points below the efficiency when new."
    ),
    "heat_per_cycle_wh": Quantity(
        "Cooling need", "Wh", "Heat to remove in one full cycle: energy in less energy out."
    ),
    "energy_wh_per_kg": Quantity("Energy per kilogram", "Wh/kg"),
    "energy_wh_per_l": Quantity("Energy per litre", "Wh/L"),
}

QUANTITIES = TESTED | AGAINST_DATASHEET | SPREAD
