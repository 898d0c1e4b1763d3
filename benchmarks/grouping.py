"""Our grouping beside sorting, a snake deal and pairwise swaps, on the same chosen cells.

Usage: python -m benchmarks.grouping [CELLS.csv ...]   (simulated stock, and any sheets given)
"""

import sys
import time
from pathlib import Path

import numpy as np

from analysis.arrays import Floats
from analysis.packs.grouping import arrange, resistance_spread_pct, snake_deal, strongest, swapped
from analysis.readers.sheets import read_sheet


def compare(name: str, ah: Floats, ohm: Floats, loss: Floats, series: int, parallel: int) -> None:
    start_s, at_end_ah = time.perf_counter(), ah * (1 - loss)
    ours = strongest(at_end_ah, series * parallel)
    ours = ours[arrange(at_end_ah[ours], np.column_stack([np.log(ohm), loss])[ours], series)]
    print(f"{name}, {series}s{parallel}p from {len(ah):,}: {time.perf_counter() - start_s:.2f} s")
    top = strongest(ah, series * parallel)
    snake = snake_deal(ah[top], series)
    ways = {
        "sort": top.reshape(series, -1),
        "snake": top[snake],
        "swap": top[swapped(ah[top], snake)],
        "ours": ours,
    }
    for way, groups in ways.items():
        today, later = (each[groups].sum(axis=1).min() for each in (ah, at_end_ah))
        print(
            f"  {way:6}{today:9.3f} Ah today{later:9.3f} at the "
            f"end{resistance_spread_pct(ohm, groups):6.1f} % in resistance"
        )


def main() -> None:
    random = np.random.default_rng(9)
    ah, ohm = random.normal(2.4, 0.2, 2000), random.lognormal(-3, 0.2, 2000)
    compare("Simulated", ah, ohm, np.zeros(2000), 14, 20)
    compare("Simulated, with known fade", ah, ohm, random.uniform(0.05, 0.3, 2000), 14, 20)
    for path in map(Path, sys.argv[1:]):
        ah, ohm = read_sheet(path, [], ["capacity_ah", "resistance_ohm"])[:, 1:].to_numpy().T
        compare(path.stem, ah, ohm, np.zeros(len(ah)), 7, min(len(ah) // 7, 6))


if __name__ == "__main__":
    main()
