"""Average a current whose sensor is too noisy for its steps to be told apart."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Floats, Indices, run_starts, spread_sample
from analysis.formatting import format_value
from analysis.recording import Note, Recording

_NOISY_SHARES = (0.005, 0.05)
_LEFT_SHARE = 0.0035
_FEWEST_ROWS = 100
_FOLLOWS_ABOVE = 0.3
_BEND_PER_SIGMA = 0.6745 * 6**0.5  # the median size of white noise's second difference
_EDGE_SIGMAS, _REST_SIGMAS = 8, 4


def without_noise(recording: Recording) -> tuple[Recording, list[Note]]:
    """Return the recording with a running mean for its current, which never spans a step change."""
    current_a = recording.current_a
    level_a = float(np.quantile(np.abs(spread_sample(current_a)), 0.95))
    noise_a = _sensor_noise_a(recording, level_a)
    if not _NOISY_SHARES[0] * level_a < noise_a < _NOISY_SHARES[1] * level_a:
        return recording, []
    half = int((noise_a / (_LEFT_SHARE * level_a)) ** 2 / 2) + 8
    pieces = np.split(current_a, _edges(recording, noise_a))
    steadied_a = np.concatenate([_running_mean(piece, half) for piece in pieces])
    text = (
        f"The current has noise of ±{format_value(noise_a, 'A')} that the voltage does not follow, "
        f"so it was averaged over {2 * half + 1} rows. The chart still shows it."
    )
    return replace(recording, current_a=steadied_a), [Note(text)]


def _sensor_noise_a(recording: Recording, level_a: float) -> float:
    """Return the standard deviation under load, or 0 if the voltage shows that it is real."""
    current_a = recording.current_a
    rows = np.arange(3, len(recording) - 3, max(1, len(recording) // 5000))
    rows = rows[np.abs(current_a[rows]) > level_a / 2]
    if len(rows) < _FEWEST_ROWS:
        return 0
    # Signs only, so that a few step changes do not decide. Either channel may lag the other.
    bend_a = _bend(current_a, rows)
    follows = max(
        abs(np.mean(np.sign(bend_a) * np.sign(_bend(recording.voltage_v, rows + lag))))
        for lag in range(-2, 3)
    )
    return 0 if follows > _FOLLOWS_ABOVE else float(np.median(np.abs(bend_a))) / _BEND_PER_SIGMA


def _bend(values: Floats, rows: Indices) -> Floats:
    return values[rows - 1] - 2 * values[rows] + values[rows + 1]


def _edges(recording: Recording, noise_a: float) -> Indices:
    """A change of current that the noise hides still shows as a jump of voltage."""
    change_v = np.abs(np.diff(recording.voltage_v))
    smallest_v = 0.001 * np.abs(recording.voltage_v).max() + _EDGE_SIGMAS * np.median(change_v)
    jumps = change_v > smallest_v + 2 * np.append(0, change_v[:-1])
    jumps |= np.abs(np.diff(recording.current_a)) > _EDGE_SIGMAS * noise_a
    edges = np.flatnonzero(jumps) + 1
    return edges if recording.step_starts is None else np.union1d(edges, recording.step_starts[1:])


def _running_mean(current_a: Floats, half: int) -> Floats:
    """What cannot be told from zero becomes zero, or a rest would fall into scraps of load."""
    size = len(current_a)
    if size < 3:
        return current_a
    width = min(2 * half + 1, size)
    total_a = np.append(0, np.cumsum(current_a))
    firsts = np.clip(np.arange(size) - half, 0, size - width)
    mean_a = (total_a[firsts + width] - total_a[firsts]) / width
    noise_a = np.median(np.abs(np.diff(current_a, 2))) / _BEND_PER_SIGMA
    loaded = np.abs(mean_a) > _REST_SIGMAS * noise_a / width**0.5
    lengths = np.diff(run_starts(loaded), append=size)
    return np.where(loaded & np.repeat(lengths >= width, lengths), mean_a, 0)
