"""Test schedules as steps that a tester, or our simulator, can run."""

from dataclasses import dataclass

from analysis.quantities import PASSPORT_SOCS_PCT


@dataclass(frozen=True)
class Step:
    """A current (0 to rest) that flows for a time, or until the first cell reaches a voltage.

    With `hold_until_a`, that voltage is then held until the current has fallen so far.
    """

    current_a: float
    duration_s: float | None = None
    until_cell_v: float | None = None
    hold_until_a: float | None = None


def rest(duration_s: float) -> Step:
    return Step(0, duration_s)


def short_test(nominal_ah: float, cell_min_v: float, cell_max_v: float) -> list[Step]:
    """Return one full cycle at 1 C, then 10 s pulses each way on the way down again.

    After the short test of Hassini et al. 2024 (section 2.2). The pulses lie 10 % of the
    rating apart, so that an aged battery still has some either side of each passport SOC.
    """
    one_c = nominal_ah
    charge = Step(one_c, until_cell_v=cell_max_v, hold_until_a=one_c / 20)
    steps = [
        rest(60),
        charge,
        rest(1800),
        Step(-one_c, until_cell_v=cell_min_v),
        rest(1800),
        charge,
    ]
    for _ in range(round((100 - min(PASSPORT_SOCS_PCT)) / 10) + 1):
        steps += [
            Step(-one_c, 360, cell_min_v),
            rest(900),
            Step(-one_c, 10, cell_min_v),
            rest(50),
            Step(one_c, 10, cell_max_v),
            rest(50),
        ]
    return steps
