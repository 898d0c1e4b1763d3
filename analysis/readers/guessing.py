"""A first guess at an unknown table's mapping, for a person to confirm."""

import re

import numpy as np
import polars as pl

from analysis.arrays import Floats
from analysis.readers import numbers
from analysis.readers.dates import LOOKS_LIKE_DATE
from analysis.readers.headers import Heading
from analysis.readers.mapping import UNITS
from analysis.readers.units import parse_unit

_HINTS = {
    "time": r"time|zeit|temps|tiempo|tempo|elapsed|dauer|clock|^t\b|sec",
    "voltage": r"volt|spann|tens|potent|^[uv](?![a-z])|^[uv]_?(bat|cell)",
    "current": r"curr|strom|courant|corr|amp|load|^i(?![a-z])|^i_?(bat|cell)",
}


def guess_mapping(names: list[str], rows: list[list[str]]) -> dict[str, str]:
    """Weigh each column's name, its unit and the shape of its values."""
    columns = [_values([row[n] for row in rows]) for n in range(len(names))]
    units = [_stated_units(name) for name in names]
    guess: dict[str, str] = {}
    chosen: dict[str, Floats] = {}
    for role, shape in [
        ("time", _like_time),
        ("voltage", _like_voltage),
        ("current", _like_current),
    ]:
        scores = {
            n: shape(values)
            + 2 * bool(re.search(_HINTS[role], names[n], re.I))
            + 2 * (role in units[n])
            for n, values in enumerate(columns)
            if values is not None and names[n] not in guess.values()
        }
        if scores:
            best = max(scores, key=scores.__getitem__)
            guess[role], chosen[role] = names[best], np.asarray(columns[best])
            guess[f"{role}_unit"] = units[best].get(role, UNITS[role][0])
    if len(chosen) == len(_HINTS):
        if np.median(chosen["voltage"]) > 1000:
            guess["voltage_unit"] = "mV"
        if np.abs(chosen["current"]).max() >= 1000 and guess["current_unit"] == "A":
            guess["current_unit"] = "mA"
        guess["sign"] = _sign(chosen["current"], chosen["voltage"])
    return guess


def _values(cells: list[str]) -> Floats | None:
    if cells and LOOKS_LIKE_DATE.search(cells[0]):
        return np.arange(len(cells), dtype=np.float64) + 0.5  # rises like a time
    text = pl.lit(pl.Series(cells, dtype=pl.String))
    readings = numbers.to_number(text, "."), numbers.to_number(text, ","), numbers.to_seconds(text)
    values = pl.select(pl.coalesce(readings)).to_series().fill_nan(None)
    if values.count() < max(2, len(cells) / 2):
        return None
    return values.forward_fill().backward_fill().clip(-1e15, 1e15).to_numpy()


def _stated_units(name: str) -> dict[str, str]:
    unit = parse_unit(Heading.parse(name).unit_text or name)
    return {
        role: u for role, spellings in UNITS.items() for u in spellings if parse_unit(u) == unit
    }


def _like_time(values: Floats) -> float:
    rises = np.mean(np.diff(values) > 0)
    counts_rows = values[0] == 1 and np.all(values == np.round(values))
    return float(3 * rises - 0.5 * counts_rows) if rises > 0.8 else -3


def _like_voltage(values: Floats) -> float:
    if values.min() <= 0:
        return -1
    swing, typical = np.ptp(values) / values.max(), np.median(values)
    as_a_cell = 2 < typical < 4.5 or 2000 < typical < 4500
    return float(0 < swing < 0.6) + as_a_cell + len(np.unique(values)) / len(values) / 2


def _like_current(values: Floats) -> float:
    held = np.mean(np.abs(np.diff(values)) <= 0.002 * np.abs(values).max())
    like_a_step_number = values.min() >= 1 and np.all(values == np.round(values))
    return float(
        held
        + (values.min() < 0)
        + 0.5 * (np.ptp(values) > 0)
        - like_a_step_number
        - 3 * (not values.any())
    )


def _sign(current: Floats, voltage: Floats) -> str:
    trend = np.sign(current[1:]) * np.diff(voltage)
    if abs(trend.sum()) < 0.5 * np.abs(trend).sum():
        return "auto"
    return "charge_positive" if trend.sum() > 0 else "discharge_positive"
