"""Write one test as each vendor would, and as people then save it."""

import csv
import gzip
import io
import re
import zipfile
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import numpy as np
import openpyxl

START = datetime(2024, 3, 25, 22, 30, tzinfo=UTC)


def samples_of(recording):
    """Yield each row with everything that a tester might log about it."""
    starts, step, step_ah, net_ah = set(recording.step_starts.tolist()), 0, 0.0, 0.0
    intervals_s = np.diff(recording.time_s, prepend=0)
    for n, (t, i, v) in enumerate(
        zip(recording.time_s, recording.current_a, recording.voltage_v, strict=True)
    ):
        step, step_ah = (step + 1, 0.0) if n in starts else (step, step_ah)
        ah = i * intervals_s[n] / 3600
        step_ah, net_ah = step_ah + ah, net_ah + ah
        yield SimpleNamespace(
            n=n + 1,
            t=t,
            i=i,
            v=v,
            step=step,
            st=recording.step_time_s[n],
            ah=step_ah,
            net=net_ah,
            date=START + timedelta(seconds=t),
            way=int(np.sign(i)),
        )


def hms(seconds):
    minutes, seconds = divmod(round(seconds, 3), 60)
    return f"{int(minutes // 60):02}:{int(minutes % 60):02}:{seconds:06.3f}"


@dataclass(frozen=True)
class Sheet:
    format: str
    above: list
    header: list
    rows: list
    delimiter: str = ","
    line_end: str = "\n"
    encoding: str = "utf-8"

    def text(self):
        out = io.StringIO()
        writer = csv.writer(out, delimiter=self.delimiter, lineterminator=self.line_end)
        writer.writerows([*self.above, *self.header, *self.rows])
        return out.getvalue().encode(self.encoding, errors="replace")


def _us(r):
    return f"{r.date:%m/%d/%Y %I:%M:%S %p}"


def _mode(*words):
    return lambda r: words[r.way + 1]


def _in(r):
    return max(r.ah, 0)


def _out(r):
    return max(-r.ah, 0)


