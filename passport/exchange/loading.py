"""Open a JSON or AASX file of someone else's, within limits."""

import io
import json
import zipfile
import zlib
from pathlib import Path
from typing import Any

from analysis.errors import InputError

MOST_MB, MOST_DEPTH = 20, 60


def read_limited(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return within_limit(file.read(MOST_MB * 10**6 + 1))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None


def within_limit(content: bytes) -> bytes:
    if len(content) > MOST_MB * 10**6:
        raise InputError(f"The limit for a passport file is {MOST_MB} MB.")
    return content


def load_json(content: bytes, *, strict: bool = False) -> Any:
    """With `strict`, a key that is given twice is refused: readers differ in which they take."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            raise InputError("The JSON gives a key twice.")
        return found

    try:
        data = json.loads(
            _text(within_limit(content)), object_pairs_hook=unique if strict else None
        )
        depth = _depth(data)
    except RecursionError:
        depth = MOST_DEPTH + 1
    except InputError:
        raise
    except ValueError as error:
        raise InputError(f"This is no passport: it is not JSON ({str(error)[:80]}).") from None
    if depth > MOST_DEPTH:
        raise InputError(f"The JSON is nested deeper than the limit of {MOST_DEPTH} levels.")
    return data


def load_aasx(content: bytes) -> Any:
    """Return the package's environment as AAS JSON."""
    try:
        package = zipfile.ZipFile(io.BytesIO(content))
        for name in package.namelist()[:1000]:
            if name.lower().endswith((".json", ".xml")) and not name.startswith("["):
                with package.open(name) as file:
                    part = within_limit(file.read(MOST_MB * 10**6 + 1))
                if "submodels" in _text(part):
                    return load_json(part) if name.lower().endswith(".json") else _from_xml(part)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError) as error:
        raise InputError(f"The package cannot be opened: {error}.") from None
    raise InputError("This is no passport: the package holds no AAS submodels.")


def _from_xml(content: bytes) -> Any:
    """Any version's namespace will do, which the SDK's reader does not allow."""
    from lxml import etree  # type: ignore[import-untyped]

    def convert(node: Any) -> Any:
        children = [child for child in node if isinstance(child.tag, str)]
        names = [etree.QName(child).localname for child in children]
        if not children:
            return node.text
        if etree.QName(node).localname in ("submodels", "submodelElements", "value"):
            return [convert(child) for child in children]
        return dict(zip(names, map(convert, children), strict=True))

    try:
        return convert(
            etree.fromstring(content, etree.XMLParser(resolve_entities=False, no_network=True))
        )
    except etree.XMLSyntaxError as error:
        raise InputError(f"The package's XML is broken: {error}.") from None


def _text(content: bytes) -> str:
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def _depth(data: Any) -> int:
    level, depth = [data], 0
    while level and depth - 1 <= MOST_DEPTH:
        nested = (
            v.values() if isinstance(v, dict) else v for v in level if isinstance(v, dict | list)
        )
        level, depth = [item for items in nested for item in items], depth + 1
    return depth - 1
