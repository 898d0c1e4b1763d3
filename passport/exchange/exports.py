"""The formats that a passport can be downloaded in."""

import json
from typing import Any, NamedTuple

from passport.exchange import en18223, ready
from passport.exchange.writing import Writer

FORMATS = {
    "en18223.json": "EN 18223",
    "batterypass-ready.json": "BatteryPass-Ready 2.0.1",
    "aas.json": "IDTA 02035, as AAS JSON",
    "aas.aasx": "IDTA 02035, as an AASX package",
}


class Export(NamedTuple):
    content: bytes
    content_type: str
    notes: list[str]
    """What the format could not carry, or demands and did not get."""


def export(document: dict[str, Any], name: str) -> Export:
    from passport.exchange import aas  # the SDK is slow to import

    writer = Writer(document)
    if name == "aas.aasx":
        return Export(
            aas.as_package(writer), "application/asset-administration-shell-package", writer.notes
        )
    write = {
        "en18223.json": en18223.compressed,
        "batterypass-ready.json": ready.export,
        "aas.json": aas.as_json,
    }
    return Export(
        json.dumps(write[name](writer), indent=1).encode(), "application/json", writer.notes
    )
