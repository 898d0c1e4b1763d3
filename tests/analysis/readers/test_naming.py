import pytest

from analysis.readers.naming import serials_in_name, serials_in_preamble

REGISTERED = {"M-100", "M-100-1", "2024", "CELL-1", "CELL-1.2", "4711"}


@pytest.mark.parametrize(
    ("name", "serial"),
    [
        ("M-100-7.csv", None),
        ("M-100-B.csv", None),
        ("M-100/M-100-7.csv", None),
        ("CELL-1.3.csv", None),
        ("X-4711.csv", None),
        ("UNREG77_2024-03-15.csv", None),
        ("UNREG77 15.03.2024.csv", None),
        ("2024/UNREG77.csv", None),
        ("2024.csv", "2024"),
        ("M-100-1.csv.gz", "M-100-1"),
        ("M-100/M-100-1.csv", "M-100-1"),
        ("CELL-1.2.csv", "CELL-1.2"),
        ("M-100.001", "M-100"),
        ("M-100_2.csv", "M-100"),
        ("old-M-100-capacity.csv", "M-100"),
        ("M-100-2024-03-15.csv", "M-100"),
        ("2024-03-15-4711.csv", "4711"),
    ],
)
def test_a_name_gives_no_part_of_a_longer_serial_or_of_a_date(name, serial):
    assert serials_in_name(name) & REGISTERED == {serial} - {None}


def test_nor_does_a_preamble():
    assert not serials_in_preamble("Battery name: M-100-7, made 2024-03-15") & REGISTERED
