from dataclasses import dataclass


@dataclass(frozen=True)
class Step:
    """A current (0 to rest) that flows for a time, or until the first cell reaches a voltage.

    With `hold_until_a`, that voltage is then held until the current has fallen so far. With
    `power_w` the power is constant instead. For a `drive` profile, the current is its peak.
    """

    current_a: float
    duration_s: float | None = None
    until_v: float | None = None
    hold_until_a: float | None = None
    power_w: float | None = None
    drive: bool = False


def rest(duration_s: float) -> Step:
    return Step(0, duration_s)
