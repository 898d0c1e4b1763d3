from django.core.exceptions import ValidationError
from django.utils.deconstruct import deconstructible


@deconstructible
class Between:
    """Unlike Django's minimum and maximum validators, this also refuses NaN."""

    def __init__(self, low: float, high: float) -> None:
        self.low, self.high = low, high

    def __call__(self, value: float) -> None:
        if not self.low <= value <= self.high:
            raise ValidationError(f"Enter a number from {self.low:g} to {self.high:,.0f}.")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Between) and vars(self) == vars(other)
