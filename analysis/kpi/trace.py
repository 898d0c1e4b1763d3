from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats, spread_sample
from analysis.figures import Conditions, Figure, Source
from analysis.kpi.phases import Phases, find_phases
from analysis.kpi.throughput import Throughput, integrate
from analysis.ratings import Ratings
from analysis.recording import Recording


@dataclass(frozen=True, eq=False)
class Trace:
    """A recording with its phases and running totals: what every method starts from."""

    recording: Recording
    ratings: Ratings
    throughput: Throughput
    phases: Phases

    @classmethod
    def of(cls, recording: Recording, ratings: Ratings) -> "Trace":
        throughput = integrate(recording)
        return cls(recording, ratings, throughput, find_phases(recording, throughput))

    @cached_property
    def cells_in_series(self) -> int | None:
        """From the terminal voltage, since a tester may watch only some of the cells."""
        cells = self.recording.cell_voltages_v
        if not cells:
            return None
        cell_v = np.mean([spread_sample(cell_v).mean() for cell_v in cells])
        return max(1, round(float(spread_sample(self.recording.voltage_v).mean() / cell_v)))

    @property
    def cell_voltages_v(self) -> tuple[Floats, ...]:
        """The cell channels, unless the battery is itself one cell."""
        return self.recording.cell_voltages_v if (self.cells_in_series or 1) > 1 else ()

    def temperature_c(self, rows: slice) -> float | None:
        probes = self.recording.temperatures_c
        return float(np.mean([probe[rows].mean() for probe in probes])) if probes else None

    def conditions(
        self,
        rows: slice,
        current_a: float | None = None,
        soc_pct: float | None = None,
        pulse_s: float | None = None,
    ) -> Conditions:
        nominal_ah = self.ratings.nominal_ah
        c_rate = abs(current_a) / nominal_ah if current_a and nominal_ah else None
        return Conditions(self.temperature_c(rows), c_rate, current_a, soc_pct, pulse_s)

    def figure(
        self,
        value: float,
        unit: str,
        conditions: Conditions,
        basis: str = "",
        source: Source = Source.MEASURED,
    ) -> Figure:
        """Return a figure of this test. From a simulated file, nothing counts as measured."""
        source = Source.SIMULATED if self.recording.simulated else source
        return Figure(float(value), unit, source, conditions, basis)
