"""Open compressed files within the limits."""

import gzip
import struct
import zipfile
from pathlib import Path, PurePosixPath
from typing import IO

from analysis.errors import InputError
from analysis.readers import limits

_DIRECTORY_BYTES_AN_ENTRY = 400


def open_zip(file: Path | IO[bytes]) -> zipfile.ZipFile:
    if isinstance(file, Path):
        with file.open("rb") as opened:
            _check_directory(opened)
    else:
        _check_directory(file)
    archive = zipfile.ZipFile(file)
    try:
        if len(archive.infolist()) > limits.ZIP_ENTRIES:
            raise _too_many_entries()
        limits.check_size(
            sum(entry.file_size for entry in archive.infolist()), "Unpacked, the file"
        )
        if any(entry.flag_bits & 1 for entry in archive.infolist()):
            raise InputError("The ZIP is protected by a password.")
    except InputError:
        archive.close()
        raise
    return archive


def kind_of(archive: zipfile.ZipFile) -> str:
    """Several formats are ZIPs inside: return `xlsx`, `ndax`, `document` or `files`."""
    names = set(archive.namelist())
    if "xl/workbook.xml" in names:
        return "xlsx"
    if "data.ndc" in names:
        return "ndax"
    return "document" if names & {"[Content_Types].xml", "mimetype"} else "files"


def members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [e for e in archive.infolist() if not e.is_dir() and not is_litter(e.filename)]


def is_litter(name: str) -> bool:
    """Tell whether a file is one that an operating system or a spreadsheet left behind."""
    parts = PurePosixPath(name.replace("\\", "/")).parts
    hidden = any(part.startswith((".", "__MACOSX", "~$")) and part != ".." for part in parts)
    return hidden or not parts or parts[-1].casefold() in ("thumbs.db", "desktop.ini")


def gunzip(path: Path, target: Path) -> None:
    with path.open("rb") as file:
        file.seek(-4, 2)
        stated_bytes = int.from_bytes(file.read(), "little")
    # A cut file ends in noise, which is no reason to call it too large.
    if stated_bytes < 1100 * path.stat().st_size:
        limits.check_size(stated_bytes, "Unpacked, the file")
    with gzip.open(path) as source:
        copy_within_limit(source, target)


def copy_within_limit(source: IO[bytes] | gzip.GzipFile, target: Path) -> None:
    with target.open("wb") as file:
        while chunk := source.read(limits.MEGABYTE):
            limits.check_size(file.tell() + len(chunk), "Unpacked, the file")
            file.write(chunk)


def _check_directory(file: IO[bytes]) -> None:
    """Look at the size of the ZIP's directory before anything loads all of it."""
    file.seek(max(0, file.seek(0, 2) - 66_000))
    tail = file.read()
    at = tail.rfind(b"PK\x05\x06")
    if 0 <= at <= len(tail) - 22:
        (size_bytes,) = struct.unpack_from("<I", tail, at + 12)
        if limits.ZIP_ENTRIES * _DIRECTORY_BYTES_AN_ENTRY < size_bytes < 0xFFFFFFFF:
            raise _too_many_entries()


def _too_many_entries() -> InputError:
    return InputError(f"The ZIP has more than the limit of {limits.ZIP_ENTRIES:,} entries.")
