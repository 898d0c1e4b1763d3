from dataclasses import dataclass

from analysis.figures import Figure, Finding, Source, Unknown

ASSUMED_CALENDAR_LIFE_YEARS = 20
ASSUMED_EFFICIENCY_PCT = 97.0
"""Few datasheets give one. Hassini et al. 2024 (section 2.5) assume this for a new battery."""


@dataclass(frozen=True)
class Datasheet:
    """A battery as it was when new: the beginning of life that its figures are set against."""

    nominal_ah: float
    nominal_v: float
    energy_wh: float | None = None
    discharge_power_w: float | None = None
    charge_power_w: float | None = None
    efficiency_pct: float | None = None
    resistance_ohm: float | None = None
    rating_c_rate: float | None = None
    rating_temperature_c: float | None = None
    mass_kg: float | None = None
    volume_l: float | None = None
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None
    cycle_life: int | None = None
    cycle_life_end_pct: float | None = None
    cycle_life_hot: int | None = None
    """At 45 °C."""
    cycle_life_power_pct: float | None = None
    calendar_life_years: float | None = None
    min_v: float = 0
    max_v: float = 1500

    @property
    def calendar_life(self) -> Figure:
        source = Source.DATASHEET if self.calendar_life_years else Source.ASSUMED
        return Figure(self.calendar_life_years or ASSUMED_CALENDAR_LIFE_YEARS, "years", source)

    @property
    def power_fade_ratio(self) -> float:
        """The share of power that goes with each share of energy."""
        if self.cycle_life_power_pct is None or not self.cycle_life_end_pct:
            return 1
        return (100 - self.cycle_life_power_pct) / (100 - self.cycle_life_end_pct)

    @property
    def rated_energy(self) -> Figure:
        if self.energy_wh:
            return Figure(self.energy_wh, "Wh", Source.DATASHEET)
        basis = "Rated capacity times nominal voltage."
        return Figure(self.nominal_ah * self.nominal_v, "Wh", Source.DATASHEET, basis=basis)

    @property
    def rated_discharge_power(self) -> Finding:
        if self.discharge_power_w:
            return Figure(self.discharge_power_w, "W", Source.DATASHEET)
        return Unknown("The battery type has no rated power.")

    @property
    def rated_charge_power(self) -> Finding:
        if self.charge_power_w:
            return Figure(self.charge_power_w, "W", Source.DATASHEET)
        if self.discharge_power_w:
            basis = "The type has no rated charge power, so its discharge power stands in."
            return Figure(self.discharge_power_w, "W", Source.ASSUMED, basis=basis)
        return Unknown("The battery type has no rated power.")

    @property
    def rated_efficiency(self) -> Figure:
        if self.efficiency_pct:
            return Figure(self.efficiency_pct, "%", Source.DATASHEET)
        basis = f"The type gives no efficiency when new; {ASSUMED_EFFICIENCY_PCT:g} % is assumed."
        return Figure(ASSUMED_EFFICIENCY_PCT, "%", Source.ASSUMED, basis=basis)
