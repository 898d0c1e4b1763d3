import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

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


def table(rows: Sequence[Mapping[str, Any]], columns: Sequence[str]) -> str:
    def cell(value: Any) -> str:
        return f"{value:.2f}" if isinstance(value, float) else "-" if value is None else str(value)

    lines = [list(columns), *([cell(row.get(column)) for column in columns] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def print_notes(notes: Sequence[str]) -> None:
    for note in notes:
        print(f"Note: {note}", file=sys.stderr)
