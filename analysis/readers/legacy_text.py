"""Sheets hold names, so their encoding matters, unlike that of a tester's numbers."""

import codecs
import re
from pathlib import Path

from analysis.errors import InputError

_MOST_BYTES = 100_000_000
_UTF8_LETTER = re.compile(rb"[\xc3-\xdf][\x80-\xbf]")


def in_unicode(path: Path, scratch: Path) -> Path:
    """Return the file, or a UTF-8 copy if it is in the Western code page. Others are refused."""
    if not path.is_file() or path.stat().st_size > _MOST_BYTES:
        return path
    content = path.read_bytes()
    if b"\0" in content[:2000] or content.startswith(
        (b"PK", b"\x1f\x8b", codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    ):
        return path
    try:
        content.decode()
    except UnicodeDecodeError as error:
        if re.search(rb"[\x80-\xff]{3}", content) or _UTF8_LETTER.search(content):
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"Line {line} is in an unknown encoding. Save the file as CSV UTF-8."
            ) from None
        path = scratch / "utf-8.csv"
        path.write_text(content.decode("cp1252", "replace"), encoding="utf-8", newline="")
    return path
