"""The JSON of EN 18223, as the OpenEPCIS description of the EN 18222 routes gives it."""

from typing import Any

from passport.exchange.writing import Writer, pruned


def header(writer: Writer) -> dict[str, Any]:
    document = writer.document
    if not (operator := writer.need("operator_id")):
        writer.note("Without it, economicOperatorId is empty.")
    return {
        "digitalProductPassportId": document["url"],
        "uniqueProductIdentifier": document["product_id"],
        "granularity": "item",
        "dppSchemaVersion": document["format"],
        "dppStatus": "inactive"
        if document["ended_on"]
        else "archived"
        if document["superseded"]
        else "active",
        "lastUpdated": document["issued_at"],
        "economicOperatorId": operator or "",
        **(pruned({"facilityId": writer.maybe("facility_id")}) or {}),
    }


def compressed(writer: Writer) -> dict[str, Any]:
    """Each known data point under its own key, with its unit, source and interval."""
    parts = ("value", "unit", "source", "interval")
    points = {
        key: pruned({name: p.get(name) for name in parts})
        for key, p in writer.points.items()
        if p["value"] is not None
    }
    writer.notes.clear()  # this format carries the source and the interval
    return header(writer) | {key: value for key, value in points.items() if value}


def full(writer: Writer) -> dict[str, Any]:
    flat, head = compressed(writer), header(writer)
    return head | {
        "elements": [element(key, value) for key, value in flat.items() if key not in head]
    }


def element(name: str, value: Any) -> dict[str, Any]:
    about = {"elementId": name}
    if isinstance(value, dict):
        return about | {
            "objectType": "DataElementCollection",
            "elements": [element(*item) for item in value.items()],
        }
    if isinstance(value, list):
        items = [
            element(name, item)["elements"] if isinstance(item, dict) else item for item in value
        ]
        return about | {"objectType": "MultiValuedDataElement", "value": items}
    kind = (
        "boolean" if isinstance(value, bool) else "string" if isinstance(value, str) else "double"
    )
    return about | {
        "objectType": "SingleValuedDataElement",
        "valueDataType": f"xsd:{kind}",
        "value": value,
    }
