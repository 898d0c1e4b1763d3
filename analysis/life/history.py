"""A battery's check-ups, and what can be read off them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats

LEAST_RATE = 1e-5


@dataclass(frozen=True, eq=False)
class History:
    """SOH against cycle count, oldest first. One check-up may have NaN for its count."""

    name: str
    cycle: Floats
    soh_pct: Floats
    temperature_c: float | None = None
    c_rate: float | None = None
    simulated: bool = False

    @property
    def now_pct(self) -> float:
        return float(self.soh_pct[-1])

    @property
    def age(self) -> float:
        return float(self.cycle[-1])

    @cached_property
    def _first_passes(self) -> tuple[Floats, Floats]:
        """Each new low, with the point at which it passed the low before; by rising SOH."""
        lowest_pct = np.minimum.accumulate(self.soh_pct)
        rows = np.flatnonzero(np.diff(lowest_pct) < 0) + 1
        share = (self.soh_pct[rows - 1] - lowest_pct[rows - 1]) / -np.diff(self.soh_pct)[rows - 1]
        passed = self.cycle[rows - 1] + share * np.diff(self.cycle)[rows - 1]
        soh_pct = np.append(
            self.soh_pct[0], np.column_stack([lowest_pct[rows - 1] - 1e-9, lowest_pct[rows]])
        )
        return soh_pct[::-1].copy(), np.append(
            self.cycle[0], np.column_stack([passed, self.cycle[rows]])
        )[::-1].copy()

    def cycle_at(self, soh_pct: Floats) -> Floats:
        """Return when each SOH was first reached; NaN if it never was."""
        return np.interp(soh_pct, *self._first_passes, left=np.nan)

    def seen_at(self, cycle: Floats) -> "History":
        """Return the history as it would be with check-ups at these counts only."""
        return History(
            self.name, cycle, np.interp(cycle, self.cycle, self.soh_pct), self.temperature_c
        )

    @property
    def mean_rate(self) -> float:
        """Points lost a cycle. With one check-up, counted from 100 % when new."""
        if len(self.cycle) == 1:
            return max((100 - self.now_pct) / self.age, LEAST_RATE)
        return max(float(self.soh_pct[0] - self.now_pct) / (self.age - self.cycle[0]), LEAST_RATE)

    def recent_rate(self, share: float = 0.25) -> float:
        """The slope over the last `share` of its age. A recovery after a rest does not count."""
        if len(self.cycle) == 1:
            return self.mean_rate
        first = min(int(np.searchsorted(self.cycle, (1 - share) * self.age)), len(self.cycle) - 2)
        cycle, soh_pct = self.cycle[first:] - self.cycle[first:].mean(), self.soh_pct[first:]
        return max(float(-cycle @ soh_pct / (cycle @ cycle)), self.mean_rate / 4)
