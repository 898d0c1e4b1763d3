"""Rows and columns, whatever held them. Everything after this point is the same for all files."""

from collections.abc import Mapping, Sequence
from typing import Protocol

import polars as pl

from analysis.recording import Note

HEAD_ROWS = 3000
"""The header must lie within this many rows; some testers print their whole schedule first."""

ColumnTypes = Mapping[int, type[pl.Float64] | type[pl.String]]


class Grid(Protocol):
    @property
    def notes(self) -> Sequence[Note]:
        """What opening the file already had to assume."""

    @property
    def head(self) -> list[list[str]]:
        """The first rows, as trimmed text."""

    def scan(self, first_row: int, types: ColumnTypes) -> pl.LazyFrame:
        """Return the given columns from `first_row` on, each named by its index.

        A cell that is not of its type is null.
        """

    def last_row_is_cut(self, last_column: int) -> bool:
        """Tell whether the file stops before the last row's `last_column` is complete."""
