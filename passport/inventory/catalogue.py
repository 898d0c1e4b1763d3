"""Common second-life types. A figure is its source's, derived from it, or marked assumed."""

from dataclasses import dataclass
from typing import Any

_CELL = ("nominal_ah", "nominal_v", "min_v", "max_v", "mass_kg")
_SIZE = ("length_mm", "width_mm", "height_mm")
_LIMITS = {"min_temperature_c": -20, "max_temperature_c": 50}
_SHARED = (
    "chemistry",
    "manufacturer",
    "nominal_ah",
    "min_temperature_c",
    "max_temperature_c",
    "cycle_life",
    "cycle_life_end_pct",
    "rating_c_rate",
    "rating_temperature_c",
)


@dataclass(frozen=True)
class Entry:
    fields: dict[str, Any]
    assumed: list[str]
    part: "Entry | None" = None


def _cell(
    name: str,
    maker: str,
    chemistry: str,
    ratings: tuple,
    source: str,
    assumed: str,
    size: tuple = (),
    **more: Any,
) -> Entry:
    fields = (
        dict(zip(_CELL, ratings, strict=True))
        | dict(zip(_SIZE, size, strict=False))
        | _LIMITS
        | more
    )
    about = {
        "name": name,
        "manufacturer": maker,
        "chemistry": chemistry,
        "level": "cell",
        "datasheet_source": source,
    }
    return Entry(
        about | fields, [*assumed.split(), *(name for name in _LIMITS if name not in more)]
    )


def _module(
    name: str,
    cell: Entry,
    series: int,
    parallel: int,
    mass_kg: float,
    size: tuple,
    source: str,
    assumed: str = "",
    **more: Any,
) -> Entry:
    fields = {name: cell.fields[name] for name in _SHARED if name in cell.fields}
    fields |= {
        name: round(series * cell.fields[name], 2) for name in ("nominal_v", "min_v", "max_v")
    }
    inherited = [name for name in cell.assumed if name in fields]
    fields |= dict(zip(_SIZE, size, strict=False)) | more
    fields |= {
        "name": name,
        "level": "module",
        "series": series,
        "parallel": parallel,
        "mass_kg": mass_kg,
        "creates_parts": True,
    }
    fields |= {
        "nominal_ah": round(parallel * fields["nominal_ah"], 1),
        "datasheet_source": f"{source}; cell: {cell.fields['datasheet_source']}",
    }
    return Entry(fields, [*inherited, *assumed.split()], cell)


_VOLTS, _BULK, _I3_SIZE, _PAPER = (
    "min_v max_v",
    "mass_kg length_mm width_mm height_mm",
    (410, 300, 150),
    "Hassini et al. 2024",
)
_SDI_60 = _cell(
    "Samsung SDI 60 Ah cell",
    "Samsung SDI",
    "NMC",
    (60, 3.75, 2.7, 4.12, 1.86),
    "foxbms.org, BEV4 60 Ah",
    f"chemistry {_VOLTS}",
)
_SDI_94 = _cell(
    "Samsung SDI 94 Ah cell",
    "Samsung SDI",
    "NMC",
    (94, 3.68, 2.7, 4.15, 2.1),
    f"{_PAPER}; life from pushevs.com",
    "",
    (173, 45, 125),
    energy_wh=345,
    discharge_power_w=3500,
    min_temperature_c=-40,
    max_temperature_c=60,
    cycle_life=4600,
    cycle_life_end_pct=80,
    rating_c_rate=0.33,
    rating_temperature_c=25,
)
_SDI_120 = _cell(
    "Samsung SDI 120 Ah cell",
    "Samsung SDI",
    "NMC",
    (120, 3.7, 2.8, 4.2, 2.22),
    "gosavetime.com; batterydesign.net",
    _VOLTS,
)
_AESC_24 = _cell(
    "AESC 32.5 Ah cell",
    "AESC",
    "LMO",
    (32.5, 3.75, 2.5, 4.2, 0.8),
    "pushevs.com (2018); NREL BLAST-Lite",
    f"{_VOLTS} mass_kg",
)
_AESC_40 = _cell(
    "AESC 56.3 Ah cell", "AESC", "NMC", (56.3, 3.65, 2.5, 4.2, 0.92), "pushevs.com (2018)", _VOLTS
)
_LG_36 = _cell(
    "LG 36 Ah cell",
    "LG Chem",
    "NMC",
    (36, 3.75, 2.5, 4.15, 0.86),
    "batterydesign.net",
    f"chemistry {_VOLTS} mass_kg",
)
_LG_63 = _cell(
    "LG E63 cell", "LG Chem", "NMC", (65.6, 3.6, 2.5, 4.2, 0.97), "batterydesign.net", "chemistry"
)
_LG_78 = _cell(
    "LG E78 cell",
    "LG Chem",
    "NMC",
    (78, 3.65, 2.8, 4.2, 1.07),
    "dmove.it; Battery-Emulator wiki",
    _VOLTS,
)
_TESLA = _cell(
    "Tesla 18650 cell", "Panasonic", "NCA", (3.15, 3.6, 2.8, 4.2, 0.046), "evtv.me", "mass_kg"
)
_GOLF = _cell(
    "e-Golf 25 Ah cell",
    "",
    "NMC",
    (25, 3.67, 3.0, 4.1, 0.72),
    "Volkswagen Newsroom",
    f"chemistry {_VOLTS} mass_kg",
)

