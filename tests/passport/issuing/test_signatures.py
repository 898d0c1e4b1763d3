import base64
import io
import json
import random
import re

import pytest
import rfc8785
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from django.core.files.base import ContentFile
from django.core.management import call_command
from pypdf import PdfReader

from analysis.errors import InputError
from passport.exchange.signatures import sha256_of
from passport.exchange.verifying import verify
from passport.issuing.services.keys import public_keys
from passport.issuing.services.versions import RENDER_PDF
from tests import needs
from tests.conftest import work
from tests.server import clean_environment, run_command


def test_a_stranger_verifies_with_the_published_key_alone(client, cell, issue):
    document = client.get(issue(cell)["json_url"]).json()
    (key,) = client.get("/.well-known/jwks.json").json()["keys"]
    header, _, signature = document.pop("signature").split(".")
    signed = f"{header}.".encode() + base64.urlsafe_b64encode(rfc8785.dumps(document)).rstrip(b"=")
    raw_key, raw_signature = (
        base64.urlsafe_b64decode(text + "==") for text in (key["x"], signature)
    )
    Ed25519PublicKey.from_public_bytes(raw_key).verify(raw_signature, signed)
    assert "d" not in key


def test_any_changed_digit_fails_and_other_spacing_does_not(client, complete, issue, key_for):
    issued = issue(complete)
    text = client.get(issued["json_url"], key_for(issued)).text
    assert verify(json.dumps(json.loads(text)).encode("utf-16"), public_keys())["tier"] == "buyer"
    for at in random.Random(7).sample([m.start() for m in re.finditer(r"\d(?=[,\n])", text)], 25):
        with pytest.raises(InputError):
            verify(f"{text[:at]}{(int(text[at]) + 1) % 10}{text[at + 1 :]}".encode(), public_keys())
    with pytest.raises(InputError, match="twice"):
        verify(('{"issuer": "Another",' + text[1:]).encode(), public_keys())


def test_versions_chain_and_show_changes_and_old_keys_still_verify(api, client, cell, issue):
    first = client.get(issue(cell)["json_url"])
    call_command("rotate_signing_key")
    api.patch(f"/api/v1/batteries/{cell.pk}/", {"manufactured_in": "Hungary"})
    second = client.get(issue(cell)["json_url"])
    assert second.json()["previous_sha256"] == sha256_of(first.json())
    assert second.json()["changes"] == [
        {"label": "Place of manufacture", "from": None, "to": "Hungary"}
    ]
    assert len({verify(reply.content, public_keys())["key"] for reply in (first, second)}) == 2


def test_a_pdf_is_archival_and_verifies_by_page_and_command_until_changed(
    client, cell, issue, tmp_path
):
    needs.pango()
    issued = issue(cell)
    work(RENDER_PDF)
    pdf, path, keys = (
        client.get(issued["pdf_url"]).getvalue(),
        tmp_path / "p.pdf",
        tmp_path / "keys.json",
    )
    assert re.search(
        rb'pdfaid:part(>|=")3', PdfReader(io.BytesIO(pdf)).xmp_metadata.stream.get_data()
    )
    assert "✓ Verified" in client.post("/verify/", {"file": ContentFile(pdf, "p.pdf")}).text
    keys.write_bytes(client.get("/.well-known/jwks.json").content)
    environment = clean_environment(SECONDCHARGE_DATA_DIR=str(tmp_path / "other"))
    for content, status in [
        (pdf, 0),
        (pdf[:900] + bytes([pdf[900] ^ 1]) + pdf[901:], 2),
        (pdf + b"more", 2),
    ]:
        path.write_bytes(content)
        assert run_command("verify", path, "--keys", keys, env=environment).returncode == status
