"""Run a schedule on simulated cells and log it as a tester would."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from analysis.protocol import Step
from analysis.recording import Recording
from analysis.simulator.cell import NMC_OCV, CellModel, OcvCurve, State, String

_Row = tuple[float, float, State]
"""Seconds into the step, current, and the cells' state."""


def run(
    cells: Sequence[CellModel],
    steps: Sequence[Step],
    *,
    ocv: OcvCurve = NMC_OCV,
    soc: float = 0.5,
    interval_s: float = 30.0,
    temperature_c: float = 25.0,
    noise_v: float = 0.0,
    seed: int = 0,
) -> Recording:
    """Log every second for a step's first 12 s and every `interval_s` after, to 1 mV.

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
    sign, at_s = np.sign(step.current_a), 0.0

    def past_limit(then: State) -> bool:
        limit_v = step.until_cell_v
        return limit_v is not None and bool((sign * (then.voltage_v - limit_v)).max() >= 0)

    reached = False
    while not reached and at_s < (step.duration_s or np.inf):
        span_s = min(
            1.0 if at_s < 12 else interval_s, interval_s, (step.duration_s or np.inf) - at_s
        )
        before, state = state, string.after(state, step.current_a, span_s)
        if reached := past_limit(state):
            span_s = max(
                0.1,
                _crossing(
                    lambda s, b=before: past_limit(string.after(b, step.current_a, s)), span_s
                ),
            )
            state = string.after(before, step.current_a, span_s)
        at_s += span_s
        yield at_s, step.current_a, state

    size_a, span_s = abs(step.current_a), min(interval_s, 10.0)
    while reached and step.hold_until_a and size_a > step.hold_until_a:
        size_a = _crossing(lambda a, b=state: past_limit(string.after(b, sign * a, span_s)), size_a)
        state, at_s = string.after(state, sign * size_a, span_s), at_s + span_s
        yield at_s, sign * size_a, state


def _crossing(is_past: Callable[..., bool], high: float) -> float:
    """Return where between 0 and `high` a condition becomes true, by halving."""
    low = 0.0
    for _ in range(12):
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return high
