import pytest

from tests.conftest import add_battery, add_type, analysed
from tests.samples import full_test


def value(issued, key):
    point = next(p for p in issued["document"]["data_points"] if p["key"] == key)
    return point["value"] or point["reason"]


def test_a_new_life_has_a_new_passport_and_both_lead_on(client, cell, issue):
    old = issue(cell)
    new = issue(cell, status="repurposed")
    assert new["url"] != old["url"] and value(new, "origins") == [old["url"]]
    assert value(new, "manufacturer_name") == "Our recycler" and "Exempt" in value(
        new, "carbon_footprint"
    )
    assert new["url"] in client.get(old["url"]).text
    assert new["url"].endswith(client.get(old["document"]["product_id"])["Location"])


def test_a_pack_links_to_each_modules_passport_or_maker(owner, cell_type, issue):
    pack = add_battery(add_type(owner, name="Pack", level="pack"), "P")
    with_passport, _ = (add_battery(cell_type, serial, parent=pack) for serial in "AB")
    earlier = issue(with_passport)["url"]
    assert set(value(issue(pack, status="re-used"), "origins")) == {
        earlier,
        "Maker unknown, Test cell, serial B",
    }


def test_waste_then_recycling_leaves_dated_figures_and_a_tombstone(client, cell, issue):
    assert "cannot become recycled" in issue(cell, status="recycled")["status"][0]
    url = issue(cell)["url"]
    issue(cell, status="waste")
    assert "full test" in issue(cell, status="repurposed")["status"][0]
    statuses = issue(cell, status="recycled")["document"]["annexes"]["lifecycle"]["statuses"]
    assert [row["status"] for row in statuses] == ["Original", "Waste"]
    page = client.get(url)
    assert page.status_code == 200 and "was recycled on" in page.text
    assert "ended" in str(issue(cell))


@pytest.mark.parametrize(
    ("healths", "passes"), [((91, 93.5), True), ((91, 95), False), ((89, 90), False)]
)
def test_remanufactured_takes_90_per_cent_within_3(owner, cell_type, issue, healths, passes):
    shape = {
        "level": "module",
        "part_type": cell_type,
        "series": 2,
        "nominal_v": 7.2,
        "min_v": 6,
        "max_v": 8.4,
    }
    module = add_battery(add_type(owner, name="2s", **shape), "M")
    for soh_pct in healths:
        analysed(add_battery(cell_type, f"C-{soh_pct}", parent=module), full_test(soh_pct))
    assert ("url" in issue(module, status="remanufactured")) == passes


def test_a_gtin_gives_a_gs1_link_that_cannot_be_counted_through(api, client, cell, issue):
    facts = f"/api/v1/battery-types/{cell.type_id}/passport-facts/"
    assert api.patch(facts, {"gtin": "9506000134353"}).status_code == 400
    api.patch(facts, {"gtin": "9506000134352"})
    link = issue(cell)["document"]["qr"]
    assert "/01/09506000134352/21/" in link and "CELL-1" not in link.upper()
    assert "CELL-1" in client.get(link, follow=True).text


def test_the_readiness_list_leads_to_where_each_gap_is_entered(browser_of_owner, cell, complete):
    gaps = browser_of_owner.get(f"/batteries/{cell.pk}/readiness/").context["missing"]
    assert {"mass_kg", "category", "capacity_ah", "initial_pack_resistance_ohm"} <= {
        gap.key for gap in gaps
    }
    assert {browser_of_owner.get(url).status_code for url in {gap.url for gap in gaps}} == {200}
    left = browser_of_owner.get(f"/batteries/{complete.pk}/readiness/").context["missing"]
    assert not [gap.key for gap in left if gap.mandatory]


def test_a_module_with_no_earlier_passport_names_its_own_maker_and_serial(owner, cell_type, issue):
    module = add_battery(add_type(owner, name="M", level="module", manufacturer="Maker"), "M-1")
    add_battery(cell_type, "M-1-01", parent=module)
    assert value(issue(module, status="repurposed"), "origins") == ["Maker, M, serial M-1"]
