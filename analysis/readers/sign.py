"""Give current our sign, positive on charge, and check it against the voltage."""

import numpy as np
import polars as pl

from analysis.arrays import Floats, run_starts
from analysis.direction import directions, rest_threshold_a
from analysis.readers.channels import Channels
from analysis.readers.dialect import Role
from analysis.recording import Note

_DISCHARGE = r"(?i)^d$|^d[-_ ]|dis|dch|entlad|d[ée]charg"
_CHARGE = r"(?i)^c$|^c[-_ ]|ch[agr]|^lad"
_CLEAR_SWING = 0.01
"""A voltage change under load of this share of the voltage is a trend, not noise."""


def signed_current_a(channels: Channels) -> Floats:
    dialect = channels.layout.dialect
    current_a, voltage_v = channels.numbers[Role.CURRENT], channels.numbers[Role.VOLTAGE]
    if dialect.current_sign < 0:
        current_a = -current_a
    elif Role.MODE in channels.texts:
        current_a = _sign_by_mode(current_a, channels.texts[Role.MODE], channels.notes)
    direction = directions(current_a, rest_threshold_a(current_a))
    starts = run_starts(direction)
    last_rows = np.append(starts[1:], len(direction)) - 1
    # Charging raises the voltage, counted from the last row before the current began.
    swing_v = voltage_v[last_rows] - voltage_v[np.maximum(starts - 1, 0)]
    agreement = direction[starts] * swing_v / max(np.abs(voltage_v[last_rows]).max(), 1e-9)
    with_trend, against = agreement[agreement > 0].sum(), -agreement[agreement < 0].sum()
    if against < _CLEAR_SWING or against < 0.25 * with_trend:
        return current_a
    if with_trend < 0.1 * against:
        text = "The voltage falls when the file's current is positive, so the sign was reversed."
        channels.notes.append(Note(text, doubt=dialect.fixes_sign))
        return -current_a
    if direction.min() < 0 < direction.max():
        text = "The sign of the current disagrees with the voltage's trend in part of the test."
        channels.notes.append(Note(text, doubt=True))
        return current_a
    text = "The current has no sign, so charge and discharge were told from the voltage's trend."
    channels.notes.append(Note(text, doubt=True))
    return np.abs(current_a) * np.repeat(np.where(swing_v < 0, -1, 1), last_rows + 1 - starts)


def _sign_by_mode(current_a: Floats, mode: pl.Series, notes: list[Note]) -> Floats:
    if current_a.min() < -rest_threshold_a(current_a):
        return current_a
    # A closing row (Maccor's "O") still carries the current of the step before it.
    sign = pl.select(
        pl.when(mode.str.contains(_DISCHARGE))
        .then(-1)
        .when(mode.str.contains(_CHARGE))
        .then(1)
        .forward_fill()
        .fill_null(1)
    ).to_series()
    if not (sign < 0).any():
        return current_a
    notes.append(Note("The current has no sign; it was taken from the file's mode column."))
    return current_a * sign.to_numpy()
