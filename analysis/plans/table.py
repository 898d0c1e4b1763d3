"""A plan as a table of steps to type into a tester, with what it will take."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from analysis.formatting import format_duration, format_value
from analysis.plans.reference import PARTS, Block, Subject
from analysis.plans.steps import Step

_HOLD_S = 1200
_DRIVE_MEAN_SHARE = 0.25

HEADINGS = ["Step", "Part", "Do", "Until", "Then"]
CAUTIONS = [
    "Check every current and limit against the maker's datasheet before you run this.",
    "Charging at 1 C near 0 °C can plate lithium: use the datasheet's cold charge limit.",
    "On a module, end a step when the first cell reaches its share of the limit.",
    (
        "Log every second for each step's first minute and throughout a "
        "profile, and every 30 s otherwise."
    ),
    "The drive profile is your own WLTC current table, scaled to the peak that is given.",
    (
        "Times assume the rated capacity, a start at half charge and 20 "
        "min for each constant-voltage hold."
    ),
]


@dataclass(frozen=True)
class PlanTable:
    rows: list[dict[str, Any]]
    duration_s: float
    charged_wh: float
    """Put into the battery. The tester's and the chamber's own use come on top."""

    def in_words(self) -> list[list[str]]:
        return [
            [
                str(row["step"]),
                f"{row['part']}, {row['temperature_c']:g} °C",
                _action(row),
                _until(row),
                _loop(row),
            ]
            for row in self.rows
        ]


def plan_table(subject: Subject, blocks: Sequence[Block]) -> PlanTable:
    rows: list[dict[str, Any]] = []
    soc, duration_s, charged_ah = 0.5, 0.0, 0.0
    for block in blocks:
        first = len(rows) + 1
        rows += [_row(first + n, block, step) for n, step in enumerate(block.steps)]
        if block.times > 1:
            rows[-1] |= {"loop_to_step": first, "times_in_all": block.times}
        for step in [*block.steps] * block.times:
            per_s = (
                step.current_a
                * (_DRIVE_MEAN_SHARE if step.drive else 1)
                / 3600
                / subject.nominal_ah
            )
            to_limit_s = ((per_s > 0) - soc) / per_s if per_s else float("inf")
            seconds = min(step.duration_s or to_limit_s, to_limit_s)
            soc += per_s * seconds
            charged_ah += max(per_s, 0) * seconds * subject.nominal_ah
            duration_s += seconds + (_HOLD_S if step.hold_until_a else 0)
    return PlanTable(rows, duration_s, charged_ah * subject.nominal_v)


def _row(number: int, block: Block, step: Step) -> dict[str, Any]:
    mode = "CP" if step.power_w else "CC-CV" if step.hold_until_a else "CC"
    return {
        "step": number,
        "part": PARTS[block.part],
        "temperature_c": block.temperature_c,
        "mode": "profile" if step.drive else mode if step.current_a else "rest",
        "current_a": None if step.power_w else round(step.current_a, 6),
        "power_w": step.power_w and round(step.power_w, 4),
        "duration_s": step.duration_s,
        "until_voltage_v": step.until_v,
        "hold_until_a": step.hold_until_a and round(step.hold_until_a, 6),
        "loop_to_step": None,
        "times_in_all": None,
    }


def _action(row: dict[str, Any]) -> str:
    if row["mode"] == "rest":
        return "Rest"
    value, unit = (row["power_w"], "W") if row["power_w"] else (row["current_a"], "A")
    verb = (
        "WLTC profile, peaking at"
        if row["mode"] == "profile"
        else "Charge at"
        if value > 0
        else "Discharge at"
    )
    return f"{verb} {format_value(abs(value), unit)}"


def _until(row: dict[str, Any]) -> str:
    ends = [
        row["duration_s"]
        and (
            format_duration(row["duration_s"])
            if row["duration_s"] % 60 == 0
            else f"{row['duration_s']:g} s"
        ),
        row["until_voltage_v"] and format_value(row["until_voltage_v"], "V"),
    ]
    hold = f", then hold to {format_value(row['hold_until_a'], 'A')}" if row["hold_until_a"] else ""
    return " or ".join(filter(None, ends)) + hold


def _loop(row: dict[str, Any]) -> str:
    return (
        f"Back to {row['loop_to_step']}, {row['times_in_all']} times in all"
        if row["loop_to_step"]
        else ""
    )
