"""A weighted set of Gaussian processes on the voltage steps.

The first voltage tells the state of charge, which the estimator is not told. So besides a plain
linear and a Matérn kernel, there are linear ones whose coefficients vary with that voltage.
Every kernel and noise level is weighted by its error on cells left out, found in closed form.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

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

    def predict(self, features: Floats) -> Floats:
        clipped = (np.clip(features, self.low, self.high) - self.centre) / self.scale
        kernels = _kernels(clipped, self.references, self.rotations)
        return self.mean_pct + np.sum(
            [k @ w for k, w in zip(kernels, self.weights, strict=True)], axis=0
        )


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
    members = [
        _members(kernel, target, cells) for kernel in _kernels(standard, standard, rotations)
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


def _kernels(tests: Floats, references: Floats, rotations: Floats) -> Iterator[Floats]:
    alike = _matern(np.abs(tests[:, :1] - references[:, 0]) / 2.5)
    for rotation in rotations:
        a, b = tests @ rotation, references @ rotation
        linear = a @ b.T
        distance = np.sqrt(((a**2).sum(axis=1)[:, None] + (b**2).sum(axis=1) - 2 * linear).clip(0))
        varying, near = (linear + 1) * alike, _matern(distance / 2)
        yield from (linear + 1, varying + 1, varying + near + 1, 4 * near + 1)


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