_ENTRIES = [
    _module("BMW i3 60 Ah module", _SDI_60, 12, 1, 25, _I3_SIZE, "batterydesign.net", _BULK),
    _module(
        "BMW i3 94 Ah module",
        _SDI_94,
        12,
        1,
        28,
        _I3_SIZE,
        _PAPER,
        energy_wh=4100,
        discharge_power_w=42_000,
    ),
    _module("BMW i3 120 Ah module", _SDI_120, 12, 1, 28, _I3_SIZE, "batterydesign.net", _BULK),
    _module("Nissan Leaf 24 kWh module", _AESC_24, 2, 2, 3.8, (303, 35, 223), "qnovo.com (2015)"),
    _module(
        "Nissan Leaf 40 kWh module",
        _AESC_40,
        4,
        2,
        8.7,
        (300, 68, 222),
        "pushevs.com (2018)",
        _BULK,
    ),
    _module(
        "Renault Kangoo 22 kWh module",
        _AESC_24,
        2,
        2,
        3.8,
        (303, 35, 223),
        "Taken to be the Leaf's",
        f"{_BULK} series parallel nominal_ah nominal_v",
    ),
    _module(
        "Renault Zoe 22 kWh module", _LG_36, 8, 2, 16, (), "batterydesign.net", "series mass_kg"
    ),
    _module("Renault Zoe ZE40 module", _LG_63, 8, 2, 17, (), "batterydesign.net", "mass_kg"),
    _module("Tesla Model S 85 module", _TESLA, 6, 74, 25.6, (685, 300, 75), "evtv.me"),
    _module("VW e-Golf 24.2 kWh module", _GOLF, 4, 3, 11, (), "Volkswagen Newsroom", "mass_kg"),
    _module(
        "VW MEB 12s2p module", _LG_78, 12, 2, 31, (590, 225, 110), "Battery-Emulator wiki", _BULK
    ),
    _SDI_94,
    _cell(
        "Panasonic NCR18650B",
        "Panasonic",
        "NCA",
        (3.35, 3.6, 2.5, 4.2, 0.0456),
        "Batemo, via wattworks.bike",
        "chemistry nominal_v max_v",
        (18.2, 18.2, 65.1),
    ),
    _cell(
        "GS Yuasa LEV50 cell",
        "GS Yuasa",
        "LMO",
        (50, 3.7, 2.75, 4.1, 1.7),
        "pushevs.com (2015)",
        f"chemistry {_VOLTS} length_mm width_mm height_mm",
        (171, 44, 114),
    ),
    _cell(
        "LFP 60 Ah cell",
        "",
        "LFP",
        (60, 3.2, 2.5, 3.65, 2.0),
        "Danko et al.",
        "mass_kg",
        width_mm=36,
    ),
]
CATALOGUE = {entry.fields["name"]: entry for entry in _ENTRIES}
