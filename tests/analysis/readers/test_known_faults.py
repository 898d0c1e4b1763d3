"""Faults that users reported in other tools, each on a few rows of our own."""

import struct
import sys
from datetime import UTC, datetime

import pytest
from pytest import approx

from analysis import InputError, Ratings, characterise
from analysis.bdf import bdf_table
from tests import needs


def nda(records, range_code, record_bytes=86):
    """A version 14 Neware file of (seconds, volts, raw current) records."""
    body = b"".join(
        struct.pack(
            "<BxIIHBBQii8xqqqqQi4x",
            *(
                85,
                n,
                0,
                1,
                2,
                1,
                1000 * s,
                round(1e4 * v),
                raw,
                0,
                -raw * s,
                0,
                0,
                1_700_000_000 + s,
                range_code,
            ),
        ).ljust(record_bytes, b"\x55")
        for n, (s, v, raw) in enumerate(records, 1)
    )
    head = bytearray(1024)
    head[:6], head[14] = b"NEWARE", 14
    struct.pack_into("<II", head, 64, len(head), len(body))
    return bytes(head) + body


HOUR = [(s, 4.2 - s / 3000, -20_000) for s in range(0, 3601, 100)]


@pytest.mark.parametrize(
    ("range_code", "amperes"), [(10, 0.02), (250, 0.2), (-6000, 0.2), (6000, 2)]
)
def test_each_neware_current_range_has_its_scale(read_bytes, range_code, amperes):
    # https://github.com/Solid-Energy-Systems/NewareNDA/issues/103
    assert read_bytes(nda(HOUR, range_code)).current_a == approx(-amperes)


@pytest.mark.parametrize("nominal_ah", [1, 20])
def test_a_current_doubled_or_ten_times_off_is_doubted(read_bytes, nominal_ah):
    # https://github.com/FTHuld/neware_reader/issues/7
    doubts = characterise(read_bytes(nda(HOUR, 6000)), Ratings(nominal_ah, 3, 4.2)).to_json()[
        "doubts"
    ]
    assert any("implausible for a rating" in doubt for doubt in doubts)


def test_a_neware_file_with_another_record_layout_is_refused(read_bytes):
    # https://github.com/Solid-Energy-Systems/NewareNDA/issues/72
    with pytest.raises(InputError, match=r"nonsense.*CSV"):
        read_bytes(nda(HOUR, 6000, record_bytes=90))


def test_an_unknown_biologic_column_is_named_and_never_guessed(read_bytes):
    # https://github.com/echemdata/galvani/issues/126
    needs.galvani()

    def module(name, data):
        return b"MODULE" + struct.pack("<10s25sII8s", name, name, len(data), 2, b"01/01/24") + data

    data = struct.pack("<IB3H", 1, 3, 4, 6, 60_000).ljust(500, b"\0")
    content = b"BIO-LOGIC MODULAR FILE\x1a".ljust(48) + b"\0" * 4
    with pytest.raises(InputError, match=r"Column ID 60000.*\.mpt"):
        read_bytes(content + module(b"VMP Set   ", b"\0" * 99) + module(b"VMP data  ", data))


def test_without_galvani_the_message_says_what_to_do(read_bytes, monkeypatch):
    monkeypatch.setitem(sys.modules, "galvani.BioLogic", None)
    with pytest.raises(InputError, match=r"pip install galvani.*\.mpt"):
        read_bytes(b"BIO-LOGIC MODULAR FILE\x1a")


def test_neware_steps_come_from_their_type_where_they_have_no_number(read_bytes):
    # https://github.com/ImperialCollegeLondon/PyProBE/issues/139
    recording = read_bytes(
        "Step Type,Time,Total Time,Current(A),Voltage(V)\n"
        "Rest,0:00:00,0:00:00,0,3.6\nRest,0:00:10,0:00:10,0,3.6\n"
        "CC Chg,0:00:20,0:00:30,1,3.7\nCC Chg,0:00:40,0:00:50,1,3.8\n"
    )
    assert recording.step_starts.tolist() == [0, 2]


@pytest.mark.parametrize("heading", ["Ecell/V", "Ewe/V"])
def test_either_biologic_voltage_loads_and_the_record_says_which(read_bytes, heading):
    # https://github.com/ImperialCollegeLondon/PyProBE/pull/235
    assert (
        read_bytes(f"time/s\t{heading}\tI/mA\n0\t3.7\t5\n9\t3.8\t5\n").columns[heading] == "voltage"
    )


def test_a_decimal_comma_is_found_from_the_file(read_bytes):
    # https://github.com/ECSHackWeek/impedance.py/issues/214
    recording = read_bytes("time/s\tEwe/V\tI/mA\n0\t3,712\t5\n9\t3,713\t5\n")
    assert recording.voltage_v.tolist() == [3.712, 3.713]


def test_dots_in_the_time_are_accepted_and_an_ambiguous_day_is_said(read_bytes):
    # https://github.com/ixdat/ixdat/issues/33
    rows = "time/s\tEwe/V\tI/mA\n{0}/01/2022 14.30.05\t3.7\t5\n{0}/01/2022 14.31.05\t3.8\t5\n"
    ambiguous, clear = read_bytes(rows.format("02")), read_bytes(rows.format("22"))
    assert ambiguous.time_s.tolist() == [0, 60] and ambiguous.started_at is None
    assert any("day first or month first" in note.text for note in ambiguous.notes)
    assert clear.started_at == datetime(2022, 1, 22, 14, 30, 5, tzinfo=UTC)


