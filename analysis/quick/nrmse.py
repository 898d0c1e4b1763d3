"""The curve match of the Dynamic Battery Analyzer (Thaler et al. 2016, equation 2)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.errors import InputError

SAMPLE_RATE_HZ = 100
SAMPLES = 1000

FLAGS = {
    "unlike_references": "The curve is unlike every reference of this type. Run a full test.",
    "edge_of_references": "The best match is the last reference; the true SOH may lie beyond it.",
    "temperature_out_of_range": "No references are within 10 °C of this test. Run a full test.",
    "short_curve": "The curve is shorter than the references, so only its part was compared.",
    "simulated_references": "The references are simulated, so this SOH describes no real battery.",
}
_FARTHEST_TEMPERATURE_C = 10
_LARGEST_NRMSE = 0.25


@dataclass(frozen=True, eq=False)
class Reference:
    temperature_c: float
    soh_pct: float
    voltage_v: Floats
    simulated: bool = False


@dataclass(frozen=True)
class Match:
    reference: Reference
    nrmse: float
    flags: list[str]


def nrmse(observed: Floats, model: Floats) -> float:
    """Return the root mean square difference over the observed range; 0 is a perfect fit."""
    return float(np.sqrt(np.mean((observed - model) ** 2)) / np.ptp(observed))


def best_match(voltage_v: Floats, temperature_c: float, references: Sequence[Reference]) -> Match:
    """Return the closest reference at the nearest temperature held.

    The curve is the start of a discharge from full, at the references' current and sample rate.
    The answer is one of the references' SOH steps, and has no interval.
    """
    nearest_c = min((r.temperature_c for r in references), key=lambda c: abs(c - temperature_c))
    candidates = [r for r in references if r.temperature_c == nearest_c]
    length = min(len(voltage_v), *(len(r.voltage_v) for r in candidates))
    if not np.ptp(voltage_v[:length]):
        raise InputError("The voltage is flat over the part that the references cover.")
    errors = [nrmse(voltage_v[:length], r.voltage_v[:length]) for r in candidates]
    best, steps = candidates[int(np.argmin(errors))], [r.soh_pct for r in candidates]
    raised = {
        "unlike_references": min(errors) > _LARGEST_NRMSE,
        "edge_of_references": best.soh_pct in (min(steps), max(steps)),
        "temperature_out_of_range": abs(nearest_c - temperature_c) > _FARTHEST_TEMPERATURE_C,
        "short_curve": len(voltage_v) < 0.9 * len(best.voltage_v),
        "simulated_references": best.simulated,
    }
    return Match(best, min(errors), [flag for flag, is_raised in raised.items() if is_raised])
