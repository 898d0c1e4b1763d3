import math
from dataclasses import dataclass, fields

from analysis.errors import InputError


@dataclass(frozen=True)
class Ratings:
    """What the datasheet says of the battery under test. Any of it may be unknown."""

    nominal_ah: float | None = None
    min_v: float | None = None
    max_v: float | None = None
    max_current_a: float | None = None

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if value is not None and not (math.isfinite(value) and value > 0):
                raise InputError(f"{field.name} must be a number above zero, not {value}.")
        if self.min_v and self.max_v and self.min_v >= self.max_v:
            raise InputError(f"min_v ({self.min_v:g}) must be below max_v ({self.max_v:g}).")
