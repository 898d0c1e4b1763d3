"""ZKETECH EB Tester. The current is always positive; only the preamble's steps give direction."""

import re

import numpy as np

from analysis.formatting import format_value
from analysis.readers.channels import Channels
from analysis.readers.dialect import Column, Dialect, Role
from analysis.recording import Note


def _sign_by_step_list(channels: Channels) -> None:
    """Each listed step (`*1-1,D-CC,Ah,Wh`) ends where the log has passed that much charge."""
    layout, numbers = channels.layout, channels.numbers
    listed = [
        (1 if row[1][0] in "Cc" else -1, float(row[2].replace(",", ".")))
        for row in layout.grid.head[: layout.header_row]
        if len(row) > 2
        and re.match(r"(?i)[CD]-", row[1])
        and re.fullmatch(r"\d+([.,]\d+)?", row[2])
    ]
    listed = [(sign, ah) for sign, ah in listed if ah]
    if not listed or Role.TIME not in numbers:
        return
    size_a, voltage_v = np.abs(numbers[Role.CURRENT]), numbers[Role.VOLTAGE]
    interval_s = np.diff(numbers[Role.TIME], prepend=numbers[Role.TIME][0]).clip(0)
    passed_ah = np.cumsum(size_a * interval_s) / 3600
    signs, ends_ah = np.array([sign for sign, _ in listed]), np.cumsum([ah for _, ah in listed])
    if abs(passed_ah[-1] - ends_ah[-1]) > 0.02 * ends_ah[-1] + 0.005 * len(listed):
        logged, stated = format_value(passed_ah[-1], "Ah"), format_value(ends_ah[-1], "Ah")
        text = f"The logged current adds up to {logged}, but the file's steps to {stated}."
        channels.notes.append(Note(text, doubt=True))

    # The totals are rounded, so a step begins at the sharpest change near where they put it.
    change = np.abs(np.diff(size_a, prepend=0)) / max(size_a.max(), 1e-9)
    change += 10 * np.abs(np.diff(voltage_v, prepend=voltage_v[0])) / np.abs(voltage_v).max()
    sign, start, drift_ah = np.full(len(size_a), signs[0]), 0, 0.0
    for number, end_ah in enumerate(ends_ah[:-1]):
        slack_ah = 0.01 * listed[number][1] + 0.01 + size_a.max() * np.median(interval_s) / 3600
        low, high = np.searchsorted(passed_ah, end_ah + drift_ah + np.array([-slack_ah, slack_ah]))
        rows = np.arange(max(low, start + 1), min(high + 1, len(size_a)))
        if not len(rows):
            break
        after_rest = rows[(size_a[rows] > 0) & (size_a[rows - 1] == 0)]
        rows = after_rest if len(after_rest) else rows
        start = int(rows[change[rows].argmax()])
        sign[start:], drift_ah = signs[number + 1], passed_ah[start - 1] - end_ah
    numbers[Role.CURRENT] = size_a * sign
    channels.notes.append(Note("The current has no sign; it was taken from the file's step list."))


ZKETECH = Dialect(
    format="zketech",
    signatures=[("Time(S)", "Cur(A)", "Vol(V)")],
    columns={Role.TIME: Column("Time"), Role.CURRENT: Column("Cur"), Role.VOLTAGE: Column("Vol")},
    adjust=_sign_by_step_list,
    fixes_sign=False,
)
