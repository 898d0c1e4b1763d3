import sys

import pytest
from django.test import Client
from pytest import approx

from passport.issuing.services.versions import RENDER_PDF
from tests import needs
from tests.conftest import add_battery, add_type, analysed, logged_in, work
from tests.passport.issuing.conftest import ODD_CYCLE
from tests.samples import TABLE_5, pdf_text, qr_in_pdf


@pytest.fixture
def issued(api, cell):
    analysed(cell, ODD_CYCLE)
    return api.post(f"/api/v1/batteries/{cell.pk}/passport/").json()


@pytest.fixture
def link(api, issued):
    made = api.post(
        "/api/v1/passport-links/", {"passport": issued["id"], "label": "A buyer"}
    ).json()
    return made | {"query": "?" + made["url"].partition("?")[2]}


def points(document):
    return {point["key"]: point for point in document["data_points"]}


def test_every_row_of_table_5_has_a_source_or_a_reason(issued):
    found = points(issued["document"])
    for key in TABLE_5.split():
        assert found[key]["source"] if found[key]["value"] is not None else found[key]["reason"]
    assert found["capacity_ah"]["value"] == approx(2.03 * 3510 / 3600)
    assert found["mass_kg"]["value"] is None


def test_the_pdf_keeps_to_its_tier_and_its_qr_code_leads_to_the_public_page(client, issued, link):
    needs.pango()
    work(RENDER_PDF)
    public, buyers = (
        client.get(issued["pdf_url"] + query).getvalue() for query in ("", link["query"])
    )
    assert "1.98 Ah" in pdf_text(buyers) and "1.98 Ah" not in pdf_text(public)
    assert qr_in_pdf(public) == qr_in_pdf(buyers) == issued["url"]


def test_a_revoked_or_borrowed_link_opens_nothing(api, client, cell_type, issued, link):
    other = api.post(f"/api/v1/batteries/{add_battery(cell_type, 'OTHER').pk}/passport/").json()
    assert client.get(other["url"] + link["query"]).status_code == 403
    api.delete(f"/api/v1/passport-links/{link['id']}/")
    for name in ("url", "json_url", "pdf_url"):
        assert client.get(issued[name] + link["query"]).status_code == 403


def test_the_preview_is_for_the_owner_alone(issued, owner, outsider):
    readers = (logged_in(owner), logged_in(outsider), Client())
    assert [r.get(issued["url"] + "?preview").status_code for r in readers] == [200, 403, 403]


def test_an_issued_version_never_changes_and_the_address_stays(api, client, cell, issued):
    before = client.get(issued["json_url"]).json()
    api.patch(f"/api/v1/batteries/{cell.pk}/", {"manufactured_in": "Hungary"})
    assert client.get(issued["json_url"]).json() == before
    again = api.post(f"/api/v1/batteries/{cell.pk}/passport/").json()
    assert (again["version"], again["url"]) == (2, issued["url"])
    assert "Hungary" in client.get(issued["url"]).text
    assert client.get(issued["json_url"] + "?version=1").json() == before


def test_users_text_stays_text_on_the_page_and_in_the_pdf(api, client, owner):
    needs.pango()
    text = '<img src="x.png"><b>&'
    battery = add_battery(add_type(owner, name=text), "S")
    issued = api.post(f"/api/v1/batteries/{battery.pk}/passport/").json()
    work(RENDER_PDF)
    assert text not in client.get(issued["url"]).text
    assert text in pdf_text(client.get(issued["pdf_url"]).getvalue())


def test_without_pango_the_pdf_names_the_package_and_the_page_works(
    client, issued, monkeypatch, tmp_path
):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    work(RENDER_PDF)
    reply = client.get(issued["pdf_url"])
    assert reply.status_code == 503 and "libpango" in reply.text
    assert client.get(issued["url"]).status_code == 200
