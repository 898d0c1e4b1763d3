"""A table that is already in columns: a sheet, a database table or a decoded binary file."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import polars as pl

from analysis.readers.grid import HEAD_ROWS, ColumnTypes
from analysis.recording import Note


@dataclass(frozen=True)
class FrameGrid:
    frame: pl.DataFrame
    header: list[list[str]] = field(default_factory=list)
    """Rows that stand above the frame's first."""
    notes: Sequence[Note] = ()

    @classmethod
    def with_header(cls, frame: pl.DataFrame, notes: Sequence[Note] = ()) -> "FrameGrid":
        return cls(frame, [frame.columns], notes)

    @cached_property
    def head(self) -> list[list[str]]:
        text = self.frame.head(HEAD_ROWS).select(pl.all().cast(pl.String).str.strip_chars())
        return self.header + [list(row) for row in text.fill_null("").rows()]

    def scan(self, first_row: int, types: ColumnTypes) -> pl.LazyFrame:
        rows = self.frame.lazy().slice(first_row - len(self.header))
        return rows.select(
            pl.nth(n).cast(to, strict=False).alias(str(n)) for n, to in types.items()
        )

    def last_row_is_cut(self, last_column: int) -> bool:
        return False
