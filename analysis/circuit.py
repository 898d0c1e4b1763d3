"""An equivalent circuit: U = OCV(SOC) + R0 I + U1 + U2, with dUk/dt = (Rk I - Uk) / τk."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from analysis.arrays import Floats
from analysis.curves import Curve


@dataclass(frozen=True, eq=False)
class Circuit:
    ocv: Curve
    soc_pct: Floats
    resistance_ohm: Floats
    """R0, R1 and R2 in its columns, with a row for each of `soc_pct`."""
    tau_s: Floats

    def resistances_at(self, soc_pct: float | Floats) -> Floats:
        return np.array([np.interp(soc_pct, self.soc_pct, ohm) for ohm in self.resistance_ohm.T]).T

    def voltage_v(self, time_s: Floats, current_a: Floats, soc_pct: Floats) -> Floats:
        """Return the response of a battery that was at rest before the first row."""
        currents_a = np.column_stack([current_a, lagged_currents_a(time_s, current_a, self.tau_s)])
        return self.ocv.at(soc_pct) + (self.resistances_at(soc_pct) * currents_a).sum(axis=1)

    def to_json(self) -> dict[str, Any]:
        r0, r1, r2 = self.resistance_ohm.T.tolist()
        tau1_s, tau2_s = self.tau_s.tolist()
        by_soc = {"soc_pct": self.soc_pct.tolist(), "r0_ohm": r0, "r1_ohm": r1, "r2_ohm": r2}
        return by_soc | {"tau1_s": tau1_s, "tau2_s": tau2_s}


def lagged_currents_a(time_s: Floats, current_a: Floats, tau_s: Floats) -> Floats:
    """Return the current through the resistor of an RC pair, one column for each τ.

    Each row's current is taken to have flowed since the row before. The recurrence
    x[n] = a[n] x[n-1] + b[n] is solved by doubling its span, in log n passes.
    """
    decay = np.exp(-np.diff(time_s, prepend=time_s[0])[:, None] / tau_s)
    lagged_a, span = (1 - decay) * current_a[:, None], 1
    while span < len(time_s):
        lagged_a[span:] += decay[span:] * lagged_a[:-span]
        decay[span:] = decay[span:] * decay[:-span]
        span *= 2
    return lagged_a
