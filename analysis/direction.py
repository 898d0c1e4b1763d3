"""Tell rest from charge and discharge. Rest is never exactly zero current."""

import numpy as np
from numpy.typing import NDArray

from analysis.arrays import Floats, decimal_resolution


def rest_threshold_a(current_a: Floats) -> float:
    """Return the current up to which a battery counts as resting.

    It covers the tester's offset, last digit and noise, and stays between 0.1 % and 2 % of the
    peak current, so that it suits a coin cell at microamperes as well as a module.
    """
    peak_a = max(current_a.max(), -current_a.min())
    middle = len(current_a) // 2
    stretch_a = current_a[max(0, middle - 5000) : middle + 5000]
    noise_a = np.median(np.abs(np.diff(stretch_a, 2))) if len(stretch_a) > 20 else 0
    floor_a = max(2.5 * min(decimal_resolution(current_a), 0.01), 3 * float(noise_a))
    return float(np.clip(floor_a, 0.001 * peak_a, 0.02 * peak_a))


def directions(current_a: Floats, threshold_a: float) -> NDArray[np.int8]:
    """Return 1 for each row on charge, -1 on discharge and 0 at rest."""
    return (current_a > threshold_a).view(np.int8) - (current_a < -threshold_a).view(np.int8)
