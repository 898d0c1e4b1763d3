"""Run a schedule on simulated cells and log it as a tester would."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from analysis.plans.steps import Step
from analysis.recording import Recording
from analysis.simulator.cell import NMC_OCV, CellModel, OcvCurve, State, String

_Row = tuple[float, float, State]
"""Seconds into the step, current, and the cells' state."""


def run(
    cells: Sequence[CellModel],
    steps: Sequence[Step],
    *,
    ocv: OcvCurve = NMC_OCV,
    soc: float | Sequence[float] = 0.5,
    interval_s: float = 30.0,
    temperature_c: float = 25.0,
    noise_v: float = 0.0,
    seed: int = 0,
) -> Recording:
    """Log every second for a step's first 12 s, at 60 s and every `interval_s`, to 1 mV.

    The temperature is only logged: the model does not depend on it.
    """
    string = String(cells, ocv)
    state, clock_s = string.at_rest(soc), 0.0
    rows, starts = [(0.0, 0.0, 0.0, state.voltage_v)], [0]
    for step in steps:
        starts.append(len(rows))
        logged = list(_run_step(string, state, step, interval_s))
        rows += [(clock_s + at_s, at_s, amps, then.voltage_v) for at_s, amps, then in logged]
        clock_s, state = clock_s + logged[-1][0], logged[-1][2]
    time_s, step_time_s, current_a, cell_v = map(np.array, zip(*rows, strict=True))
    cell_v = cell_v + np.random.default_rng(seed).normal(0, noise_v, cell_v.shape)
    return Recording(
        format="simulator",
        time_s=time_s,
        current_a=current_a,
        voltage_v=cell_v.sum(axis=1).round(3),
        step_starts=np.array(starts),
        step_time_s=step_time_s,
        cell_voltages_v=tuple(cell_v.round(3).T) if len(cells) > 1 else (),
        temperatures_c=(np.full(len(time_s), temperature_c),),
        simulated=True,
    )


def _run_step(string: String, state: State, step: Step, interval_s: float) -> Iterator[_Row]:
    sign, at_s, end_s = np.sign(step.current_a), 0.0, step.duration_s or np.inf

    def past_limit(then: State) -> bool:
        limit_v = step.until_v
        return limit_v is not None and bool((sign * (then.voltage_v - limit_v)).max() >= 0)

    reached = False
    while not reached and at_s < end_s:
        span_s = 1.0 if at_s < 12 or step.drive else 60 - at_s if at_s < 60 else np.inf
        span_s = min(span_s, interval_s, end_s - at_s)
        before, current_a = state, _current_a(string, state, step, at_s, span_s)
        state = string.after(before, current_a, span_s)
        if reached := past_limit(state):
            crossed_s = _crossing(
                lambda s, b=before, a=current_a: past_limit(string.after(b, a, s)), span_s
            )
            span_s = max(0.1, crossed_s)
            state = string.after(before, current_a, span_s)
        at_s += span_s
        yield at_s, current_a, state

    size_a, span_s = abs(step.current_a), min(interval_s, 10.0)
    while reached and step.hold_until_a and size_a > step.hold_until_a:
        size_a = _crossing(lambda a, b=state: past_limit(string.after(b, sign * a, span_s)), size_a)
        state, at_s = string.after(state, sign * size_a, span_s), at_s + span_s
        yield at_s, sign * size_a, state


def _current_a(string: String, state: State, step: Step, at_s: float, span_s: float) -> float:
    if step.drive:
        # Not the WLTC, whose table is not ours to ship: bursts, braking and halts of a like kind.
        demand = 0.3 + 0.35 * np.sin(at_s / 7) + 0.35 * np.sin(at_s / 31 + 1)
        return 0.0 if at_s % 300 > 270 else step.current_a * float(demand)
    current_a = step.current_a
    for _ in range(3 if step.power_w else 0):
        current_a = (step.power_w or 0) / string.after(state, current_a, span_s).voltage_v.sum()
    return current_a


def _crossing(is_past: Callable[..., bool], high: float) -> float:
    """Return where between 0 and `high` a condition becomes true, by halving."""
    low = 0.0
    for _ in range(12):
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return high
