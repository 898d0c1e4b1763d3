"""How far the cells of a module differ (Hassini et al. 2024, Table 4)."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean, median, stdev

from analysis.figures import Figure, Findings, Unknown, derive

TABLE_4 = ("capacity_ah", "energy_wh", "resistance_10s_ohm", "mean_efficiency_pct")

_COMPARED = [
    ("capacity_ah", "worst_cell_capacity_ah", "capacity_dispersion_pct"),
    ("energy_wh", "worst_cell_energy_wh", "energy_dispersion_pct"),
    ("resistance_10s_ohm", "worst_cell_resistance_ohm", "resistance_dispersion_pct"),
    ("discharge_power_50_w", "worst_cell_power_w", "power_dispersion_pct"),
]
_SAME_IN_A_STRING = ("capacity_ah", "energy_wh")


@dataclass(frozen=True)
class Spread:
    """One figure over the cells that have it, which are counted from 1."""

    name: str
    figures: dict[int, Figure]

    @classmethod
    def of(cls, name: str, cells: Sequence[Findings]) -> "Spread":
        return cls(
            name,
            {n: f for n, cell in enumerate(cells, 1) if isinstance(f := cell.get(name), Figure)},
        )

    @property
    def values(self) -> list[float]:
        return [figure.value for figure in self.figures.values()]

    @property
    def mean(self) -> float:
        return mean(self.values)

    @property
    def median(self) -> float:
        return median(self.values)

    @property
    def deviation(self) -> float:
        """The sample standard deviation."""
        return stdev(self.values)

    @property
    def dispersion_pct(self) -> float:
        return 100 * self.deviation / self.mean if self.mean else 0.0

    @property
    def worst_cell(self) -> int:
        return max(self.figures, key=self._shortfall)

    @property
    def worst(self) -> Figure:
        return self.figures[self.worst_cell]

    @property
    def outliers(self) -> list[int]:
        """Cells worse than the median by 2.5 robust deviations, and by 2 % at least.

        The deviation comes from the median distance, which the outliers themselves do not widen.
        """
        shortfalls = {cell: self._shortfall(cell) for cell in self.figures}
        limit = max(2.5 * 1.4826 * median(map(abs, shortfalls.values())), 0.02 * self.median)
        return [cell for cell, shortfall in shortfalls.items() if shortfall > limit]

    def _shortfall(self, cell: int) -> float:
        above = self.figures[cell].value - self.median
        return above if self.name.startswith("resistance") else -above


def spread_table(cells: Sequence[Findings], *, one_test: bool) -> list[Spread]:
    """Return the rows of Table 4 that two or more cells have a figure for."""
    spreads = (Spread.of(n, cells) for n in TABLE_4 if not (one_test and n in _SAME_IN_A_STRING))
    return [spread for spread in spreads if len(spread.figures) > 1]


def spread_findings(cells: Sequence[Findings], expected: int, *, one_test: bool) -> Findings:
    """Return the worst cell and the dispersion, where all `expected` cells have the figure.

    In `one_test` of the whole string, the cell that emptied first is the worst in capacity
    even though the others' capacities stay unknown.
    """
    findings: Findings = {}
    for name, worst_name, dispersion_name in _COMPARED:
        spread = Spread.of(name, cells)
        count, inputs = len(spread.figures), list(spread.figures.values())
        missing = Unknown(
            f"Only {count} of {expected} cells have this figure. Test each cell on its own."
        )
        findings[worst_name] = findings[dispersion_name] = missing
        alike = one_test and name in _SAME_IN_A_STRING and len(cells) >= expected
        if count and (count >= expected or alike):
            worst, basis = spread.worst, f"Cell {spread.worst_cell}."
            findings[worst_name] = derive(worst.value, worst.unit, [worst, *inputs], basis)
        if alike:
            reason = "Cells in one string all pass the same charge. Test each cell on its own."
            findings[dispersion_name] = Unknown(reason)
        elif count >= max(expected, 2):
            findings[dispersion_name] = derive(spread.dispersion_pct, "%", inputs)
    return findings
