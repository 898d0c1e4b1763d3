"""Tell from a file's first bytes what holds its table."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers import archives, limits, workbooks
from analysis.readers.frames import FrameGrid
from analysis.readers.grid import Grid
from analysis.readers.text import text_grids
from analysis.readers.vendors import arbin, biologic, neware

_NOT_A_TEST = {b"%PDF": "a PDF", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture"}
_MOST_WRAPPINGS = 2


def open_grids(path: Path, scratch: Path, wrappings: int = 0) -> Iterator[Grid]:
    """Yield each table that the file may hold. Copies, where one is needed, go in `scratch`."""
    start, inner = _first_bytes(path), scratch / f"unpacked-{wrappings}"
    if wrappings > _MOST_WRAPPINGS:
        raise InputError("The file is packed more than twice over. Unpack it first.")
    if start.startswith(b"\x1f\x8b"):
        with decoding("gzip file"):
            archives.gunzip(path, inner)
        yield from open_grids(inner, scratch, wrappings + 1)
    elif start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        yield from _zip_grids(path, scratch, wrappings)
    elif start.startswith(b"\xd0\xcf\x11\xe0"):
        with decoding("Excel file"):
            yield from list(workbooks.sheet_grids(path))
    elif start.startswith(b"NEWARE") and b"\0" in start:
        with decoding("Neware .nda file"):
            yield neware.open_binary(path, scratch / "test.nda")
    elif start.startswith(b"BIO-LOGIC MODULAR FILE"):
        with decoding("BioLogic .mpr file"):
            yield biologic.open_mpr(path)
    elif start[4:].startswith((b"Standard Jet DB", b"Standard ACE DB")):
        with decoding("Arbin .res file"):
            yield arbin.open_res(path)
    elif start.startswith(b"PAR1"):
        with decoding("Parquet file"):
            yield _parquet_grid(path)
    else:
        yield from text_grids(path, scratch)


@contextmanager
def decoding(what: str) -> Iterator[None]:
    """Others' decoders raise anything at all on a damaged file, and Rust's panics too."""
    try:
        yield
    except (InputError, GeneratorExit, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise  # our fault, not the file's
        cause = (str(error).splitlines() or [type(error).__name__])[0][:200]
        raise InputError(
            f"This {what} is damaged, cut short or of an unknown version ({cause}). "
            "Copy it again, or export the test as CSV."
        ) from None


def _first_bytes(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not a file.")
        with path.open("rb") as file:
            start = file.read(64)
    except OSError as error:
        raise InputError(f"Cannot open {path}: {error.strerror}.") from None
    if not start:
        raise InputError("The file is empty.")
    limits.check_size(path.stat().st_size)
    for magic, kind in _NOT_A_TEST.items():
        if start.startswith(magic):
            raise InputError(f"This is {kind}, not a tester's data. Export the test as CSV.")
    return start


def _zip_grids(path: Path, scratch: Path, wrappings: int) -> Iterator[Grid]:
    inner = scratch / f"unpacked-{wrappings}"
    with decoding("ZIP, XLSX or .ndax file"), archives.open_zip(path) as archive:
        kind, members = archives.kind_of(archive), archives.members(archive)
        if kind == "xlsx":
            workbooks.check_xlsx(archive)
            yield from list(workbooks.sheet_grids(path))
            return
        if kind == "ndax":
            sparse = "data_runInfo.ndc" in archive.namelist()
            yield neware.open_binary(path, scratch / "test.ndax", sparse=sparse)
            return
        if kind == "document":
            raise InputError(
                "This is an office document that we cannot read. Save it as XLSX or CSV."
            )
        if len(members) != 1:
            raise InputError(
                f"This ZIP holds {len(members)} files, and a test is one. "
                "Unpack it, or upload it as a batch."
            )
        with archive.open(members[0]) as member:
            archives.copy_within_limit(member, inner)
    yield from open_grids(inner, scratch, wrappings + 1)


def _parquet_grid(path: Path) -> FrameGrid:
    table = pl.scan_parquet(path, glob=False)
    flat = [name for name, kind in table.collect_schema().items() if not kind.is_nested()]
    limits.check_size(8 * len(flat) * table.select(pl.len()).collect().item(), "Unpacked, the file")
    return FrameGrid.with_header(table.select(pl.selectors.by_name(flat)).collect())
