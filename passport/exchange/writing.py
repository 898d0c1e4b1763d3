"""What every export shares: our values by key, and notes on what could not be carried."""

from dataclasses import dataclass, field
from typing import Any


@dataclass
class Writer:
    document: dict[str, Any]
    """One tier's copy."""
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.points = {point["key"]: point for point in self.document["data_points"]}
        if self.document["simulated"]:
            self.note("The test figures are simulated, and this format has no field to say so.")

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def maybe(self, key: str) -> Any:
        point = self.points.get(key, {})
        if point.get("value") is not None and (
            point.get("interval") or point["source"] == "assumed"
        ):
            self.note(
                f"{point['label']} is {point['source']} "
                f"({point['conditions_text'] or point['basis']}); the format gives only the value."
            )
        return point.get("value")

    def need(self, key: str) -> Any:
        """As `maybe`, for a value that the format demands. None is left out, never made up."""
        if (value := self.maybe(key)) is None:
            why = self.points[key]["reason"] if key in self.points else "It is not in this copy."
            self.note(f"The format demands {key}, which is left out. {why}")
        return value

    def whole(
        self, key: str, *, scale: float = 1, low: float = 0, high: float = 1e15, needed: bool = True
    ) -> int | None:
        """Return a value as an integer, unless that would misstate it."""
        if (value := self.need(key) if needed else self.maybe(key)) is None:
            return None
        exact, point = value * scale, self.points[key]
        slack = 0.5 if point["unit"] in ("%", "°C", "cycles", "years") else 0.01 * abs(exact)
        if not low <= round(exact) <= high or abs(round(exact) - exact) > slack:
            self.note(
                f"{point['label']}, {point['text']}, is left out: the format takes "
                "only whole numbers, within limits."
            )
            return None
        return round(exact)


def pruned(value: Any) -> Any:
    """Drop what is None, and what is empty without it."""
    if isinstance(value, dict):
        return {k: kept for k, v in value.items() if (kept := pruned(v)) is not None} or None
    if isinstance(value, list):
        return [kept for v in value if (kept := pruned(v)) is not None] or None
    return None if value == "" else value


def split(text: str | None) -> list[str]:
    return [
        word.strip()
        for word in (text or "").replace(";", ",").replace("/", ",").split(",")
        if word.strip()
    ]
