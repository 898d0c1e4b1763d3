"""Small array tools that readers and methods share."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def run_starts(values: NDArray) -> Indices:
    """Return the index at which each run of equal values begins."""
    return np.append(0, np.flatnonzero(values[1:] != values[:-1]) + 1)


def spread_sample(values: Floats, size: int = 5000) -> Floats:
    """Return about `size` evenly spaced values, so that a statistic costs the same on any file."""
    return values[:: max(1, len(values) // size)]


def reduce_ranges(ufunc: np.ufunc, values: Floats, starts: Indices, stops: Indices) -> Floats:
    """Reduce `values[start:stop]` for ordered, non-empty ranges in one pass."""
    if not len(starts):
        return np.empty(0)
    edges = np.column_stack([starts, stops]).ravel()
    return ufunc.reduceat(values, edges[:-1] if edges[-1] == len(values) else edges)[::2]


def decimal_resolution(values: Floats) -> float:
    """Return the last decimal place that the values were written to, or 0 if finer than 1e-7."""
    sample = spread_sample(values)
    sample = sample[np.isfinite(sample)]
    for places in range(8):
        scaled = sample * 10.0**places
        if np.all(np.abs(scaled - np.round(scaled)) <= 1e-9 * np.abs(scaled)):
            return 10.0**-places
    return 0.0


def thinned(values: Floats, buckets: int = 1200) -> Indices:
    """Return the rows of each bucket's lowest and highest value, so that no spike is lost."""
    size = len(values) // buckets
    if size < 3:
        return np.arange(len(values))
    whole = len(values) // size * size
    table, offsets = values[:whole].reshape(-1, size), np.arange(0, whole, size)
    extremes = [offsets + table.argmin(axis=1), offsets + table.argmax(axis=1)]
    return np.unique(
        np.concatenate([[0, len(values) - 1], *extremes, np.arange(whole, len(values))])
    )
