from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from analysis.errors import InputError


@contextmanager
def new_file(path: Path) -> Iterator[IO[bytes]]:
    """Open a file to write. An existing one is refused, since it might be the test itself."""
    try:
        with path.open("xb") as file:
            yield file
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
