"""Time columns whose headings leave their meaning open."""

from datetime import UTC, datetime, timedelta

import pytest
from pytest import approx

from analysis import UnknownTableError, characterise
from tests.samples import CYCLE, RATINGS, ramps

START = datetime(2024, 3, 15, 20, tzinfo=UTC)
START_DAYS = 45366 + 20 / 24


def table(header, cells):
    rows = (f"{cells(t)},{i},{v}" for t, i, v, _ in ramps(*CYCLE))
    return "\n".join([f"{header},Current (A),Voltage (V)", *rows, ""])


def at(pattern):
    return lambda t: (START + timedelta(seconds=t)).strftime(pattern)


def hms(t):
    return f"{t // 3600:02.0f}:{t // 60 % 60:02.0f}:{t % 60:02.0f}"


@pytest.mark.parametrize(
    ("header", "cells", "started_at"),
    [
        ("Time", lambda t: f"{t / 86400:.9f}", None),
        ("Time (h:m:s)", lambda t: t / 86400, None),
        ("Time", lambda t: START_DAYS + t / 86400, START),
        ("time", lambda t: round(1000 * (START.timestamp() + t)), START),
        ("Time", lambda t: 45000 + t, None),
        ("Time(H:M:S:ms)", lambda t: f"{hms(t)}:0", None),
        ("Time", lambda t: f"{hms(t)}:000", None),
        ("Time", lambda t: f"0:{hms(t)}", None),
        ("Date,Time", at("%d/%m/%Y,%H:%M:%S"), START),
        ("Date,Time", at("%m/%d/%Y,%I:%M:%S %p"), START),
        ("Time", at("%I:%M:%S %p"), None),
        ("Date,Time", lambda t: f"{at('%Y-%m-%d')(t)},{hms(t)}", START.replace(hour=0)),
        ("Total Time (Hours in hh:mm:ss.xxx)", lambda t: f"{hms(t)}.000", None),
        ("Total Time (Decimal Hours)", lambda t: t / 3600, None),
    ],
)
def test_a_time_is_read_in_its_own_unit(read_bytes, header, cells, started_at):
    recording = read_bytes(table(header, cells))
    found = characterise(recording, RATINGS).to_json()
    assert (found["capacity_ah"], found["doubts"]) == (approx(2), [])
    if started_at:
        assert abs(recording.started_at - started_at) < timedelta(milliseconds=1)


def test_milliseconds_after_a_colon_are_a_count_and_no_fraction(read_bytes):
    content = "Time(H:M:S:ms),Current (A),Voltage (V)\n0:0:0:0,1,3.7\n0:0:1:50,1,3.8\n"
    assert read_bytes(content).time_s[-1] == approx(1.05)


def test_a_time_that_may_be_hours_or_days_waits_for_a_mapping(read_bytes):
    with pytest.raises(UnknownTableError, match="hours or days"):
        read_bytes(table("Time", lambda t: t / 3600))


@pytest.mark.parametrize(("unit", "unit_s"), [("seconds", 1), ("minutes", 60), ("hours", 3600)])
def test_maccors_counter_tells_the_unit_of_a_bare_time(read_bytes, unit, unit_s):
    rows = ramps((3600, -2, 4.1, 3.0))
    lines = [f"{n},1,{t / unit_s},{2 * t / 3600},{i},{v}" for n, (t, i, v, _) in enumerate(rows)]
    recording = read_bytes("\n".join(["Rec,Step,Test Time,Capacity,Current,Voltage", *lines, ""]))
    assert recording.time_s[-1] == approx(3600)
    assert f"in {unit}, as the charge counter confirms" in recording.notes[0].text