# Each value is a field of the row, or a function of it.
LAYOUTS = {
    "bitrode short": {
        "Exclude": lambda r: "No",
        "Time(s)": "t",
        "Cycle": "n",
        "Step": "step",
        "StepTime(s)": "st",
        "Current(A)": "i",
        "Voltage(V)": "v",
        "Capacity(Ah)": "ah",
        "Mode": _mode("DCHG", "REST", "CHRG"),
    },
    "bitrode quoted": {
        "Total Time, S": "t",
        "Loop Counter #1": "n",
        "Step": "step",
        "Step time, S": "st",
        "Current, A": "i",
        "Voltage, V": "v",
        "Amp-Hours, AH": "ah",
        "Temperature A1, °C": lambda r: 25.5,
    },
    "arbin": {
        "Data Point": "n",
        "Date Time": _us,
        "Test Time (s)": "t",
        "Step Time (s)": "st",
        "Cycle Index": lambda r: 1,
        "Step Index": "step",
        "Current (A)": "i",
        "Voltage (V)": "v",
        "Charge Capacity (Ah)": _in,
        "Discharge Capacity (Ah)": _out,
    },
    "maccor minutes": {
        "Rec": "n",
        "Step": "step",
        "TestTime": lambda r: r.t / 60,
        "StepTime": lambda r: r.st / 60,
        "Cap. [Ah]": lambda r: abs(r.ah),
        "Current [A]": lambda r: abs(r.i),
        "Voltage [V]": "v",
        "Md": _mode("D", "R", "C"),
        "DPT Time": _us,
    },
    "maccor milli": {
        "Rec#": "n",
        "Step": "step",
        "TestTime": lambda r: f"  {int(r.t // 86400)}d {hms(r.t % 86400)}",
        "mAmp-hr": lambda r: abs(1000 * r.ah),
        "mAmps": lambda r: abs(1000 * r.i),
        "Volts": lambda r: 1000 * r.v,
        "State": _mode("D", "R", "C"),
    },
    "neware": {
        "DataPoint": "n",
        "Step Type": _mode("CC DChg", "Rest", "CC Chg"),
        "Time": lambda r: hms(r.st),
        "Total Time": lambda r: hms(r.t),
        "Current(µA)": lambda r: 1e6 * r.i,
        "Voltage(mV)": lambda r: 1000 * r.v,
        "Capacity(mAs)": lambda r: abs(3.6e6 * r.ah),
        "Date": lambda r: f"{r.date:%Y-%m-%d %H:%M:%S}",
    },
    "neware old": {
        "Step ID": "step",
        "Record ID": "n",
        "Time(h:min:s.ms)": lambda r: hms(r.st),
        "Voltage(V)": "v",
        "Current(mA)": lambda r: 1000 * r.i,
        "Realtime": _us,
    },
    "biologic": {
        "Ns": "step",
        "time/s": "t",
        "Ewe/V": "v",
        "<I>/mA": lambda r: 1000 * r.i,
        "(Q-Qo)/mA.h": lambda r: 1000 * r.net,
    },
    "basytec": {
        "~Time[h]": lambda r: r.t / 3600,
        "DataSet": "n",
        "Line": "step",
        "Command": _mode("Discharge", "Pause", "Charge"),
        "U[V]": "v",
        "I[A]": "i",
        "Ah[Ah]": "net",
    },
    "digatron": {
        "Time Stamp": lambda r: f"{r.date:%d.%m.%Y %H:%M:%S}",
        "Step": "step",
        "Status": _mode("DCH", "PAU", "CHA"),
        "Prog Time": lambda r: hms(r.t + 104_400),
        "Voltage [V]": "v",
        "Current [A]": "i",
        "Capacity [Ah]": "net",
    },
    "digatron hash": {
        "Step": "step",
        "Status": _mode("DCH", "PAU", "CHA"),
        "Program Duration#ms": lambda r: 1000 * r.t,
        "Voltage#V": "v",
        "Current#A": "i",
        "AhStep#Ah": "ah",
    },
    "novonix": {
        "Date and Time": _us,
        "Cycle Number": lambda r: 1,
        "Step Number": lambda r: r.way + 1,
        "Run Time (h)": lambda r: r.t / 3600,
        "Step Time (h)": lambda r: r.st / 3600,
        "Current (A)": "i",
        "Potential (V)": "v",
        "Capacity (Ah)": "net",
    },
    "landt": {
        "channel_index": "n",
        "cycle_index": lambda r: 1,
        "step_index": "step",
        "test_time_s": "t",
        "current_A": "i",
        "voltage_V": "v",
        "discharge_capacity_Ah": _out,
        "charge_capacity_Ah": _in,
        "step_name": _mode("discharge CC", "rest", "charge CC"),
    },
    "pec": {
        "Test": lambda r: 7,
        "Cell": lambda r: 1,
        "Rack": lambda r: "R",
        "Step": "step",
        "Total Time (Seconds)": "t",
        "Voltage (mV)": lambda r: 1000 * r.v,
        "Current (mA)": lambda r: 1000 * r.i,
        "Charge Capacity (mAh)": lambda r: 1000 * _in(r),
        "Discharge Capacity (mAh)": lambda r: 1000 * _out(r),
    },
    "zketech": {"Time(S)": "t", "Cur(A)": lambda r: abs(r.i), "Vol(V)": "v"},
    "bdf": {"Test Time / s": "t", "Voltage / V": "v", "Current / A": "i", "Step Count / 1": "step"},
    "generic": {
        "Zeit [min]": lambda r: r.t / 60,
        "Strom [mA]": lambda r: 1000 * r.i,
        "Spannung [V]": "v",
    },
    "generic dated": {
        "timestamp": lambda r: r.date.isoformat(),
        "current_a": "i",
        "voltage_v": "v",
    },
}


