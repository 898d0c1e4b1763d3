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
    "resistance_1s_ohm": Quantity("Resistance after 1 s", "Ω"),
    "resistance_60s_ohm": Quantity("Resistance after 60 s", "Ω"),
    "efficiency_pct": Quantity(
        "Round-trip efficiency", "%", "Energy out over energy in, for one full cycle."
    ),
    "mean_efficiency_pct": Quantity(
        "Mean efficiency", "%", "Discharge voltage over charge voltage, averaged over SOC."
    ),
    "heat_per_cycle_wh": Quantity(
        "Cooling need", "Wh", "Heat to remove in one full cycle: energy in less energy out."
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
    "voltage_drop_v_per_day": Quantity("Voltage lost at rest", "V/day"),
    "self_discharge_pct_per_month": Quantity(
        "Self-discharge", "%/month", "Points of SOC in 30 days."
    ),
    "circuit_r0_ohm": Quantity("Circuit model: R0", "Ω", "The part that acts at once."),
    "circuit_r1_ohm": Quantity("Circuit model: R1", "Ω", "The part that builds up in seconds."),
    "circuit_r2_ohm": Quantity("Circuit model: R2", "Ω", "The part that builds up slowly."),
    "circuit_pulse_error_v": Quantity("Model error on unseen pulses", "V"),
    "circuit_profile_error_v": Quantity("Model error on an unseen profile", "V"),
    "reproducibility_v": Quantity(
        "Reproducibility", "V", "How far two equal waves of pulses differ."
    ),
}

STRING = {
    "soc_window_pct": Quantity(
        "Usable SOC window", "%", "The share of an average cell's charge that the string can use."
    ),
    "stranded_energy_wh": Quantity(
        "Stranded energy", "Wh", "Left in the better cells when the weakest is empty."
    ),
    "replacing_gain_wh": Quantity("Gain from replacing the worst", "Wh"),
    "balancing_gain_wh": Quantity("Gain from balancing", "Wh"),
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
    "soh_resistance_pct": Quantity(
        "State of health by resistance", "%", "100 when new, 0 once the resistance has doubled."
    ),
    "energy_fade_pct": Quantity("Energy lost", "%", "Against the rated energy."),
    "capacity_fade_pct": Quantity("Capacity lost", "%", "Against the rated capacity."),
    "power_fade_pct": Quantity("Power lost", "%", "At 50 % SOC, against the rated power."),
    "efficiency_fade_pct": Quantity(
        "Efficiency lost", "%", "Percentage points below the efficiency when new."
    ),
    "energy_wh_per_kg": Quantity("Energy per kilogram", "Wh/kg"),
    "energy_wh_per_l": Quantity("Energy per litre", "Wh/L"),
}

QUANTITIES = TESTED | AGAINST_DATASHEET | STRING | SPREAD
