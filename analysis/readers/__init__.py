"""Turn whatever a tester wrote into a `Recording`. The format is recognised by content."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike
from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers.assemble import assemble
from analysis.readers.channels import load_channels
from analysis.readers.frames import FrameGrid
from analysis.readers.grid import Grid
from analysis.readers.layout import Layout
from analysis.readers.mapping import Mapping
from analysis.readers.opening import open_grids
from analysis.readers.recognition import recognise, why_unrecognised
from analysis.readers.tables import Preview, Table, UnknownTableError, find_table
from analysis.readers.units import WrongUnitError
from analysis.readers.vendors import GENERIC
from analysis.recording import Note, Recording


def read(
    path: str | PathLike[str],
    mapping: Mapping | None = None,
    *,
    saved: dict[str, Mapping] | None = None,
) -> Recording:
    """Read a cycler file, or raise `InputError`, naming the cause, if that cannot be done safely.

    A table whose columns are not recognised raises `UnknownTableError`, and can be read again
    with a `mapping`. `saved` holds earlier mappings by the fingerprint of their table; they are
    used for files that are no vendor's.
    """
    with _grids(path) as grids:
        tried: list[Grid] = []
        layout = None
        for grid in grids:
            tried.append(grid)
            if layout := recognise(grid):
                tried = [grid]
                break
        if mapping:
            return _load(find_table(tried).mapped(mapping))
        if layout is None or (saved and layout.dialect is GENERIC):
            table = find_table(tried)
            if saved and table.fingerprint in saved:
                return _load_as_saved(table, saved[table.fingerprint])
            if layout is None:
                raise UnknownTableError(why_unrecognised(table.names), table.preview())
        try:
            return _load(layout)
        except WrongUnitError as error:
            raise UnknownTableError(str(error), find_table(tried).preview()) from None


def preview_of(path: str | PathLike[str]) -> Preview:
    """Describe any table for mapping by hand, whether or not it is recognised."""
    with _grids(path) as grids:
        return find_table(list(grids)).preview()


def read_preview(preview: Preview, mapping: Mapping) -> Recording:
    """Read only the preview's sample of rows, to show at once what a mapping would give."""
    schema = dict.fromkeys(map(str, range(len(preview.names))), pl.String)
    grid = FrameGrid(pl.DataFrame(preview.sample, schema=schema, orient="row"))
    return _load(Table(grid, 0, 0, preview.names, "").mapped(mapping))


@contextmanager
def _grids(path: str | PathLike[str]) -> Iterator[Iterator[Grid]]:
    with tempfile.TemporaryDirectory(prefix="secondcharge-") as scratch:
        yield open_grids(Path(path), Path(scratch))


def _load(layout: Layout) -> Recording:
    return assemble(load_channels(layout))


def _load_as_saved(table: Table, mapping: Mapping) -> Recording:
    try:
        recording = _load(table.mapped(mapping))
    except InputError as error:
        raise UnknownTableError(
            f"The saved mapping does not fit: {error}", table.preview()
        ) from None
    note = Note("The columns were read by the mapping saved for this header.")
    return replace(recording, notes=(note, *recording.notes))