def test_a_start_time_in_the_preamble_dates_a_file_without_a_clock(read_bytes):
    # https://github.com/ixdat/ixdat/issues/33
    rows = (
        "Acquisition started on : {}/01/2022 14.30.05\ntime/s\tEwe/V\tI/mA\n0\t3.7\t5\n9\t3.8\t5\n"
    )
    assert read_bytes(rows.format("22")).started_at == datetime(2022, 1, 22, 14, 30, 5, tzinfo=UTC)
    assert any("day first" in note.text for note in read_bytes(rows.format("02")).notes)


def test_loops_that_repeat_step_numbers_add_up(read_bytes):
    # https://github.com/be-smith/navani/issues/62
    steps = [(1, 1, 10), (2, 0, 20), (3, -1, 30)] * 2
    rows = "".join(
        f"{n},{s},{amps},{3.7 + amps * s / 300}\n" for n, amps, end in steps for s in (0, end)
    )
    recording = read_bytes("Step,Step Time (s),Current (A),Voltage (V)\n" + rows)
    assert (recording.time_s[-1], len(recording.step_starts)) == (2 * (10 + 20 + 30), 6)


def test_a_change_of_utc_offset_adds_no_hour_and_a_missing_zone_is_noted(read_bytes):
    # https://github.com/Solid-Energy-Systems/NewareNDA/issues/96
    rows = "timestamp,current_a,voltage_v\n2024-10-27T02:50:00{},1,3.7\n2024-10-27T{},1,3.8\n"
    zoned, naive = (
        read_bytes(rows.format("+02:00", "02:10:00+01:00")),
        read_bytes(rows.format("", "03:10:00")),
    )
    assert zoned.time_s[-1] == naive.time_s[-1] == 1200
    assert zoned.started_at == datetime(2024, 10, 27, 0, 50, tzinfo=UTC)
    assert [any("taken as UTC" in n.text for n in r.notes) for r in (zoned, naive)] == [False, True]


def test_a_time_column_of_dates_becomes_seconds(read_bytes):
    # https://github.com/ImperialCollegeLondon/PyProBE/pull/166
    rows = "time/s\tEwe/V\tI/mA\n11/20/2024 23:59:59.500\t3.7\t5\n11/21/2024 00:00:01.750\t3.8\t5\n"
    assert read_bytes(rows).time_s.tolist() == [0, 2.25]


def test_maccors_sign_comes_from_its_state_and_survives_an_export(read_bytes):
    # https://github.com/be-smith/navani/pull/57
    rows = (
        "1\t1\t0\t2\t3.6\tC\n2\t1\t1800\t2\t4.1\tC\n3\t2\t1800\t1\t4.0\tD\n4\t2\t3600\t1\t3.7\tD\n"
    )
    first = characterise(read_bytes("Rec#\tStep\tTest (Sec)\tAmps\tVolts\tState\n" + rows))
    again = characterise(read_bytes(bdf_table(first).write_csv()))
    for result in (first.to_json(), again.to_json()):
        assert (result["charge_ah"], result["discharge_ah"]) == approx((1, 0.5))


ARBIN = "Test_Time,Step_Index,Cycle_Index,Current,Voltage,Charge_Capacity,Discharge_Capacity\n"


def test_negative_samples_in_a_charge_count_as_discharge_and_the_gap_is_shown(read_bytes):
    # https://github.com/EmpaEconversion/fastnda/issues/5
    rows = "0,1,1,1,3.6,0,0\n1800,1,1,1,3.8,0.5,0\n2700,1,1,-1,3.8,0.5,0\n4500,1,1,1,4.0,1,0\n"
    result = characterise(read_bytes(ARBIN + rows)).to_json()
    assert (result["charge_ah"], result["discharge_ah"]) == approx((1, 0.25))
    assert "0.25 Ah but the instrument counted 0.00" in result["doubts"][0]


def test_a_counter_that_drops_in_the_closing_rest_loses_nothing(read_bytes):
    # https://github.com/be-smith/navani/pull/31
    rows = "0,1,1,-1,4.2,0,0\n1800,1,1,-1,3.7,0,0.5\n3600,1,1,-1,3,0,1\n"
    rows += "3700,2,1,0,3.1,0,1\n3800,2,2,0,3.2,0,0\n"
    result = characterise(read_bytes(ARBIN + rows), Ratings(1, 3, 4.2)).to_json()
    assert (result["capacity_ah"], result["doubts"]) == (approx(1), [])


def test_a_charge_in_two_steps_with_a_reset_between_adds_up(read_bytes):
    # https://github.com/BattGenie/battetl/issues/41
    rows = (
        "0,1,1,0.8,3.6,0,0\n3600,1,1,0.8,4.0,0.8,0\n3600,2,1,0.2,3.98,0,0\n7200,2,1,0.2,4.2,0.2,0\n"
    )
    result = characterise(read_bytes(ARBIN + rows)).to_json()
    assert (result["charge_ah"], result["doubts"]) == (approx(1.0), [])


def test_a_blank_counter_at_a_steps_edge_is_not_filled_from_its_neighbour(read_bytes):
    # https://github.com/d-cogswell/NewareNDA/issues/4
    rows = "0,1,1,1,3.6,0,0\n1800,1,1,1,3.8,0.5,0\n3600,1,1,1,4,,\n"
    rows += "3600,2,1,2,4.05,,\n4500,2,1,2,4.2,0.5,0\n"
    result = characterise(read_bytes(ARBIN + rows)).to_json()
    assert (result["charge_ah"], result["doubts"]) == (approx(1.5), [])
    assert any("blank on 2 rows" in note for note in result["notes"])
