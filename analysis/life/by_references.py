"""Remaining cycles from what other batteries of the type did after they were in the same state."""

from collections.abc import Sequence
from math import ceil

import numpy as np

from analysis.arrays import Floats
from analysis.life.history import History
from analysis.quick.process import fit_process

SAME_TEMPERATURE_C, _FEWEST_ALIKE = 5, 4
_FEWEST_FOR_PROCESS, _MOST_USED, _NEIGHBOURS = 8, 200, 5
_FEWEST_FOR_RANK, _FACTOR_WITH_FEW = 9, 2
_LEAST_FACTOR = 1.05


def at_temperature(references: Sequence[History], temperature_c: float | None) -> Sequence[History]:
    """Return those cycled near this temperature, or all if they are too few."""
    alike = [
        r for r in references
        if temperature_c is not None and r.temperature_c is not None
        and abs(r.temperature_c - temperature_c) <= SAME_TEMPERATURE_C
    ]  # fmt: skip
    return alike if len(alike) >= _FEWEST_ALIKE else references


def by_references(
    history: History, references: Sequence[History], end_pct: float
) -> tuple[float, float, Sequence[History]] | None:
    """Return the cycles left, the factor of their 90 % band, and the references used.

    References that never reached the end are left out, which errs on the short side.
    """
    spans = {
        r: r.cycle_at(np.array([history.now_pct, end_pct]))
        for r in references
        if r.soh_pct[0] > history.now_pct and r.name != history.name
    }
    used = at_temperature(
        [r for r, (now, end) in spans.items() if end > now > 0], history.temperature_c
    )[:_MOST_USED]
    if not used:
        return None
    logs = np.log([spans[r][1] - spans[r][0] for r in used])
    if history.age > 0:
        # Each reference is looked at as often as the battery was, so that their rates compare.
        seen = [r.seen_at(history.cycle / history.age * spans[r][0]) for r in used]
        log, errors = _by_likeness(_features(history), np.array([_features(s) for s in seen]), logs)
    else:
        log = float(np.median(logs))
        others = np.tile(logs, len(logs))[~np.eye(len(logs), dtype=bool).ravel()].reshape(
            len(logs), -1
        )
        errors = np.median(others, axis=1) - logs if others.size else np.empty(0)
    return float(np.exp(log)), _band_factor(np.abs(errors)), used


def _features(history: History) -> Floats:
    rates = [history.recent_rate(share) for share in (0.25, 0.1, 0.5)] + [history.mean_rate]
    return np.append(np.log(history.age), -np.log(rates))


def _by_likeness(own: Floats, others: Floats, logs: Floats) -> tuple[float, Floats]:
    """Blend the nearest references with a Gaussian process, which leads as their number grows."""

    def nearest(point: Floats, rows: np.ndarray) -> float:
        apart = point - others[rows]
        near = np.argsort((apart**2).sum(axis=1))[:_NEIGHBOURS]
        return float(np.median(logs[rows][near] + 0.5 * apart[near, 1:3].mean(axis=1)))

    every = np.arange(len(logs))
    log = nearest(own, every)
    errors = np.array([nearest(others[n], every != n) - logs[n] for n in every if len(logs) > 1])
    if len(logs) < _FEWEST_FOR_PROCESS:
        return log, errors
    process, process_errors = fit_process(others, logs, list(every[:, None]))
    share = len(logs) / (len(logs) + _FEWEST_FOR_PROCESS)
    return log + share * (process.predict(own[None])[0] - log), errors + share * (
        process_errors - errors
    )


def _band_factor(sizes: Floats) -> float:
    """The conformal 90th percentile of the errors on references left out. Few cannot give one."""
    if len(sizes) < _FEWEST_FOR_RANK:
        return max(_FACTOR_WITH_FEW, float(np.exp(sizes.max(initial=0))))
    return max(_LEAST_FACTOR, float(np.exp(np.sort(sizes)[ceil(0.9 * (len(sizes) + 1)) - 1])))
