"""Incremental capacity (dQ/dV) and differential voltage (dV/dQ)."""

from dataclasses import replace

import numpy as np

from analysis.arrays import Floats
from analysis.curves import Curve, Curves
from analysis.figures import Unknown
from analysis.formatting import format_value
from analysis.kpi.phases import Kind
from analysis.kpi.trace import Trace

_QUANTA, _MOST_BINS, _DVA_POINTS = 20_000, 500, 200
_FEWEST_ROWS, _SHORTEST_S = 4, 600


def incremental_capacity(passed_ah: Floats, voltage_v: Floats) -> tuple[Floats, Floats]:
    """Return voltage and dQ/dV, as the density of charge over voltage.

    The charge is cut into equal parts, and each is counted at the voltage where it passed. So
    the area is the charge passed, whatever the logging rate, and even if the voltage turns back
    or is held. The Gaussian smoothing is a thirtieth as wide as the middle half of the voltages.
    """
    at_v = np.interp((np.arange(_QUANTA) + 0.5) / _QUANTA * passed_ah[-1], passed_ah, voltage_v)
    quartiles_v = np.percentile(at_v, [25, 75])
    width_v = max(
        np.ptp(quartiles_v) / 30, 0.0007 * abs(quartiles_v[1]), np.ptp(at_v) / _MOST_BINS, 1e-6
    )
    bin_v = max(width_v / 3, np.ptp(at_v) / _MOST_BINS)
    edges_v = np.arange(at_v.min() - 5 * width_v, at_v.max() + 5 * width_v + bin_v, bin_v)
    density = np.histogram(at_v, edges_v)[0] * passed_ah[-1] / _QUANTA / bin_v
    return edges_v[:-1] + bin_v / 2, np.convolve(density, _gaussian(width_v / bin_v), "same")


def differential_voltage(passed_ah: Floats, voltage_v: Floats) -> tuple[Floats, Floats]:
    """Return charge and the size of dV/dQ, smoothed over 1 % of the charge, without the ends."""
    at_ah = np.linspace(0, passed_ah[-1], 10 * _DVA_POINTS)
    kernel = _gaussian(len(at_ah) / 100)
    smooth_v = np.convolve(np.interp(at_ah, passed_ah, voltage_v), kernel, "valid")
    at_ah = at_ah[len(kernel) // 2 : -(len(kernel) // 2)]
    return at_ah[::10], np.abs(np.gradient(smooth_v, at_ah))[::10]


def peaks_of(x: Floats, y: Floats) -> tuple[tuple[float, float], ...]:
    """Return the maxima that stand out from the valleys either side by a tenth of their height."""
    found = []
    for n in np.flatnonzero((y[1:-1] > y[:-2]) & (y[1:-1] >= y[2:])) + 1:
        higher = np.flatnonzero(y > y[n])
        left, right = max(higher[higher < n], default=0), min(higher[higher > n], default=len(y))
        if y[n] - max(y[left:n].min(), y[n:right].min()) > 0.1 * max(
            y[n], np.median(y), y.max() / 5
        ):
            found.append((float(x[n]), float(y[n])))
    return tuple(found)


def derivative_curves(trace: Trace, capacity_ah: float | None) -> Curves:
    """Use the slowest long constant-current phase each way, with any taper that follows it."""
    curves: Curves = {}
    for word, direction in [("discharge", -1), ("charge", 1)]:
        phase = _slowest_long_phase(trace, direction, (capacity_ah or 0) / 4)
        if phase is None:
            curves[f"{word}_ica"] = Unknown(
                f"The test has no {word} at constant current over a quarter of the capacity, so "
                f"there is nothing to differentiate. Run a full {word} at C/5 or slower."
            )
            continue
        phases, current = trace.phases, format_value(abs(trace.phases.current_a[phase]), "A")
        tapers = phase + 1 < len(phases) and phases.kind[phase + 1] == Kind.CV
        tapers = tapers and phases.direction[phase + 1] == direction
        passed_ah, voltage_v = _from_its_start(trace, phase, phase + tapers)
        basis = f"At {current}, over {format_value(passed_ah[-1], 'Ah')}."
        if tapers:
            basis += " The spike at the limit is the charge passed at constant voltage."
        ica = trace.curve(*incremental_capacity(passed_ah, voltage_v), basis)
        before_hold = direction * (voltage_v[-1] - ica.x) > (
            0.012 * voltage_v[-1] if tapers else -np.inf
        )
        curves[f"{word}_ica"] = replace(ica, peaks=peaks_of(ica.x[before_hold], ica.y[before_hold]))
        if not isinstance(curves.get("dva"), Curve):
            dva = differential_voltage(*_from_its_start(trace, phase, phase))
            curves["dva"] = replace(
                trace.curve(*dva, f"On {word} at {current}."), peaks=peaks_of(*dva)
            )
    curves.setdefault("dva", curves["discharge_ica"])
    return curves


def _slowest_long_phase(trace: Trace, direction: int, least_ah: float) -> int | None:
    phases = trace.phases
    long = (phases.kind == Kind.CC) & (phases.direction == direction)
    long &= (phases.duration_s >= _SHORTEST_S) & (phases.stop - phases.start >= _FEWEST_ROWS)
    net_ah = trace.throughput.net_ah
    passed_ah = np.where(long, direction * (net_ah[phases.stop - 1] - net_ah[phases.start]), 0)
    if passed_ah.max() <= least_ah:
        return None
    deep = np.flatnonzero(passed_ah >= 0.6 * passed_ah.max())
    size_a = np.abs(phases.current_a[deep])
    return int(deep[size_a <= 1.05 * size_a.min()][-1])


def _from_its_start(trace: Trace, first: int, last: int) -> tuple[Floats, Floats]:
    """The charge before a phase's first row counts too, at that row's voltage."""
    phases, net_ah = trace.phases, trace.throughput.net_ah
    rows = slice(phases.start[first], phases.stop[last])
    passed_ah = np.maximum.accumulate(np.abs(net_ah[rows] - net_ah[max(rows.start - 1, 0)]))
    return passed_ah, trace.recording.voltage_v[rows]


def _gaussian(width: float) -> Floats:
    reach = max(1, round(4 * width))
    weights = np.exp(-0.5 * (np.arange(-reach, reach + 1) / width) ** 2)
    return weights / weights.sum()
