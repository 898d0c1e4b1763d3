"""An equivalent circuit: U = OCV(SOC) + R0 I + U1 + U2, with two RC pairs."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats

OcvCurve = tuple[tuple[float, float], ...]
"""Points of (SOC from 0 to 1, volts). The shapes below are typical, not any real cell's."""

NMC_OCV: OcvCurve = (
    *((-0.01, 2.0), (0, 2.7), (0.01, 3.08), (0.025, 3.28), (0.05, 3.41), (0.1, 3.48), (0.2, 3.56)),
    *((0.3, 3.61), (0.4, 3.645), (0.5, 3.68), (0.6, 3.76), (0.7, 3.855), (0.8, 3.945)),
    *((0.9, 4.045), (1, 4.15), (1.1, 4.3)),
)
LFP_OCV: OcvCurve = (
    *((-0.01, 1.8), (0, 2.5), (0.02, 2.9), (0.06, 3.16), (0.1, 3.21), (0.3, 3.28), (0.6, 3.3)),
    *((0.7, 3.33), (0.96, 3.345), (0.99, 3.4), (1, 3.65), (1.01, 4.2)),
)


@dataclass(frozen=True)
class CellModel:
    capacity_ah: float
    r0_ohm: float
    r1_ohm: float
    r2_ohm: float
    tau1_s: float = 8.0
    tau2_s: float = 120.0

    @classmethod
    def with_resistance(cls, capacity_ah: float, resistance_10s_ohm: float) -> "CellModel":
        """Return a cell of typical proportions whose circuit has this resistance after 10 s."""
        shape = cls(capacity_ah, 1.0, 0.35, 0.4)
        scale = resistance_10s_ohm / shape.resistance_ohm(10)
        return cls(capacity_ah, scale, scale * shape.r1_ohm, scale * shape.r2_ohm)

    def resistance_ohm(self, after_s: float) -> float:
        """Return the circuit's step response. A real pulse adds the drift of the OCV."""
        pairs = ((self.r1_ohm, self.tau1_s), (self.r2_ohm, self.tau2_s))
        return self.r0_ohm + sum(ohm * -float(np.expm1(-after_s / tau_s)) for ohm, tau_s in pairs)


@dataclass(frozen=True, eq=False)
class State:
    soc: Floats
    polarisation_v: Floats
    voltage_v: Floats


class String:
    """Cells in series, stepped exactly for a current that is constant over the interval."""

    def __init__(self, cells: Sequence[CellModel], ocv: OcvCurve) -> None:
        self.capacity_as = np.array([cell.capacity_ah * 3600 for cell in cells])
        self.r0_ohm = np.array([cell.r0_ohm for cell in cells])
        self.rc_ohm = np.array([[cell.r1_ohm, cell.r2_ohm] for cell in cells])
        self.tau_s = np.array([[cell.tau1_s, cell.tau2_s] for cell in cells])
        self.ocv_soc, self.ocv_v = np.transpose(ocv)

    def at_rest(self, soc: float | Sequence[float]) -> State:
        socs = np.zeros(len(self.r0_ohm)) + soc
        return State(socs, np.zeros_like(self.rc_ohm), np.interp(socs, self.ocv_soc, self.ocv_v))

    def after(self, state: State, current_a: float, interval_s: float | Floats) -> State:
        soc = state.soc + current_a * interval_s / self.capacity_as
        settled_v = self.rc_ohm * current_a
        polarisation_v = settled_v + (state.polarisation_v - settled_v) * np.exp(
            -np.reshape(interval_s, (-1, 1)) / self.tau_s
        )
        ocv_v = np.interp(soc, self.ocv_soc, self.ocv_v)
        return State(
            soc, polarisation_v, ocv_v + self.r0_ohm * current_a + polarisation_v.sum(axis=1)
        )
