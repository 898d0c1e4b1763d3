"""Remaining cycles from a battery's own check-ups.

The bands are the 5th and 95th percentiles of true over forecast life on 283 laboratory cells;
docs/methods/life.md names them.
"""

import numpy as np

from analysis.life.history import LEAST_RATE, History

LINE_BAND, CAUTIOUS_BAND = (0.24, 2.2), (0.47, 2.65)
_CAUTION, _MOST_AGES = 0.9, 20


def on_a_line(history: History, end_pct: float) -> float:
    """The paper's rule: the least-squares slope of all check-ups, carried on."""
    rate = (
        history.mean_rate
        if len(history.cycle) == 1
        else -np.polyfit(history.cycle, history.soh_pct, 1)[0]
    )
    return min(float((history.now_pct - end_pct) / max(rate, LEAST_RATE)), _MOST_AGES * history.age)


def cautiously(history: History, end_pct: float) -> float:
    """Nine tenths of the shortest of three extrapolations, one of which bends with a knee."""
    rate = max(history.recent_rate(0.25), history.recent_rate(0.1))
    lives = (
        (history.now_pct - end_pct) / rate,
        _on_a_power_law(history, end_pct),
        _MOST_AGES * history.age,
    )
    return _CAUTION * min(lives)


def _on_a_power_law(history: History, end_pct: float) -> float:
    """Fit SOH = s - a n^b to the check-ups at a third, two thirds and all of its age."""
    rows = np.unique(
        [np.abs(history.cycle - share * history.age).argmin() for share in (1 / 3, 2 / 3, 1)]
    )
    if len(rows) < 3:
        return np.inf
    soh_pct, powers = history.soh_pct[rows] - history.soh_pct[rows].mean(), np.geomspace(0.3, 5, 60)
    terms = (history.cycle[rows] / history.age) ** powers[:, None]
    terms -= terms.mean(axis=1, keepdims=True)
    sizes = -(terms @ soh_pct) / (terms**2).sum(axis=1)
    best = ((soh_pct + sizes[:, None] * terms) ** 2).sum(axis=1).argmin()
    if sizes[best] < 1e-6:
        return np.inf
    return float(
        history.age * ((1 + (history.now_pct - end_pct) / sizes[best]) ** (1 / powers[best]) - 1)
    )
