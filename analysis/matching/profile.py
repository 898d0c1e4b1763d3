"""Load profiles: what they ask for, and what they do to a battery's voltage."""

from pathlib import Path
from typing import Any

import numpy as np

from analysis.arrays import Floats
from analysis.circuit import Circuit
from analysis.curves import Curve, curve_from_json
from analysis.errors import InputError
from analysis.readers.sheets import read_sheet

MOST_ROWS = 20_000


def read_profile(path: Path, *, discharge_is_positive: bool) -> list[list[float]]:
    table = read_sheet(path, [], ["time_s", "power_w"]).sort("time_s", maintain_order=True)
    time_s, power_w = table["time_s"].to_numpy(), table["power_w"].to_numpy()
    power_w = -power_w if discharge_is_positive else power_w
    if len(table) > MOST_ROWS:
        raise InputError(f"The limit is {MOST_ROWS:,} rows; this profile has {len(table):,}.")
    if not (power_w[:-1] * np.diff(time_s) < 0).any():
        raise InputError("The profile never draws on the battery. Is its sign the other way round?")
    return [(time_s - time_s[0]).tolist(), power_w.tolist()]


def needs_of(profile: list[list[float]]) -> dict[str, float]:
    """Each row's power holds until the next. Energy is the deepest fall from any earlier high."""
    time_s, power_w = np.array(profile)
    stored_wh = np.append(0, np.cumsum(power_w[:-1] * np.diff(time_s))) / 3600
    energy_wh = float((np.maximum.accumulate(stored_wh) - stored_wh).max())
    needs = {"energy_wh": energy_wh, "discharge_power_w": float(-power_w.min())}
    return needs | ({"charge_power_w": float(power_w.max())} if power_w.max() > 0 else {})


def voltage_range_v(
    model: dict[str, Any],
    capacity_ah: float,
    growth: float,
    time_s: Floats,
    power_w: Floats,
    top_v: float,
) -> tuple[float, float] | None:
    """Run one battery from as full as `top_v` allows; None if it runs empty or cannot deliver.

    Its resistances are `growth` times the model's. Charge that would overfill it is turned away.
    """
    ocv = curve_from_json(model["ocv"])
    if not isinstance(ocv, Curve):
        return None
    ohm = growth * np.array([model[name] for name in ("r0_ohm", "r1_ohm", "r2_ohm")]).T
    circuit = Circuit(
        ocv, np.array(model["soc_pct"]), ohm, np.array([model["tau1_s"], model["tau2_s"]])
    )
    grid_pct = np.linspace(0, 100, 1001)
    table = np.column_stack([ocv.at(grid_pct), circuit.resistances_at(grid_pct)]).tolist()
    soc_pct = full_pct = float(np.interp(top_v, np.maximum.accumulate(ocv.at(grid_pct)), grid_pct))
    longest_s, lag_1_v, lag_2_v, seen_v = max(time_s[-1] / MOST_ROWS, 1), 0.0, 0.0, []
    for watts, span_s in zip(power_w[:-1].tolist(), np.diff(time_s).tolist(), strict=True):
        parts = max(int(np.ceil(span_s / longest_s)), 1)
        keep_1, keep_2 = np.exp(-span_s / parts / circuit.tau_s).tolist()
        for _ in range(parts):
            open_v, r0, r1, r2 = table[round(10 * soc_pct)]
            inner_v = open_v + keep_1 * lag_1_v + keep_2 * lag_2_v
            step_ohm = r0 + r1 * (1 - keep_1) + r2 * (1 - keep_2)
            if (square := inner_v**2 + 4 * step_ohm * watts) < 0:
                return None
            voltage_v = (inner_v + square**0.5) / 2
            current_a = watts / voltage_v
            if current_a > 0 and voltage_v > top_v:  # the charger holds the limit
                current_a = max(top_v - inner_v, 0) / step_ohm
                voltage_v = top_v
            lag_1_v, lag_2_v = (
                keep_1 * lag_1_v + (1 - keep_1) * r1 * current_a,
                keep_2 * lag_2_v + (1 - keep_2) * r2 * current_a,
            )
            soc_pct = min(soc_pct + current_a * span_s / parts / (36 * capacity_ah), full_pct)
            if soc_pct < 0:
                return None
            seen_v.append(voltage_v)
    return min(seen_v), max(seen_v)
