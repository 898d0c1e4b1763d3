"""A weighted set of Gaussian processes on the voltage steps.

The first voltage tells the state of charge, which the estimator is not told. So besides a plain
linear and a Matérn kernel, there are linear ones whose coefficients vary with that voltage.
Every kernel and noise level is weighted by its error on cells left out, found in closed form.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats, Indices

_WHITENINGS = (0.25, 0.5)
_NOISES = np.array([0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3])
_SHARPNESS = 10
"""A member with a tenth more error has about a third of the weight."""


@dataclass(frozen=True, eq=False)
class Process:
    low: Floats
    high: Floats
    centre: Floats
    scale: Floats
    rotations: Floats
    references: Floats
    """Standardised features, one row a reference."""
    weights: Floats
    """One row a kernel: the members' weighted solutions add up, so each kernel is used once."""
    mean_pct: float

    @cached_property
    def _rotated(self) -> Floats:
        return self.references @ self.rotations

    def predict(self, features: Floats) -> Floats:
        standard = (np.clip(features, self.low, self.high) - self.centre) / self.scale
        kernels = _kernels(standard, self.references, standard @ self.rotations, self._rotated)
        return self.mean_pct + np.einsum("ktr,kr->t", kernels, self.weights)


def fit_process(
    features: Floats, soh_pct: Floats, cells: Sequence[Indices]
) -> tuple[Process, Floats]:
    """Return the process, and its error on each reference with that one's cell left out."""
    centre, scale = (
        features.mean(axis=0),
        features.std(axis=0) + 5e-5 * abs(features[:, 0].mean()) + 1e-9,
    )
    standard = (features - centre) / scale
    variances, axes = np.linalg.eigh(standard.T @ standard / len(standard))
    rotations = np.array([axes * (variances.clip(0) + 0.01) ** -power for power in _WHITENINGS])
    rotations /= np.sqrt(((standard @ rotations) ** 2).sum(axis=2).mean(axis=1) + 1e-12)[
        :, None, None
    ]

    target = soh_pct - soh_pct.mean()
    rotated = standard @ rotations
    members = [
        _members(kernel, target, cells) for kernel in _kernels(standard, standard, rotated, rotated)
    ]
    solutions, errors = map(np.array, zip(*members, strict=True))
    total = np.abs(errors).sum(axis=2)
    held_out = np.empty(len(target))
    for rows in cells:  # the weights must not see a cell's own errors either
        shares = _shares(total - np.abs(errors[..., rows]).sum(axis=2))
        held_out[rows] = np.tensordot(shares, errors[..., rows], 2)
    weights = (_shares(total)[..., None] * solutions).sum(axis=1)
    margin = 0.25 * np.ptp(features, axis=0)
    low, high = features.min(axis=0) - margin, features.max(axis=0) + margin
    return Process(
        low, high, centre, scale, rotations, standard, weights, float(soh_pct.mean())
    ), held_out


def _kernels(tests: Floats, references: Floats, a: Floats, b: Floats) -> Floats:
    """Return four kernels for each whitening; `a` and `b` are the two sets in every whitening."""
    linear = a @ b.transpose(0, 2, 1)
    squares = np.einsum("wtf,wtf->wt", a, a)[:, :, None] + np.einsum("wrf,wrf->wr", b, b)[:, None]
    near = _matern(np.sqrt(np.maximum(squares - 2 * linear, 0)) / 2)
    varying = (linear + 1) * _matern(np.abs(tests[:, :1] - references[:, 0]) / 2.5)
    kernels = np.stack([linear, varying, varying + near, 4 * near], axis=1) + 1
    return kernels.reshape(-1, len(tests), len(references))


def _matern(distance: Floats) -> Floats:
    return (1 + np.sqrt(3) * distance) * np.exp(-np.sqrt(3) * distance)


def _members(kernel: Floats, target: Floats, cells: Sequence[Indices]) -> tuple[Floats, Floats]:
    """Return, for each noise level, the solution and the errors with each cell left out."""
    values, vectors = np.linalg.eigh(kernel)
    inverse = 1 / (values.clip(0) + _NOISES[:, None])
    solutions = inverse * (target @ vectors) @ vectors.T
    errors = np.empty_like(solutions)
    for rows in cells:
        blocks = (vectors[rows] * inverse[:, None, :]) @ vectors[rows].T
        errors[:, rows] = -np.linalg.solve(blocks, solutions[:, rows, None])[..., 0]
    return solutions, errors


def _shares(error: Floats) -> Floats:
    shares = ((error + 1e-9) / (error.min() + 1e-9)) ** -_SHARPNESS
    return shares / shares.sum()
