"""Whether reuse pays."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Prices:
    """Money is in any one currency; the defaults are US dollars."""

    new_per_kwh: float = 70
    new_cycles: float = 6000
    new_years: float = 15
    repurposing_per_kwh: float = 24.38
    purchase_per_kwh: float = 19.62
    recycling_per_kwh: float = 0
    new_co2_kg_per_kwh: float = 62
    repurposing_co2_kg_per_kwh: float = 10


ABOUT = {
    "new_per_kwh": (
        "Price of a new battery, per kWh",
        "BloombergNEF, December 2025, stationary packs",
    ),
    "new_cycles": ("Its cycles to 80 %", "Assumed"),
    "new_years": ("Its calendar life, in years", "Assumed"),
    "repurposing_per_kwh": ("Repurposing, per rated kWh", "NREL cost calculator, June 2020"),
    "purchase_per_kwh": ("Buying a used battery, per rated kWh", "NREL cost calculator, June 2020"),
    "recycling_per_kwh": (
        "Net gain of recycling, per rated kWh",
        "Lander et al. 2021 give -21 to 22",
    ),
    "new_co2_kg_per_kwh": ("Making a new battery, kg CO₂ per kWh", "Peiseler et al. 2024, LFP"),
    "repurposing_co2_kg_per_kwh": ("Repurposing, kg CO₂ per rated kWh", "Assumed"),
}
_NEW_END = 0.8


def worth(
    prices: Prices, rated_kwh: float, cycle_kwh: float, cycles_per_year: float, years: float
) -> dict[str, Any]:
    """Set one battery's remaining deliveries against a new battery's in the same duty.

    Reuse only delays recycling, so the gain of recycling is part of both choices.
    """
    delivered_kwh = cycle_kwh * cycles_per_year * years
    new_kwh_per_delivered = (
        1 / _NEW_END / min(prices.new_cycles, prices.new_years * cycles_per_year)
    )
    replaced_kwh = delivered_kwh * new_kwh_per_delivered
    gain = replaced_kwh * prices.new_per_kwh - rated_kwh * prices.repurposing_per_kwh
    cost = rated_kwh * (prices.purchase_per_kwh + prices.repurposing_per_kwh)
    return {
        "cost_per_kwh": cost / delivered_kwh if delivered_kwh else None,
        "new_cost_per_kwh": prices.new_per_kwh * new_kwh_per_delivered,
        "gain_over_recycling": gain,
        "highest_price": gain + rated_kwh * prices.recycling_per_kwh,
        "co2_avoided_kg": replaced_kwh * prices.new_co2_kg_per_kwh
        - rated_kwh * prices.repurposing_co2_kg_per_kwh,
    }
