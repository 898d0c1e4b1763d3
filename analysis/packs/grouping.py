"""Deal batteries into series groups: equal in capacity, and alike within each group.

A string is as good as its weakest group, so that group's capacity comes first. Among the ways to
reach it, we look for one whose parallel members match in resistance and whatever else is known.
"""

from itertools import combinations

import numpy as np

from analysis.arrays import Floats, Indices
from analysis.errors import InputError

MOST_MEMBERS, _EXACT_UP_TO, _MOST_PAIRS = 2000, 12, 400
_EFFORT, _TIE = 1200, 1e-10


def strongest(capacity_ah: Floats, count: int) -> Indices:
    if not 0 < count <= MOST_MEMBERS:
        raise InputError(f"A pack may have 1 to {MOST_MEMBERS:,} batteries.")
    if len(capacity_ah) < count:
        raise InputError(
            f"It takes {count:,} batteries and there are {len(capacity_ah):,}: "
            f"{count - len(capacity_ah):,} short."
        )
    return np.argsort(-capacity_ah, kind="stable")[:count]


def arrange(capacity_ah: Floats, traits: Floats, series: int) -> Indices:
    """Return a row of members for each group. `traits` has a column for each thing to match,
    resistance first, with NaN where it is unknown."""
    ah, traits = capacity_ah / capacity_ah.mean(), _standard(traits)
    if series in (1, len(ah)):
        return np.arange(len(ah)).reshape(series, -1)
    if len(ah) <= _EXACT_UP_TO:
        every = np.array(list(_partitions(tuple(range(len(ah))), len(ah) // series)))
        least = ah[every].sum(axis=2).min(axis=1)
        best = every[least >= least.max() - _TIE]
        return best[(traits[best].sum(axis=2) ** 2).sum(axis=(1, 2)).argmax()]
    level = swapped(ah, snake_deal(ah, series))
    target = _weakest(ah, level)
    # A search can end short of the target, so it is begun again from a stirred order.
    random = np.random.default_rng(0)
    for stir in np.linspace(0, 1, max(2, _EFFORT // len(ah))) if traits.any() else []:
        matched = np.argsort(traits[:, 0] + random.normal(0, stir, len(ah)), kind="stable").reshape(
            series, -1
        )
        for weight in np.geomspace(0.01, 1e4, 13) / max(ah.var(), 1e-12) / matched.shape[1]:
            _trade_off(ah, traits, matched, weight)
        _lift(ah, traits, matched, target)
        if _weakest(ah, matched) >= target - _TIE:
            return matched
    _lift(ah, traits, level, np.inf)
    return level


def snake_deal(capacity_ah: Floats, series: int) -> Indices:
    rounds = np.argsort(-capacity_ah, kind="stable").reshape(-1, series)
    rounds[1::2] = rounds[1::2, ::-1]
    return rounds.T.copy()


def swapped(capacity_ah: Floats, groups: Indices) -> Indices:
    """Swap pairs while that evens out the groups."""
    groups = groups.copy()
    _trade_off(capacity_ah, np.zeros((len(capacity_ah), 1)), groups, 1)
    return groups


def _weakest(ah: Floats, groups: Indices) -> float:
    return float(ah[groups].sum(axis=1).min())


def _standard(traits: Floats) -> Floats:
    """An unknown counts as typical. Resistance weighs most, since it shares out the current."""
    known = np.ma.masked_invalid(traits)
    standard = ((known - known.mean(axis=0)) / (known.std(axis=0) + 1e-12)).filled(0)
    return standard * np.append(1, np.full(traits.shape[1] - 1, 0.5))


def _partitions(members: tuple[int, ...], size: int) -> "list[list[tuple[int, ...]]]":
    if not members:
        return [[]]
    firsts = ((members[0], *others) for others in combinations(members[1:], size - 1))
    return [
        [first, *rest]
        for first in firsts
        for rest in _partitions(tuple(m for m in members if m not in first), size)
    ]


def _trade_off(ah: Floats, traits: Floats, groups: Indices, weight: float) -> None:
    """Swap while it lowers the spread of traits in the groups plus `weight` times that of sums."""
    series, size = groups.shape
    unimproved = turn = 0
    while unimproved < series and turn < 40 * series:
        own, turn = turn % series, turn + 1
        sums_ah, sums = ah[groups].sum(axis=1), traits[groups].sum(axis=1)
        more_ah = ah[groups] - ah[groups[own], None, None]
        more = traits[groups] - traits[groups[own], None, None]
        change = weight * more_ah * (more_ah + (sums_ah[own] - sums_ah)[:, None])
        change -= (more * (more + (sums[own] - sums)[:, None])).sum(axis=3) / size
        change[:, own] = 0
        mine, other, theirs = np.unravel_index(change.argmin(), change.shape)
        unimproved = 0 if change[mine, other, theirs] < -1e-14 * max(weight, 1) else unimproved + 1
        if not unimproved:
            groups[own, mine], groups[other, theirs] = groups[other, theirs], groups[own, mine]


def _lift(ah: Floats, traits: Floats, groups: Indices, target: float) -> None:
    """Raise the weakest group to the target, by the swaps that disturb the traits least."""
    series, size = groups.shape
    pairs = np.array(list(combinations(range(size), 2)))
    sets = [np.arange(size)[:, None], pairs[:: len(pairs) // _MOST_PAIRS + 1]]
    for _ in range(10 * series):
        sums_ah = ah[groups].sum(axis=1)
        if sums_ah[own := int(sums_ah.argmin())] >= target - _TIE:
            return
        others, options = np.argsort(-sums_ah)[: min(series - 1, 8)], []
        for places in sets:
            given, taken = groups[own][places], groups[others][:, places]
            more_ah = ah[taken].sum(axis=2) - ah[given].sum(axis=1)[:, None, None]
            least = np.minimum(sums_ah[own] + more_ah, sums_ah[others, None] - more_ah).clip(
                max=target - _TIE / 2
            )
            at = np.argwhere(least >= least.max() - _TIE / 4)
            upset = (
                (
                    traits[taken[at[:, 1], at[:, 2]]].sum(axis=1)
                    - traits[given[at[:, 0]]].sum(axis=1)
                )
                ** 2
            ).sum(axis=1)
            mine, other, theirs = at[upset.argmin()]
            options.append((least.max(), -upset.min(), places[mine], others[other], places[theirs]))
        reached, _, mine, other, theirs = max(options, key=lambda option: option[:2])
        if reached <= sums_ah[own] + _TIE / 2:
            return
        groups[own, mine], groups[other, theirs] = groups[other, theirs], groups[own, mine]


def resistance_spread_pct(resistance_ohm: Floats, groups: Indices) -> float:
    """The mean over the groups of their standard deviation over their mean."""
    each = resistance_ohm[groups]
    return float(100 * (each.std(axis=1) / each.mean(axis=1)).mean())
