"""The list of voltages that a device sends."""

from typing import Any

import numpy as np
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from analysis.arrays import Floats

FEWEST_SAMPLES, MOST_SAMPLES = 100, 20_000
_MILLIVOLTS_FROM = 1500  # no battery has so many volts


@extend_schema_field(
    {
        "type": "array",
        "items": {"type": "number"},
        "minItems": FEWEST_SAMPLES,
        "maxItems": MOST_SAMPLES,
    }
)
class VoltagesField(serializers.Field):
    """Checked with NumPy: a ListField of FloatFields would halve a request's throughput."""

    def to_internal_value(self, data: Any) -> Floats:
        if not isinstance(data, list) or not set(map(type, data)) <= {int, float}:
            raise serializers.ValidationError("Send a list of numbers.")
        if not FEWEST_SAMPLES <= len(data) <= MOST_SAMPLES:
            raise serializers.ValidationError(
                f"Send {FEWEST_SAMPLES} to {MOST_SAMPLES:,} samples, not {len(data):,}."
            )
        try:
            voltages = np.array(data, dtype=float)
        except OverflowError:
            voltages = np.array([np.inf])
        low, high = voltages.min(), voltages.max()
        if not 0 <= low <= high <= 1000 * _MILLIVOLTS_FROM:
            raise serializers.ValidationError("Send volts or millivolts, none below zero.")
        if high - low < 1e-6:
            raise serializers.ValidationError("The curve is flat. Was the load connected?")
        return voltages / 1000 if high > _MILLIVOLTS_FROM else voltages

    def to_representation(self, value: list[float]) -> list[float]:
        return value
