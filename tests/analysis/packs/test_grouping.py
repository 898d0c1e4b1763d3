import json
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.matching.value import Prices, worth
from analysis.packs.grouping import arrange, resistance_spread_pct, snake_deal, swapped
from tests.server import run_command


def cells(seed, count):
    random = np.random.default_rng(seed)
    return random.normal(2.4, 0.2, count).round(3), random.lognormal(-3, 0.2, count)


@given(st.integers(0, 999), st.sampled_from([2, 3]))
def test_small_cases_equal_brute_force(seed, series):
    ah, ohm = cells(seed, 6)
    best = (
        ah[np.array(list(permutations(range(6)))).reshape(-1, series, 6 // series)]
        .sum(axis=2)
        .min(axis=1)
        .max()
    )
    assert ah[arrange(ah, ohm[:, None], series)].sum(axis=1).min() == pytest.approx(best)


@given(st.integers(0, 999), st.integers(2, 8), st.integers(2, 8))
def test_each_cell_is_used_once_and_pairwise_swaps_do_no_better(seed, series, parallel):
    ah, ohm = cells(seed, series * parallel)
    groups = arrange(ah, ohm[:, None], series)
    assert sorted(groups.ravel()) == list(range(len(ah)))
    assert (
        ah[groups].sum(axis=1).min()
        >= ah[swapped(ah, snake_deal(ah, series))].sum(axis=1).min() - 1e-6
    )


def test_parallel_members_match_in_resistance():
    ah, ohm = cells(1, 140)
    assert resistance_spread_pct(
        ohm, arrange(ah, np.log(ohm)[:, None], 14)
    ) < 0.6 * resistance_spread_pct(ohm, snake_deal(ah, 14))


def test_the_command_groups_and_says_how_many_are_short(tmp_path):
    path = tmp_path / "cells.csv"
    path.write_text("serial,capacity_ah\n01,1\n02,2\n03,3\n04,4\n05,0.5\n")
    result = json.loads(run_command("group", path, "--series", 2, "--parallel", 2, "--json").stdout)
    assert (sorted(map(sorted, result["groups"])), result["spares"]) == (
        [["01", "04"], ["02", "03"]],
        ["05"],
    )
    assert "3 short" in run_command("group", path, "--series", 4, "--parallel", 2).stderr


def test_worth_by_hand():
    # 2 kWh a day for 10 years is 7,300 kWh; a new kWh delivers 0.8 x 5,475 in its 15 years.
    found = worth(Prices(), rated_kwh=4, cycle_kwh=2, cycles_per_year=365, years=10)
    assert found["highest_price"] == pytest.approx(7300 / 4380 * 70 - 4 * 24.38)
    assert found["cost_per_kwh"] == pytest.approx(4 * 44 / 7300)
    assert found["co2_avoided_kg"] == pytest.approx(7300 / 4380 * 62 - 40)
