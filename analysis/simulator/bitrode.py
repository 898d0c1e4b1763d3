"""Write a simulated test in Bitrode's long layout, so that it goes through a real reader."""

import numpy as np
import polars as pl

from analysis.recording import SIMULATED_MARK, Recording


def bitrode_csv(recording: Recording, test_name: str) -> bytes:
    samples = recording.to_polars()
    columns = {
        "Total Time": recording.time_s.round(1),
        "Cycle": 1,
        "Loop Counter #1": 1,
        "Step": samples["step"],
        "Step time": samples["step_time_s"].round(1),
        "Current": recording.current_a.round(2),
        "Voltage": recording.voltage_v,
        **{f"Cell Voltage A{n}": v for n, v in enumerate(recording.cell_voltages_v, 1)},
        **{f"Temperature A{n}": c for n, c in enumerate(recording.temperatures_c, 1)},
        "Mode": np.array(["DCHG", "REST", "CHRG"])[np.sign(recording.current_a).astype(int) + 1],
    }
    preamble = f"Test Name,{test_name}\nNotes,Not a real battery: made by the {SIMULATED_MARK}\n\n"
    return (preamble + pl.DataFrame(columns).write_csv()).encode()
