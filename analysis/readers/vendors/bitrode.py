"""Bitrode: the short layout, with or without its header, and the long ones."""

from collections.abc import Sequence

from analysis.readers.dialect import Column, Dialect, Role

_SHORT_HEADER = (
    *("Exclude", "Time(s)", "Cycle", "Loop", "Loop", "Loop", "Step", "StepTime(s)", "Current(A)"),
    *("Voltage(V)", "Power(W)", "Capacity(Ah)", "Energy(Wh)", "Mode", "Data"),
)


def _short_header(row: Sequence[str]) -> Sequence[str] | None:
    mode = _SHORT_HEADER.index("Mode")
    fits = len(row) > mode and row[0].casefold() in ("no", "yes")
    return _SHORT_HEADER if fits and row[mode].upper() in ("CHRG", "DCHG", "REST") else None


BITRODE = Dialect(
    format="bitrode",
    signatures=[
        ("Exclude", "StepTime"),
        ("Total Time", "Loop Counter #1"),
        ("Total Time", "Amp-Hours"),
    ],
    columns={
        Role.TIME: Column("Total Time", "Time", unit="s"),
        Role.STEP_TIME: Column("Step Time", unit="s"),
        Role.CLOCK: Column("Real Time"),
        Role.STEP: Column("Step"),
        Role.MODE: Column("Mode"),
        # Where both are logged we take the instantaneous columns, as DATTES does.
        Role.CURRENT: Column("Instantaneous Amps", "Current", unit="A"),
        Role.VOLTAGE: Column("Instantaneous Volts", "Voltage", unit="V"),
        Role.AH: Column("Amp-Hours", "Capacity", unit="Ah"),
        Role.WH: Column("Watt-Hours", "Energy", unit="Wh"),
        Role.CELL_VOLTAGE: Column(every=r"cellvoltage[a-z]?\d+", unit="V"),
        Role.TEMPERATURE: Column(every=r"temperature[a-z]?\d+", unit="C"),
    },
    bare_header=_short_header,
)
