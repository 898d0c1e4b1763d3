"""Time `secondcharge analyse` beside a bare `polars.read_csv`, as whole processes.

The file is a simulated cycle, repeated, in the 20 columns of a Neware export.
Usage: python -m benchmarks.analyse [--rows 2000000] [--runs 5]
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from datetime import datetime
from multiprocessing import get_context
from pathlib import Path

COMMAND = str(Path(sys.executable).with_name("secondcharge"))
BARE = "import polars, sys; polars.read_csv(sys.argv[1], infer_schema_length=10000)"


def write_file(path: Path, rows: int) -> None:
    import numpy as np
    import polars as pl

    from analysis.plans.reference import Subject, plan, steps_of
    from analysis.simulator import tester
    from analysis.simulator.cell import CellModel

    once = tester.run(
        [CellModel.with_resistance(2.3, 0.03)],
        steps_of(plan(Subject(2.5, 3.7, 3, 4.15), "short")),
        interval_s=2,
    )
    one = once.to_polars().with_columns(interval_s=np.diff(once.time_s, prepend=-1))
    table = pl.concat([one] * (rows // len(one) + 1)).head(rows)
    time_s, current_a, voltage_v = (
        pl.col("interval_s").cum_sum(),
        pl.col("current_a"),
        pl.col("voltage_v"),
    )
    step = pl.col("step").rle_id()
    ah = (current_a.abs() * pl.col("interval_s") / 3600).cum_sum().over(step)
    wh = (current_a.abs() * voltage_v * pl.col("interval_s") / 3600).cum_sum().over(step)

    def clock(seconds: pl.Expr) -> pl.Expr:
        whole = seconds.round().cast(pl.Int64)
        return pl.format("{}:{}:{}", whole // 3600, whole // 60 % 60, whole % 60)

    started = pl.lit(datetime.fromisoformat("2024-01-01"))
    columns = {
        "DataPoint": pl.int_range(pl.len()) + 1,
        "Step Index": pl.col("step"),
        "Step Type": current_a.sign().replace_strict([-1, 0, 1], ["CC DChg", "Rest", "CC Chg"]),
        "Time": clock(pl.col("step_time_s")),
        "Total Time": clock(time_s),
        "Current(A)": current_a,
        "Voltage(V)": voltage_v,
        "Capacity(Ah)": ah,
        "Energy(Wh)": wh,
        "Date": (started + pl.duration(seconds=time_s.cast(pl.Int64))).dt.strftime("%F %T"),
        **{f"Derived {n}": wh * n for n in range(10)},
    }
    table.select(**columns).write_csv(path, float_precision=8)


def cost(command: list[str]) -> tuple[float, int]:
    """Return the wall time and peak memory of one process."""
    began_s = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return time.perf_counter() - began_s, usage.ru_maxrss


def measure(rows: int, runs: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "long.csv"
        # In a process of its own: a child's peak memory starts from its parent's.
        with get_context("spawn").Pool(1) as pool:
            pool.apply(write_file, (path, rows))
        ours, bare = (
            [COMMAND, "analyse", str(path), "--json"],
            [sys.executable, "-c", BARE, str(path)],
        )
        pairs = [(cost(ours), cost(bare)) for _ in range(runs)]
        return {
            "rows": rows,
            "megabytes": round(path.stat().st_size / 1e6),
            "wall_s": round(statistics.median(a[0] for a, _ in pairs), 2),
            "wall_ratio": round(statistics.median(a[0] / b[0] for a, b in pairs), 2),
            "memory_ratio": round(statistics.median(a[1] / b[1] for a, b in pairs), 2),
        }


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=2_000_000)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    small, large = (measure(rows, options.runs) for rows in (options.rows // 10, options.rows))
    growth = round(large["wall_s"] / small["wall_s"], 1)
    print(json.dumps(large | {"time_for_ten_times_the_rows": growth}))
