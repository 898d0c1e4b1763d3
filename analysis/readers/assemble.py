"""The steps that every file goes through between its columns and a `Recording`."""

import numpy as np

from analysis.arrays import Floats, Indices
from analysis.errors import InputError
from analysis.readers import probes, timeline
from analysis.readers.channels import Channels
from analysis.readers.dialect import Role
from analysis.readers.layout import Layout
from analysis.readers.sign import signed_current_a
from analysis.readers.vendors import GENERIC
from analysis.recording import SIMULATED_MARK, Note, Recording

_HIGHEST_BATTERY_V = 1500


def assemble(channels: Channels, layout: Layout) -> Recording:
    if timeline.runs_backwards(channels):
        _reverse(channels)
    if layout.dialect.adjust:
        layout.dialect.adjust(channels)
    _note_columns(channels)
    _check_voltage(channels)
    time_s = timeline.elapsed_time_s(channels)
    timeline.check_against_clock(channels, time_s)
    return Recording(
        format=layout.dialect.format,
        time_s=time_s,
        current_a=signed_current_a(channels, sign_is_known=layout.dialect is not GENERIC),
        voltage_v=channels.numbers[Role.VOLTAGE],
        step_starts=_step_starts(channels),
        step_time_s=channels.numbers.get(Role.STEP_TIME),
        counters_ah=_counters(channels, Role.AH, Role.CHARGE_AH, Role.DISCHARGE_AH),
        counters_wh=_counters(channels, Role.WH, Role.CHARGE_WH, Role.DISCHARGE_WH),
        cell_voltages_v=probes.live_cell_voltages_v(channels),
        temperatures_c=probes.live_temperatures_c(channels),
        started_at=timeline.start_of(channels),
        preamble=layout.preamble,
        simulated=SIMULATED_MARK.casefold() in layout.preamble.casefold(),
        notes=tuple(channels.notes),
    )


def _reverse(channels: Channels) -> None:
    channels.numbers = {role: values[::-1] for role, values in channels.numbers.items()}
    channels.texts = {role: values.reverse() for role, values in channels.texts.items()}
    for role, group in channels.numbered.items():
        channels.numbered[role] = {name: values[::-1] for name, values in group.items()}
    channels.notes.append(Note("The newest row came first, so the order was reversed."))


def _note_columns(channels: Channels) -> None:
    for field in channels.layout.fields:
        main = field.role in (Role.TIME, Role.CURRENT, Role.VOLTAGE)
        if main and field.role in channels.numbers and field.unit and not field.unit_stated:
            text = f"The {field.role} column names no unit; {field.unit.dimension} was assumed."
            channels.notes.append(Note(text))


def _check_voltage(channels: Channels) -> None:
    highest_v = np.abs(channels.numbers[Role.VOLTAGE]).max()
    if highest_v > _HIGHEST_BATTERY_V:
        raise InputError(
            f"The voltage reaches {highest_v:,.0f} V, more than any battery has. "
            "If the column is in millivolts, say so in its heading."
        )


def _step_starts(channels: Channels) -> Indices | None:
    """A step begins where its number or mode changes, or its clock falls: loops repeat numbers."""
    changes = [
        (column != column.shift(1)).fill_null(value=False).arg_true().to_numpy()
        for role in (Role.STEP, Role.MODE)
        if (column := channels.texts.get(role)) is not None
    ]
    if (step_time_s := channels.numbers.get(Role.STEP_TIME)) is not None:
        changes.append(np.flatnonzero(step_time_s[1:] < step_time_s[:-1]) + 1)
    return np.unique(np.concatenate([[0], *changes])).astype(np.intp) if changes else None


def _counters(channels: Channels, both: Role, *pair: Role) -> tuple[Floats, ...]:
    if both in channels.numbers:
        return (channels.numbers[both],)
    counters = tuple(channels.numbers[role] for role in pair if role in channels.numbers)
    return counters if len(counters) == len(pair) else ()
