"""Check a passport's JSON or PDF, and say just what that proves."""

import io
from typing import Any

import rfc8785

from analysis.errors import InputError
from passport.exchange import signatures
from passport.exchange.loading import load_json, within_limit

ATTACHMENT = "passport.json"


def verify(content: bytes, keys: list[dict[str, Any]]) -> dict[str, Any]:
    """Raise an InputError unless the signature holds under one of these keys."""
    is_pdf = within_limit(content).startswith(b"%PDF")
    if is_pdf:
        from pypdf import PdfReader

        signatures.check_seal(content, keys)  # first, so that only our own PDFs are ever parsed
        content = PdfReader(io.BytesIO(content)).attachments[ATTACHMENT][0]
    document = load_json(content, strict=True)
    if not isinstance(document, dict):
        raise InputError("This is no passport of ours.")
    try:
        payload = signatures.canonical(document)
    except rfc8785.CanonicalizationError as error:
        raise InputError(f"It has been changed since it was issued: {error}.") from None
    key = signatures.check(payload, document.get("signature"), keys)
    what = (
        "Every byte of this PDF, and the JSON attached to it, is"
        if is_pdf
        else "Every value in this JSON is"
    )
    covers = (
        f"{what} as {document['issuer']} issued it on {document['issued_at'][:10]}: version "
        f"{document['version']}, the {document['tier']} copy."
    )
    beyond = (
        "It does not show that the figures are true, that this is the latest version, "
        "or that the battery before you is this "
        "one. Attached documents are covered by their hashes only."
    )
    about = {name: document[name] for name in ("url", "version", "tier", "issuer", "simulated")}
    return {"valid": True, "key": key, "covers": covers, "does_not_cover": beyond, **about}
