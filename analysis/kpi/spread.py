"""How far the cells of a module differ (Hassini et al. 2024, Table 4)."""

from collections.abc import Sequence
from statistics import mean, stdev

from analysis.figures import Figure, Findings, Unknown, derive

_COMPARED = [
    ("capacity_ah", "worst_cell_capacity_ah", "capacity_dispersion_pct", min),
    ("energy_wh", "worst_cell_energy_wh", "energy_dispersion_pct", min),
    ("resistance_10s_ohm", "worst_cell_resistance_ohm", "resistance_dispersion_pct", max),
    ("discharge_power_50_w", "worst_cell_power_w", "power_dispersion_pct", min),
]


def dispersion_pct(values: Sequence[float]) -> float:
    """Return the sample standard deviation over the mean, in per cent."""
    return 100 * stdev(values) / mean(values)


def spread_findings(cells: Sequence[Findings], expected: int, *, one_test: bool) -> Findings:
    """Return the worst cell and the dispersion, where all `expected` cells have the figure.

    In `one_test` of the whole string, the cell that emptied first is the worst in capacity
    even though the others' capacities stay unknown.
    """
    findings: Findings = {}
    for name, worst_name, dispersion_name, worst_of in _COMPARED:
        known = {n: f for n, cell in enumerate(cells, 1) if isinstance(f := cell.get(name), Figure)}
        missing = Unknown(
            f"Only {len(known)} of {expected} cells have this figure. Test each cell on its own."
        )
        findings[worst_name] = findings[dispersion_name] = missing
        complete = len(known) >= expected
        emptied_first = one_test and name in ("capacity_ah", "energy_wh") and len(cells) >= expected
        if known and (complete or emptied_first):
            number, worst = worst_of(known.items(), key=lambda item: item[1].value)
            inputs = [worst, *known.values()]
            findings[worst_name] = derive(worst.value, worst.unit, inputs, f"Cell {number}.")
        values = [figure.value for figure in known.values()]
        if complete and len(values) > 1 and mean(values) > 0:
            if emptied_first:
                findings[dispersion_name] = Unknown(
                    "Cells in one string all pass the same charge. Test each cell on its own."
                )
            else:
                findings[dispersion_name] = derive(dispersion_pct(values), "%", known.values())
    return findings
