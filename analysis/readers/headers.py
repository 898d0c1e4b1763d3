"""Split a column heading into its name and unit, however it was typed."""

import re
import unicodedata
from dataclasses import dataclass

from analysis.readers.units import parse_unit

_BRACKETED = re.compile(r"(.*?)[(\[{]([^()\[\]{}]*)[)\]}]")
_SUFFIXED = re.compile(r"(.+?)(?:[ _]in[ _]|\s*[/,#_ ]\s*)([^/,#_ ]+)")


def key_of(name: str) -> str:
    """Return a name's letters and digits in lower case: `Test_Time` and `test time` are one."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", name).casefold())


@dataclass(frozen=True)
class Heading:
    text: str
    keys: tuple[str, ...]
    """The whole text and, if it ends in a unit, the part before: `Amp Hours` may be either."""
    unit_text: str = ""

    @classmethod
    def parse(cls, text: str, unit_below: str = "") -> "Heading":
        text = " ".join(unicodedata.normalize("NFKC", text).split())
        if match := _BRACKETED.fullmatch(text):
            return cls(text, (key_of(text), key_of(match[1])), match[2].strip())
        if (match := _SUFFIXED.fullmatch(text)) and parse_unit(match[2]) and not unit_below:
            return cls(text, (key_of(text), key_of(match[1])), match[2])
        return cls(text, (key_of(text),), strip_brackets(unit_below))

    def unit_as(self, key: str) -> str:
        """Return the unit that is left over when the heading is read as the name `key`."""
        return self.unit_text if key == self.keys[-1] else ""


def strip_brackets(text: str) -> str:
    return text.strip().strip("()[]{}").strip()
