"""A battery's current curves."""

from collections.abc import Sequence
from typing import Any

from analysis.curves import CURVES
from analysis.figures import Source
from passport.lab.models import Result


def newest_curves(newest_first: Sequence[Result]) -> dict[str, Any]:
    """A measured curve goes before an estimated one, and any curve before a reason for none."""

    def weakness(curve: dict[str, Any]) -> tuple[bool, bool]:
        return "reason" in curve, curve.get("source") == Source.ESTIMATED

    if not newest_first:
        return {}
    return {
        name: min((r.summary["curves"][name] for r in newest_first), key=weakness)
        for name in CURVES
    }
