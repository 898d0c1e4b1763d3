"""How large a file may be. Past a limit we refuse at once and say which."""

import os

from analysis.errors import InputError

MEGABYTE = 1_000_000
LINE_BYTES = MEGABYTE
COLUMNS = 2000
ZIP_ENTRIES = 10_000
SHEET_CELLS = 100_000_000


def file_bytes() -> int:
    """Return the limit on one file, as it comes or once unpacked."""
    return int(float(os.environ.get("SECONDCHARGE_MAX_FILE_MB", "2000")) * MEGABYTE)


def check_size(size_bytes: int, what: str = "The file") -> None:
    if size_bytes > file_bytes():
        raise InputError(
            f"{what} is larger than the limit of {file_bytes() / MEGABYTE:,g} MB. "
            "Split the test, or raise SECONDCHARGE_MAX_FILE_MB."
        )
