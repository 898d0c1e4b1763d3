"""A module's or pack's figures from the tests of its parts.

Parts in parallel add up. A series string is as good as its weakest group: it stops when that
one is empty, and carries no more current than that one can. Wiring is not included.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.curves import Curve, Curves
from analysis.figures import Conditions, Figure, Finding, Findings, Unknown, derive, weakest
from analysis.kpi.power import pulse_power_w
from analysis.kpi.pulses import DIRECTIONS, TIMES_S
from analysis.quantities import PASSPORT_SOCS_PCT, QUANTITIES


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
        figure = derive(rule(*arrays), QUANTITIES[name].unit, inputs, basis)
        return _at_shared_conditions(figure, [part.conditions for part in known[0]])


def _at_shared_conditions(figure: Figure, each: Sequence[Conditions]) -> Figure:
    """State a temperature or current for the whole only if all its parts were tested near it."""
    conditions, basis = figure.conditions, figure.basis
    temperatures_c = [c.temperature_c for c in each if c.temperature_c is not None]
    if temperatures_c and (len(temperatures_c) < len(each) or np.ptp(temperatures_c) > 5):
        conditions = replace(conditions, temperature_c=None)
        basis += " They are not all known to have been tested at one temperature."
    currents_a = [abs(c.current_a) for c in each if c.current_a]
    if currents_a and max(currents_a) > 1.25 * min(currents_a):
        conditions = replace(conditions, current_a=None, c_rate=None)
        basis += " They were tested at different currents."
    return replace(figure, conditions=conditions, basis=basis.strip())


def assembly_findings(assembly: Assembly) -> Findings:
    energy = ["energy_wh"]
    rules: dict[str, tuple[list[str], Callable[..., float], str]] = {
        "capacity_ah": (
            ["capacity_ah"],
            lambda ah: ah.sum(axis=1).min(),
            "the weakest's, if balanced",
        ),
        "energy_wh": (energy, _usable, "the weakest's energy times the number in series"),
        "efficiency_pct": (
            ["efficiency_pct", *energy],
            _overall_pct,
            "all energy out over all energy in",
        ),
        "mean_efficiency_pct": (
            ["mean_efficiency_pct", *energy],
            _overall_pct,
            "weighted by energy",
        ),
        "heat_per_cycle_wh": (["heat_per_cycle_wh"], np.sum, "their sum"),
        "soc_window_pct": (
            ["capacity_ah"],
            lambda ah: 100 * _usable(ah) / ah.sum(),
            "weakest over mean",
        ),
        "stranded_energy_wh": (energy, _stranded, "all their energy less what the string can use"),
        "replacing_gain_wh": (energy, _replacing_gain, "the worst swapped for a median one"),
        "balancing_gain_wh": (
            energy,
            _stranded,
            (
                "at most this, with an active balancer. They are taken as level at "
                "full, so a passive one adds nothing"
            ),
        ),
    }
    for name in (f"resistance_{after_s}s_ohm" for after_s in TIMES_S):
        rules[name] = [name], lambda ohm: (1 / (1 / ohm).sum(axis=1)).sum(), "without the wiring"
    findings = {
        name: assembly.combine(name, *needs, rule=rule, basis=f"From its parts' own tests: {how}.")
        for name, (needs, rule, how) in rules.items()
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


def assembly_curves(parts: Sequence[Curves], parallel: int) -> Curves:
    """Return the string's OCV, and its efficiency: the sum of the discharge voltages over the
    sum of the charge voltages, where every part has both at the same state of charge."""
    curves: Curves = {}
    ocvs, efficiencies, discharges = (
        [curve for part in parts if isinstance(curve := part.get(name), Curve)]
        for name in ("ocv", "efficiency", "discharge")
    )
    basis = "From its parts' own tests, over the states of charge that all of them reach."
    if len(ocvs) == len(parts) and len(soc_pct := _shared_range(ocvs)):
        total_v = np.sum([curve.at(soc_pct) for curve in ocvs], axis=0) / parallel
        curves["ocv"] = Curve(soc_pct, total_v, weakest(c.source for c in ocvs), basis)
    if len(efficiencies) == len(discharges) == len(parts) and len(
        soc_pct := _shared_range(efficiencies)
    ):
        out_v = np.array([curve.at((1 - soc_pct / 100) * curve.x[-1]) for curve in discharges])
        in_v = out_v / [curve.at(soc_pct) for curve in efficiencies]
        source = weakest(curve.source for curve in efficiencies)
        curves["efficiency"] = Curve(soc_pct, out_v.sum(axis=0) / in_v.sum(axis=0), source, basis)
    return curves


def _shared_range(curves: Sequence[Curve]) -> np.ndarray:
    low, high = max(curve.x[0] for curve in curves), min(curve.x[-1] for curve in curves)
    return np.linspace(low, high, 50 if low < high else 0)


def _usable(parts: np.ndarray) -> float:
    return len(parts) * parts.sum(axis=1).min()


def _stranded(part_wh: np.ndarray) -> float:
    return part_wh.sum() - _usable(part_wh)


def _replacing_gain(part_wh: np.ndarray) -> float:
    group, mended = part_wh.sum(axis=1).argmin(), part_wh.copy()
    worst = part_wh[group].argmin()
    mended[group, worst] = max(np.median(part_wh), part_wh[group, worst])
    return _usable(mended) - _usable(part_wh)


def _overall_pct(part_pct: np.ndarray, part_wh: np.ndarray) -> float:
    return part_wh.sum() / (part_wh / part_pct).sum()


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
