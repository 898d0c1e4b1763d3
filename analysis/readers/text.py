"""Delimited text, in any encoding and with any line ends."""

import codecs
import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import polars as pl

from analysis.errors import InputError
from analysis.readers import limits
from analysis.readers.grid import HEAD_ROWS, ColumnTypes
from analysis.recording import Note

DELIMITERS = ",\t;|"
_HEAD_BYTES = 2 * limits.LINE_BYTES
_CONTROL_BYTES = bytes(set(range(32)) - set(b"\t\n\r\x0c"))
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@dataclass(frozen=True)
class TextGrid:
    path: Path
    lines: list[str]
    delimiter: str
    notes: Sequence[Note] = ()

    @cached_property
    def head(self) -> list[list[str]]:
        return [self._split(line) for line in self.lines]

    def scan(self, first_row: int, types: ColumnTypes) -> pl.LazyFrame:
        schema = {str(index): types.get(index, pl.String) for index in range(max(types) + 1)}
        odd = [line for line in self.lines[first_row:-1] if line.count('"') % 2]
        stray_quote = odd and not re.search(f'(^|[{self.delimiter}])"', odd[0])
        return pl.scan_csv(
            self.path,
            has_header=False,
            skip_lines=first_row,
            separator=self.delimiter,
            # A stray inch mark in a comment would otherwise swallow the lines after it.
            quote_char=None if stray_quote else '"',
            schema=schema,
            encoding="utf8-lossy",
            ignore_errors=True,
            truncate_ragged_lines=True,
            missing_columns="insert",
            extra_columns="ignore",
            glob=False,
        ).select(str(index) for index in types)

    def last_row_is_cut(self, last_column: int) -> bool:
        with self.path.open("rb") as file:
            file.seek(max(0, self.path.stat().st_size - 65536))
            *before, last = map(self._split, _decode(file.read()).split("\n")[-9:])
        before = [row for row in before[1:] if len(row) > last_column]
        if len(last) != last_column + 1 or len(before) < 3:
            return False
        if all(len(row) > len(last) for row in before):
            return True
        decimals = {_decimals(row[last_column]) for row in before}
        return len(decimals) == 1 and _decimals(last[-1]) < decimals.pop()

    def _split(self, line: str) -> list[str]:
        cells = line.split(self.delimiter)
        if '"' in line and len(line) < csv.field_size_limit():
            reader = csv.reader([line.replace("\r", "")], delimiter=self.delimiter)
            cells = next(reader)
        return [cell.strip() for cell in cells]


def text_grids(path: Path, scratch: Path) -> Iterator[TextGrid]:
    """Yield the ways in which the text may be a table, the likeliest first."""
    path = _as_plain_lines(path, scratch)
    _check_line_length(path)
    lines = _head_lines(path)
    if not any(line.strip() for line in lines):
        raise InputError("The file is empty: it holds only blank lines.")
    if _whole_lines_are_quoted(lines):
        path = _rewrite(path, scratch / "unquoted.csv", _unquote)
        lines = _head_lines(path)
    sample = "\n".join(lines[-200:])
    # With decimal commas the comma is the commonest mark, so the others go first.
    for delimiter in sorted(DELIMITERS, key=lambda d: (d == ",", -sample.count(d))):
        if delimiter in sample or delimiter in lines[0]:
            yield TextGrid(path, lines, delimiter)
    if " " in sample and not any(d in sample for d in "\t;|"):
        path = _rewrite(path, scratch / "tabbed.csv", _spaces_to_tabs)
        yield TextGrid(path, _head_lines(path), "\t")


def _as_plain_lines(path: Path, scratch: Path) -> Path:
    """Return the file, or a copy if it needs one, with one-byte digits and lines ending in LF."""
    with path.open("rb") as file:
        start = file.read(65536)
    encoding = _wide_encoding(start)
    if encoding is None and len(start.translate(None, _CONTROL_BYTES)) < 0.95 * len(start):
        raise InputError(
            "This is a binary file of a kind that SecondCharge does not know. "
            "Export the test from the tester's software as CSV or text."
        )
    if encoding is None and not re.search(rb"\r[^\r\n]", start):
        return path
    copy, narrow = scratch / "lines.csv", encoding is None
    with (
        path.open(encoding=encoding or "latin-1", errors="replace") as source,
        copy.open("w", encoding="latin-1" if narrow else "utf-8", newline="\n") as target,
    ):
        while chunk := source.read(limits.MEGABYTE):
            target.write(chunk)
    return copy


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > 0.4 * len(start) and min(even, odd) < 0.01 * len(start):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _check_line_length(path: Path) -> None:
    """Hop through the file from each line end to the last one within the limit of it."""
    size_bytes, at = path.stat().st_size, 0
    with path.open("rb", buffering=0) as file:
        while (end := at + limits.LINE_BYTES + 1) < size_bytes:
            for look_bytes in (4096, end - at):
                file.seek(end - look_bytes)
                if (found := file.read(look_bytes).rfind(b"\n")) >= 0:
                    at = end - look_bytes + found + 1
                    break
            else:
                raise InputError(
                    f"A line is longer than the limit of {limits.LINE_BYTES:,} bytes, "
                    "so this is not a table of samples."
                )


def _head_lines(path: Path) -> list[str]:
    with path.open("rb") as file:
        start = file.read(_HEAD_BYTES)
    lines = start.removeprefix(codecs.BOM_UTF8).split(b"\n", HEAD_ROWS)
    if len(lines) > HEAD_ROWS or len(start) == _HEAD_BYTES:
        lines.pop()
    return [_decode(line).rstrip("\r").replace("\0", "") for line in lines]


def _decode(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252", errors="replace")


def _decimals(number: str) -> int:
    return len(re.split("[.,]", number + ".")[1])


def _whole_lines_are_quoted(lines: list[str]) -> bool:
    """A spreadsheet that expected another delimiter saves each line as one quoted cell."""
    rows = [line for line in lines[-30:-1] if line.strip()]
    whole = re.compile(r'"(?:[^"]|"")*[,;\t](?:[^"]|"")*"[,;\t]*')
    return bool(rows) and all(whole.fullmatch(row) for row in rows)


def _unquote(line: bytes) -> bytes:
    match = re.fullmatch(rb'"(.*)"[,;\t]*', line.removeprefix(codecs.BOM_UTF8))
    return match[1].replace(b'""', b'"') if match else line


def _spaces_to_tabs(line: bytes) -> bytes:
    # A space before a bracket parts a name from its unit, not two columns.
    return b"\t".join(re.sub(rb" +(?=[(\[])", b"", line).split())


def _rewrite(path: Path, copy: Path, mend: Callable[[bytes], bytes]) -> Path:
    with path.open("rb") as source, copy.open("wb") as target:
        target.writelines(mend(line.rstrip(b"\r\n")) + b"\n" for line in source)
    return copy
