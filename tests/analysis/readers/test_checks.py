"""What a reading is checked against, what is repaired, and what is too ambiguous to read."""

import pytest
from pytest import approx

from analysis import InputError, Mapping, Ratings, UnknownTableError, characterise
from tests.samples import CYCLE, RATINGS, plain_csv, ramps

HEADER = "Time (s),Current (A),Voltage (V)"


def table(rows, header=HEADER):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows), ""])


def changed(change, header=HEADER):
    return table([change(t, i, v) for t, i, v, _ in ramps(*CYCLE)], header)


@pytest.mark.parametrize(
    ("content", "doubt"),
    [
        (changed(lambda t, i, v: (t, 1000 * i, v)), "mA or A"),
        (changed(lambda t, i, v: (t, i, 12 * v)), "module's file on a cell"),
        (changed(lambda t, i, v: (t, abs(i), v)), "has no sign"),
        (changed(lambda t, i, v: (t, i, 3.7)), "stuck"),
        (changed(lambda t, i, v: (t, 0, v)), "may be dead"),
        (
            changed(lambda t, i, v: (t, i, v, 1.7e9 + 60 * t), f"{HEADER},Unix Time"),
            "60 times as fast",
        ),
        (changed(lambda t, i, v: (t, i, v, v - 1, 1), f"{HEADER},Cell 1 (V),Cell 2 (V)"), "Cell 2"),
        (changed(lambda t, i, v: (t, -i, v), "Test Time / s,Current / A,Voltage / V"), "reversed"),
        (changed(lambda t, i, v: (t % 9000, i, v)), "jumps backwards"),
        (table(row[:3] for row in ramps(*CYCLE) if not 8500 < row[0] < 10_000), "gap of 25 min"),
    ],
    ids=lambda value: value[:20] if len(value) < 30 else "",
)
def test_what_does_not_add_up_is_a_doubt(read_bytes, content, doubt):
    assert doubt in " ".join(characterise(read_bytes(content), RATINGS).to_json()["doubts"])


def test_a_cells_file_on_a_module_is_a_doubt(read_bytes):
    (doubt,) = characterise(read_bytes(plain_csv()), Ratings(2.5, 32, 50)).to_json()["doubts"]
    assert "cell's file on a module" in doubt


