"""What a Dynamic Battery Analyzer would log on a simulated cell."""

import math

import numpy as np

from analysis.arrays import Floats
from analysis.simulator.cell import NMC_OCV, CellModel, String

SAMPLES, SAMPLE_RATE_HZ = 1000, 100


def aged_cell(nominal_ah: float, new_ohm: float, soh_pct: float, temperature_c: float) -> CellModel:
    """Return a cell whose resistance has grown as it faded, and is higher in the cold."""
    growth = 1 + 2.5 * (1 - soh_pct / 100)
    cold = math.exp(-0.02 * (temperature_c - 25))
    return CellModel.with_resistance(nominal_ah * soh_pct / 100, new_ohm * growth * cold)


def first_seconds_v(cell: CellModel, discharge_a: float) -> Floats:
    """Return the first ten seconds of a discharge from full, at 100 Hz and to 1 mV."""
    string = String([cell] * SAMPLES, NMC_OCV)
    # One copy of the cell for each sample, each stepped straight to its own instant.
    instants_s = np.arange(1, SAMPLES + 1) / SAMPLE_RATE_HZ
    return string.after(string.at_rest(1), -discharge_a, instants_s).voltage_v.round(3)


def measured_v(
    nominal_ah: float,
    discharge_a: float,
    soh_pct: float,
    temperature_c: float,
    random: np.random.Generator,
) -> Floats:
    """As `first_seconds_v`, with 2 % of scatter between cells and half a millivolt of noise."""
    new_ohm = 0.15 / nominal_ah * random.lognormal(0, 0.02)
    voltage_v = first_seconds_v(aged_cell(nominal_ah, new_ohm, soh_pct, temperature_c), discharge_a)
    return (voltage_v + random.normal(0, 0.0005, SAMPLES)).round(3)
