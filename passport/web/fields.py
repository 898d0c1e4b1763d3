"""Model fields for a number within limits."""

from typing import Any

from django.db import models

from passport.web.validators import Between


def number(
    label: str, low: float, high: float, help_text: str = "", **options: Any
) -> models.FloatField[float, float]:
    return models.FloatField(label, validators=[Between(low, high)], help_text=help_text, **options)


def optional_number(
    label: str, low: float, high: float, help_text: str = ""
) -> models.FloatField[float | None, float | None]:
    return models.FloatField(
        label, null=True, blank=True, validators=[Between(low, high)], help_text=help_text
    )