def written_as(layout, recording):
    columns, samples = LAYOUTS[layout], list(samples_of(recording))

    def cell(row, how):
        value = getattr(row, how) if isinstance(how, str) else how(row)
        return f"{value:.7f}" if isinstance(value, float) else str(value)

    above = []
    if layout == "zketech":
        step_ah = {row.step: row.ah for row in samples}
        modes = ["D-CC", "Wait", "C-CV"]
        above = [
            [f"*1-{n}", modes[int(np.sign(ah)) + 1], f"{abs(ah):.3f}", "0"]
            for n, ah in step_ah.items()
        ]
    rows = [[cell(row, how) for how in columns.values()] for row in samples]
    return Sheet(layout.split()[0], above, [list(columns)], rows)


def _cells(change):
    def save(sheet):
        rows, above = (
            [[change(c) for c in row] for row in part] for part in (sheet.rows, sheet.above)
        )
        return replace(sheet, rows=rows, above=above)

    return save


def _decimal_commas(sheet):
    change = _cells(lambda cell: re.sub(r"^([-\d:d ]+)\.(\d+)$", r"\1,\2", cell))
    return replace(change(sheet), delimiter=";")


def _units_below(sheet):
    parts = [re.fullmatch(r"(.*?) ?[\[(]([^()]+)[\])]", name) for name in sheet.header[0]]
    if sum(map(bool, parts)) < 2 or sheet.format == "zketech":
        return sheet
    names = [part[1] if part else name for part, name in zip(parts, sheet.header[0], strict=True)]
    return replace(sheet, header=[names, [f"[{part[2]}]" if part else "" for part in parts]])


def _headings(change):
    return lambda sheet: replace(sheet, header=[list(map(change, row)) for row in sheet.header])


SAVINGS = {
    "utf-8 mark": lambda s: replace(s, encoding="utf-8-sig"),
    "utf-16": lambda s: replace(s, encoding="utf-16"),
    "utf-16 unmarked": lambda s: replace(s, encoding="utf-16-be"),
    "windows": lambda s: replace(s, encoding="cp1252", line_end="\r\n"),
    "old mac": lambda s: replace(s, line_end="\r"),
    "tabs": lambda s: replace(s, delimiter="\t"),
    "decimal commas": _decimal_commas,
    "capitals": _headings(lambda name: name.upper().replace("Μ", "µ")),
    "spaced headings": _headings(lambda name: f"  {name} "),
    "padded cells": _cells(lambda cell: f" {cell} "),
    "units below": _units_below,
    "reordered": lambda s: replace(
        s, header=[r[::-1] for r in s.header], rows=[r[::-1] for r in s.rows]
    ),
    "title": lambda s: replace(s, above=[["Bench 3", "März", ""], [], *s.above]),
    "blank rows": lambda s: replace(s, rows=[[], *s.rows[:9], [""] * 3, [], *s.rows[9:], []]),
    "footer": lambda s: replace(s, rows=[*s.rows, ["End of test"], ["Rows", "12"]]),
}


def as_workbook(sheet):
    def typed(cell):
        if re.fullmatch(r"\d+:\d\d:\d\d\.\d+", cell):
            hours, minutes, seconds = map(float, cell.split(":"))
            return timedelta(hours=hours, minutes=minutes, seconds=seconds)
        return float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell

    workbook, out = openpyxl.Workbook(), io.BytesIO()
    workbook.active.append(["About this test"])
    data = workbook.create_sheet("data")
    for row in [*sheet.above, *sheet.header, *sheet.rows]:
        data.append([typed(cell) for cell in row])
    workbook.save(out)
    return out.getvalue()


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


PACKINGS = {
    "text": Sheet.text,
    "gzip": lambda sheet: gzip.compress(sheet.text(), mtime=0),
    "zip": lambda sheet: zipped({"test.csv": sheet.text(), "__MACOSX/._test.csv": b"\0"}),
    "xlsx": as_workbook,
}
