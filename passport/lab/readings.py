"""Self-discharge from two dated readings of a standing battery's voltage."""

from collections.abc import Sequence
from datetime import timedelta

import numpy as np

from analysis.arrays import decimal_resolution
from analysis.figures import Finding, Unknown
from analysis.kpi.self_discharge import DAY_S, SHORTEST_DAYS, daily_drop
from passport.inventory.models import Battery
from passport.lab.models import Result


def drop_between_readings(battery: Battery, results: Sequence[Result]) -> Finding | None:
    """Use the last reading, and the earliest one with no test since. None without two readings."""
    readings = list(battery.voltage_readings.order_by("read_on"))
    if len(readings) < 2:
        return None
    last = readings[-1]
    tested = [
        result.tested_at + timedelta(seconds=result.summary["duration_s"]) for result in results
    ]
    since = max((at.date() for at in tested if at.date() <= last.read_on), default=None)
    first = next((r for r in readings if since is None or r.read_on > since), last)
    days = (last.read_on - first.read_on).total_seconds() / DAY_S
    if days < SHORTEST_DAYS:
        return Unknown("It takes two voltage readings a week or more apart, with no test between.")
    # Whatever digits were typed, a hand-held meter is not trusted below a millivolt.
    resolution_v = max(decimal_resolution(np.array([first.voltage_v, last.voltage_v])), 0.001)
    return daily_drop(first.voltage_v, last.voltage_v, days, min(resolution_v, 0.01))
