"""What an application needs."""

from dataclasses import asdict, dataclass
from typing import Any


@dataclass(frozen=True)
class Application:
    """What the whole battery of an application must still offer at the end of its life."""

    key: str
    name: str
    energy_wh: float
    discharge_power_w: float
    charge_power_w: float
    min_temperature_c: float
    max_temperature_c: float
    cycles_per_day: float
    service_life_years: float
    usual_temperature_c: float = 25
    min_efficiency_pct: float = 50
    max_mass_kg: float | None = None
    min_mass_kg: float | None = None
    max_volume_l: float | None = None
    min_v: float | None = None
    max_v: float | None = None
    critical: bool = False
    """To someone's health, or to the grid's stability."""
    source: str = ""
    assumed: tuple[str, ...] = ()
    """The fields that the source does not give."""
    profile: list[list[float]] | None = None
    """Times in seconds, and power in watts, positive on charge."""

    @property
    def cycles_per_year(self) -> float:
        return 365 * self.cycles_per_day

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"assumed": list(self.assumed)}