ROWS = [row[:3] for row in ramps(*CYCLE)]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (changed(lambda t, i, v: (t, -i, v)), "sign was reversed"),
        (changed(lambda t, i, v: (t, i, v), "time,current,voltage"), "A was assumed"),
        (changed(lambda t, i, v: ((t + 80_000) % 86_400, i, v)), "every 24 hours"),
        (changed(lambda t, i, v: (t, i, v, -2500), f"{HEADER},Temp"), "unplugged"),
        (changed(lambda t, i, v: (f"{t} s", f"({-i})" if i < 0 else i, f"{v}V")), ""),
        (changed(lambda t, i, v: (t, i, '"' + str(v).replace(".", ",") + '"')), ""),
        (table(ROWS[::-1]), "newest row came first"),
        (table([*ROWS, map(sum, zip(*ROWS, strict=True))]), "sums"),
        (table([*ROWS[:9], (5e6, 9, 1), *ROWS[9:]]), "out of order"),
        (table([*ROWS[:9], (ROWS[8][0], "#N/A", 3.2), *ROWS[9:]]), "line 11, column “Current (A)”"),
        (table((t, i, f"{v:.4f}") for t, i, v in ROWS) + "19270,1,3", "cut short"),
    ],
    ids=lambda value: value[:20] if len(value) < 30 else "",
)
def test_what_can_be_repaired_is_with_a_note(read_bytes, content, note):
    result = characterise(read_bytes(content), RATINGS).to_json()
    assert (result["capacity_ah"], result["charge_ah"], result["doubts"]) == (
        approx(2),
        approx(4),
        [],
    )
    assert note in " ".join(result["notes"])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"{HEADER}\n0,1,5,3,71\n10,1,5,3,72\n", "decimal commas"),
        (
            "Time (s);Current (A);Voltage (mV)\n0;1;3,712\n10;1;3,713\n",
            "decimal or groups thousands",
        ),
        (f"{HEADER}\n06:56.7,1,3.7\n07:56.7,1,3.8\n", "hours and minutes or minutes and seconds"),
        (
            "Date,Current,Voltage\n" + "25/03/2024 10:00,1,3.7\n" * 5 + "25/03/2024 10:01,1,3.8\n",
            "lost their seconds",
        ),
        (table(sorted(ROWS, key=lambda row: row[2])), "sorted by another column"),
        (changed(lambda t, i, v: (t, i, round(1000 * v))), "millivolts"),
        (
            changed(lambda t, i, v: (t, i, v), "Time (s),Current (?A),Voltage (V)"),
            "holds the current",
        ),
        (changed(lambda t, i, v: (t, i, v, v / 2), f"{HEADER},Voltage (V)"), "holds the voltage"),
        (changed(lambda t, i, v: (t, f"{i} mA", v)), "Current"),
        ("%PDF-1.7\n", "a PDF"),
    ],
    ids=lambda value: value[:20] if len(value) < 45 else "",
)
def test_what_is_truly_ambiguous_is_refused_with_its_cause(read_bytes, content, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(content)


@pytest.mark.parametrize("header", ["", "A,B,C,D", "Nr,Upack,Dauer (min),Last"])
def test_an_unknown_table_offers_a_guess_that_reads_it(read_bytes, header):
    unit_s = 60 if "min" in header else 1
    content = table(
        ((n, round(1000 * v), t / unit_s, -1000 * i) for n, (t, i, v) in enumerate(ROWS, 1)), header
    )
    with pytest.raises(UnknownTableError) as unknown:
        read_bytes(content)
    preview = unknown.value.preview
    result = characterise(
        read_bytes(content, mapping=Mapping.from_json(preview.guess)), RATINGS
    ).to_json()
    assert (result["capacity_ah"], result["doubts"]) == (approx(2, rel=1e-3), [])
    assert bool(preview.fingerprint) == bool(header)


def test_the_49_columns_of_hassini_2022_give_cells_and_temperatures(read_bytes):
    def numbered(name, count):
        return [f"{name} A{n}" for n in range(1, count + 1)]

    header = [
        *(
            "Total Time",
            "Cycle",
            "Loop Counter #1",
            "Loop Counter #2",
            "Loop Counter #3",
            "Step",
            "Step Time",
        ),
        *(
            "Current",
            "Voltage",
            "Power",
            "Instantaneous Amps",
            "Instantaneous Volts",
            "Instantaneous Watts",
        ),
        *(
            "Amp-Hours",
            "Watt-Hours",
            "Amp Hours Charge",
            "Amp Hours Discharge",
            "Watt Hours Charge",
        ),
        "Watt Hours Discharge",
        *numbered("Cell Voltage", 6),
        *numbered("Temperature", 6),
        *numbered("Digital Input", 2),
        *numbered("Digital Output", 2),
        *numbered("Unassigned", 12),
        *("Mode", "Data Acquisition Flag"),
    ]
    rows = [
        [
            t,
            1,
            1,
            1,
            1,
            step,
            t,
            i,
            2 * v,
            0,
            i,
            2 * v,
            *[0] * 7,
            v,
            v,
            *[0] * 4,
            25,
            *[0] * 21,
            "REST",
            "",
        ]
        for t, i, v, step in ramps(*CYCLE)
    ]
    assert len(header) == len(rows[0]) == 49
    result = characterise(read_bytes(table(rows, ",".join(header))), Ratings(2.5, 6, 8.4))
    assert (len(result.cells), result.findings["capacity_ah"].conditions.temperature_c) == (2, 25)


def test_lines_that_a_spreadsheet_quoted_whole_and_columns_parted_by_spaces(read_bytes):
    lines = plain_csv().decode().splitlines()
    for content in ("\n".join(f'"{line}"' for line in lines), "\n".join(lines).replace(",", "   ")):
        assert characterise(read_bytes(content), RATINGS).to_json()["capacity_ah"] == approx(2)


def counting(heading, per_ah):
    rows = ramps((3600, -2, 4.1, 3.0))
    return table([(t, i, v, per_ah * 2.5 * t / 3600) for t, i, v, _ in rows], f"{HEADER},{heading}")


@pytest.mark.parametrize(("heading", "per_ah"), [("Capacity(Ah)", 1), ("mAh", 1000)])
def test_any_tables_counter_checks_its_current(read_bytes, heading, per_ah):
    (doubt,) = characterise(read_bytes(counting(heading, per_ah)), RATINGS).to_json()["doubts"]
    assert "counted 2.50 Ah" in doubt


@pytest.mark.parametrize("heading", ["Capacity", "Capacity (%)"])
def test_a_capacity_in_no_known_unit_is_no_counter(read_bytes, heading):
    assert read_bytes(counting(heading, 40)).counters_ah == ()


def test_a_column_that_holds_the_rating_does_not_excuse_a_gap(read_bytes):
    rows = [(*row, 2.5) for row in ROWS if not 8500 < row[0] < 10_000]
    found = characterise(read_bytes(table(rows, f"{HEADER},Capacity (Ah)")), RATINGS)
    assert "gap of 25 min" in found.to_json()["doubts"][0]


def test_a_probe_at_exactly_zero_is_left_out_with_a_warning_of_the_cold(read_bytes):
    recording = read_bytes(changed(lambda t, i, v: (t, i, v, 0), f"{HEADER},Temperature"))
    assert recording.temperatures_c == () and "did run at 0 °C" in recording.notes[0].text
