"""Lists of substances, typed one to a line, and the check digits of CAS numbers and GTINs."""

import re
from typing import Any

from django.core.exceptions import ValidationError

from passport.exchange.writing import split


def read_substances(text: str) -> list[dict[str, Any]]:
    found = []
    for name, cas, share, hazards, precautions in _lines(text, 5):
        if not re.fullmatch(r"(\d\d?([.,]\d+)?|100)?", share := share.rstrip(" %")):
            raise ValidationError(f"The share of {name} must be a number of per cent.")
        concentration_pct = float(share.replace(",", ".")) if share else None
        found.append(
            {
                "name": name,
                "cas": cas,
                "concentration_pct": concentration_pct,
                "hazards": split(hazards),
                "precautions": split(precautions),
            }
        )
    return found


def read_materials(text: str) -> list[dict[str, Any]]:
    return [{"name": name, "cas": cas, "place": place} for name, cas, place in _lines(text, 3)]


def check_substances(text: str) -> None:
    read_substances(text)


def check_materials(text: str) -> None:
    read_materials(text)


def check_gtin(gtin: str) -> None:
    if (
        not re.fullmatch(r"\d{8}|\d{12,14}", gtin, re.ASCII)
        or sum(int(digit) * (1, 3)[n % 2] for n, digit in enumerate(reversed(gtin))) % 10
    ):
        raise ValidationError(
            "This is no GTIN: it needs 8, 12, 13 or 14 digits, with a right check digit."
        )


def _lines(text: str, width: int) -> list[list[str]]:
    rows = [
        [cell.strip() for cell in line.split(";")] for line in text.splitlines() if line.strip()
    ]
    for row in rows:
        if not 2 <= len(row) <= width or not _is_cas(row[1]):
            raise ValidationError(
                f"“{row[0][:40]}” needs a valid CAS number after a "
                f"semicolon, and at most {width} parts."
            )
    return [row + [""] * (width - len(row)) for row in rows]


def _is_cas(text: str) -> bool:
    digits = text.replace("-", "")[::-1]
    return bool(re.fullmatch(r"\d{2,7}-\d\d-\d", text, re.ASCII)) and sum(
        n * int(digit) for n, digit in enumerate(digits)
    ) % 10 == int(digits[0])
