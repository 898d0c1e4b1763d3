"""Tell from a file's first bytes what holds its table."""

from collections.abc import Iterator
from pathlib import Path

from analysis.errors import InputError
from analysis.readers import limits
from analysis.readers.grid import Grid
from analysis.readers.text import text_grids


def open_grids(path: Path, scratch: Path) -> Iterator[Grid]:
    """Yield each table that the file may hold. Copies, where one is needed, go in `scratch`."""
    try:
        with path.open("rb") as file:
            start = file.read(64)
    except OSError as error:
        raise InputError(f"Cannot open {path}: {error.strerror}.") from None
    if not start:
        raise InputError("The file is empty.")
    limits.check_size(path.stat().st_size)
    yield from text_grids(path, scratch)
