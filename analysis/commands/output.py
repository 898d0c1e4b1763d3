from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from analysis.errors import InputError


@contextmanager
def new_file(path: Path, may_replace: bytes | None = None) -> Iterator[IO[bytes]]:
    """Open a file to write. One that exists might be the test itself, so it is refused
    unless it is empty or begins with `may_replace`."""
    try:
        start = None
        if path.is_file():
            with path.open("rb") as existing:
                start = existing.read(len(may_replace or b"."))
        with path.open("wb" if start is not None and start in (b"", may_replace) else "xb") as file:
            yield file
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
