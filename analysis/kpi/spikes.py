"""Single samples of voltage that no battery produced."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Floats, Indices, spread_sample
from analysis.formatting import counted, format_duration
from analysis.kpi.phases import LONGEST_PULSE_S, Kind, Phases
from analysis.recording import Note, Recording

_SMALLEST_SHARE = 0.003  # about 10 mV on a cell
_OUT_OF_LINE = 8


def without_spikes(recording: Recording, phases: Phases) -> tuple[Recording, list[Note]]:
    """Return the recording with each spike replaced by what its neighbours lead one to expect."""
    mended = [
        _mend(v, recording.time_s, phases)
        for v in (recording.voltage_v, *recording.cell_voltages_v)
    ]
    rows = np.unique(np.concatenate([rows for _, rows in mended]))
    if not len(rows):
        return recording, []
    text = (
        f"Ignored {counted(len(rows), 'single-sample spike')} of voltage, the first after "
        f"{format_duration(recording.time_s[rows[0]])}. The chart still shows them."
    )
    voltage_v, *cells_v = (values for values, _ in mended)
    return replace(recording, voltage_v=voltage_v, cell_voltages_v=tuple(cells_v)), [Note(text)]


def _mend(voltage_v: Floats, time_s: Floats, phases: Phases) -> tuple[Floats, Indices]:
    smallest_v = max(0.01, _SMALLEST_SHARE * float(np.abs(spread_sample(voltage_v)).mean()))
    change_v = np.diff(voltage_v)
    rows = np.flatnonzero((change_v > smallest_v) | (change_v < -smallest_v)) + 1
    phase = np.searchsorted(phases.start, rows, side="right") - 1
    start, last, kind = phases.start[phase], phases.stop[phase] - 1, phases.kind[phase]

    inner = rows[(rows > start) & (rows < last) & (kind != Kind.PROFILE)]
    inner_v = (voltage_v[inner - 1] + voltage_v[inner + 1]) / 2
    inner_normal_v = np.abs(voltage_v[inner + 1] - voltage_v[inner - 1])

    # A pulse's last row, and the one before it began, are just those that resistance is read from.
    brief = (kind == Kind.REST) | (phases.duration_s[phase] <= LONGEST_PULSE_S)
    ends = rows[(rows == last) & (rows >= start + 3) & brief & (kind != Kind.PROFILE)]
    pace = (time_s[ends] - time_s[ends - 1]) / np.maximum(time_s[ends - 1] - time_s[ends - 2], 1e-9)
    trend_v = (voltage_v[ends - 1] - voltage_v[ends - 2]) * pace
    steady = pace < 3

    rows = np.concatenate([inner, ends[steady]])
    expected_v = np.concatenate([inner_v, (voltage_v[ends - 1] + trend_v)[steady]])
    normal_v = np.concatenate([inner_normal_v, np.abs(trend_v[steady])])
    spiked = np.abs(voltage_v[rows] - expected_v) > np.maximum(smallest_v, _OUT_OF_LINE * normal_v)
    if spiked.any():
        voltage_v = voltage_v.copy()
        voltage_v[rows[spiked]] = expected_v[spiked]
    return voltage_v, rows[spiked]
