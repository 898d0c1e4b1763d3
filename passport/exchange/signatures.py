"""Ed25519 JWS over canonical JSON (RFC 8785), with the payload left out of the JWS."""

import base64
import hashlib
import re
from typing import Any

import rfc8785
from joserfc import jws
from joserfc.errors import JoseError
from joserfc.jwk import OKPKey

from analysis.errors import InputError

_ALGORITHM = "Ed25519"
_SEAL = re.compile(rb"%SecondCharge-seal ([\w.-]+)\n(?=startxref\s+\d+\s+%%EOF\s*\Z)")


def canonical(document: dict[str, Any]) -> bytes:
    return rfc8785.dumps({key: value for key, value in document.items() if key != "signature"})


def sha256_of(document: dict[str, Any]) -> str:
    return hashlib.sha256(canonical(document)).hexdigest()


def rounded(value: Any) -> Any:
    """Keep nine digits. The last of a float's seventeen can be changed without changing it."""
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [rounded(item) for item in value]
    return float(f"{value:.9g}") if isinstance(value, float) else value


def new_key() -> dict[str, Any]:
    return OKPKey.generate_key("Ed25519", {"use": "sig", "alg": _ALGORITHM}, auto_kid=True).as_dict(
        private=True
    )


def sign(payload: bytes, key: dict[str, Any]) -> str:
    token = jws.serialize_compact(
        {"alg": _ALGORITHM, "kid": key["kid"]}, payload, OKPKey.import_key(key), [_ALGORITHM]
    )
    return jws.detach_content(token)


def check(payload: bytes, signature: object, keys: list[dict[str, Any]]) -> str:
    """Return the id of the key that made this signature, or say why there is none."""
    if not isinstance(signature, str) or not re.fullmatch(
        r"[\w-]+\.\.[\w-]{85}[AQgw]", signature, re.ASCII
    ):
        raise InputError("It carries no signature of ours, or the signature has been changed.")
    header, _, value = signature.partition("..")
    token = b".".join(
        [header.encode(), base64.urlsafe_b64encode(payload).rstrip(b"="), value.encode()]
    )
    registry = jws.JWSRegistry(algorithms=[_ALGORITHM])
    registry.max_payload_length = len(token)
    try:
        kid = jws.extract_compact(token, registry=registry).headers().get("kid")
        if not (key := next((key for key in keys if key.get("kid") == kid), None)):
            raise InputError("It was signed with a key that is not among those known here.")
        jws.deserialize_compact(token, OKPKey.import_key(key), registry=registry)
    except InputError:
        raise
    except (JoseError, ValueError, TypeError, AttributeError, KeyError):
        raise InputError(
            "The signature does not hold: it has been changed since it was issued."
        ) from None
    return str(kid)


def seal_pdf(pdf: bytes, key: dict[str, Any]) -> bytes:
    """Sign the whole file, in a comment after the cross-references, where it moves no object."""
    at = pdf.rindex(b"startxref")
    return pdf[:at] + b"%SecondCharge-seal " + sign(_digest(pdf), key).encode() + b"\n" + pdf[at:]


def check_seal(pdf: bytes, keys: list[dict[str, Any]]) -> None:
    if not (seal := _SEAL.search(pdf)):
        raise InputError(
            "This PDF has no seal of ours. It is not a passport, or was changed or saved anew."
        )
    check(_digest(pdf[: seal.start()] + pdf[seal.end() :]), seal[1].decode(), keys)


def _digest(pdf: bytes) -> bytes:
    return b"pdf-sha256:" + hashlib.sha256(pdf).hexdigest().encode()
