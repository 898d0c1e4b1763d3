import re

from django.core.management import call_command


def test_the_openapi_schema_is_valid_and_complete(tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")
    assert "/api/dba/soh" in (tmp_path / "schema.yaml").read_text()


def test_the_documentation_page_loads_everything_from_this_server(client, db):
    addresses = re.findall(r'(?:src|href)="([^"]+)"', client.get("/api/docs/").text)
    assert len(addresses) >= 3
    for address in addresses:
        assert address.startswith("/") and client.get(address).status_code == 200
