"""A module's or pack's figures from the tests of its parts.

Parts in parallel add up. A series string is as good as its weakest group: it stops when that
one is empty, and carries no more current than that one can. Wiring is not included.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from analysis.figures import Figure, Finding, Findings, Unknown, derive
from analysis.kpi.power import DIRECTIONS, pulse_power_w
from analysis.quantities import PASSPORT_SOCS_PCT, TESTED


@dataclass(frozen=True)
class Assembly:
    parts: Sequence[Findings]
    """In order of position; each run of `parallel` parts is one group. Empty if untested."""
    series: int
    parallel: int
    part_min_v: float
    part_max_v: float

    def combine(self, name: str, *needs: str, rule: Callable[..., float], basis: str) -> Finding:
        """Apply `rule` to one `series` by `parallel` array for each figure that it needs."""
        count = self.series * self.parallel
        columns = [[part.get(need) for part in self.parts] for need in needs]
        known = [[f for f in column if isinstance(f, Figure)] for column in columns]
        if (fewest := min(map(len, known))) < count:
            return Unknown(f"Only {fewest} of its {count} parts have been tested for this.")
        shape = (self.series, self.parallel)
        arrays = [np.reshape([figure.value for figure in column], shape) for column in known]
        inputs = [figure for column in known for figure in column]
        return derive(rule(*arrays), TESTED[name].unit, inputs, basis)


def assembly_findings(assembly: Assembly) -> Findings:
    findings = {
        "capacity_ah": assembly.combine(
            "capacity_ah",
            "capacity_ah",
            rule=lambda ah: ah.sum(axis=1).min(),
            basis="From its parts' own tests: that of the weakest in the string, if balanced.",
        ),
        "energy_wh": assembly.combine(
            "energy_wh",
            "energy_wh",
            rule=lambda wh: len(wh) * wh.sum(axis=1).min(),
            basis="From its parts' own tests: the weakest one's energy times the number in series.",
        ),
        "resistance_10s_ohm": assembly.combine(
            "resistance_10s_ohm",
            "resistance_10s_ohm",
            rule=lambda ohm: (1 / (1 / ohm).sum(axis=1)).sum(),
            basis="From its parts' own tests, without the connections between them.",
        ),
        "efficiency_pct": assembly.combine(
            "efficiency_pct",
            "efficiency_pct",
            "energy_wh",
            rule=lambda pct, wh: wh.sum() / (wh / pct).sum(),
            basis="From its parts' own tests: all energy out over all energy in.",
        ),
    }
    for soc_pct in PASSPORT_SOCS_PCT:
        ocv = f"ocv_{soc_pct}_v"
        findings[ocv] = assembly.combine(ocv, ocv, rule=lambda v: v.mean(axis=1).sum(), basis="")
        for word, direction in DIRECTIONS.items():
            name = f"{word}_power_{soc_pct}_w"
            limit_v = assembly.part_max_v if direction > 0 else assembly.part_min_v
            findings[name] = assembly.combine(
                name,
                name,
                ocv,
                rule=lambda w, v, limit_v=limit_v: _string_power_w(w, v, limit_v),
                basis="From its parts' own tests, at the current that the weakest can carry.",
            )
    return findings


def _string_power_w(part_w: np.ndarray, part_ocv_v: np.ndarray, limit_v: float) -> float:
    group_w, ocv_v = part_w.sum(axis=1), part_ocv_v.mean(axis=1)
    if group_w.min() <= 0:
        return 0.0
    # The resistance at which each group gives its power on reaching the limit.
    resistance_ohm = limit_v * np.abs(limit_v - ocv_v) / group_w
    return pulse_power_w(
        np.append(ocv_v.sum(), ocv_v),
        np.append(resistance_ohm.sum(), resistance_ohm),
        np.append(limit_v * len(ocv_v), np.full(len(ocv_v), limit_v)),
    )
