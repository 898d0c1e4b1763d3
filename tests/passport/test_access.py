"""Every route meets a stranger, an outsider and each role. A new route must fit in here."""

import re

import pytest
from django.core.files.base import ContentFile
from django.test import Client
from django.urls import URLResolver, get_resolver
from django.utils import timezone

from analysis.matching.shipped import APPLICATIONS
from devices import services as devices
from passport.accounts import services as accounts
from passport.accounts.roles import ALLOWED
from passport.accounts.viewsets import OwnedViewSet
from passport.decisions.models import ReferenceHistory, Service
from passport.decisions.services import applications, reports
from passport.floor.models import Inspection, Paper, RecoveryCheck, RecoveryRun
from passport.floor.services import inspections
from passport.grading.models import Calibration
from passport.grading.services import intake
from passport.inventory.models import Lot
from passport.issuing.services import versions as issuing
from passport.lab.services import uploads
from passport.packs.models import Order
from passport.packs.services import planning
from tests.conftest import PASSWORD, add_battery, add_type, analysed, logged_in, with_key, work
from tests.quick_samples import REFERENCES, curve_v
from tests.samples import plain_csv

MARK = "OURS-ALONE"
OWN_RULES = {"api/schema/", "api/docs/", "api/dba/check", "api/dba/soh", "api/dba/types"}
"""These hold no organisation's data, or have tests of their own."""


def routes(patterns=None, prefix=""):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(entry, URLResolver):
            yield from routes(entry.url_patterns, prefix + str(entry.pattern))
        else:
            yield prefix + str(entry.pattern), entry.callback


GUARDED = [
    (route, view)
    for route, view in routes()
    if route not in OWN_RULES and getattr(view, "access", "") != "public"
]


@pytest.fixture
def ours(owner):
    """One of everything, each with a name that no outsider may ever see."""
    battery_type = add_type(owner, name=MARK)
    battery = add_battery(battery_type, MARK)
    test_file = analysed(battery, plain_csv(), MARK)
    passport = issuing.issue(battery, "http://testserver", owner).passport
    device, _ = devices.register_device(owner, MARK)
    intake.import_tests(battery_type, REFERENCES, simulated=False)
    work()
    of_battery = {"organisation": owner.organisation, "battery": battery}
    return {
        "types": battery_type,
        "batteries": battery,
        "tests": test_file,
        "test-files": test_file,
        "batches": uploads.upload_batch(owner, [ContentFile(b"", MARK)], owner, None),
        "passports": passport,
        "links": issuing.create_link(passport, MARK)[0],
        "members": accounts.add_member(owner.organisation, MARK, PASSWORD, "analyst"),
        "keys": accounts.create_api_key(owner, MARK, "analyst")[0],
        "devices": device,
        "quick-tests": devices.record(device, devices.Sample(MARK, 25, curve_v(80)))[0],
        "applications": applications.derive_application(owner, MARK, [[0, 3600], [-1, 0]]),
        "reports": reports.issue_report(battery, APPLICATIONS[0], {}, owner),
        "histories": ReferenceHistory.objects.create(
            organisation=owner.organisation,
            type=battery_type,
            name=MARK,
            cycle=[0, 9],
            soh_pct=[99, 50],
        ),
        "services": Service.objects.create(
            organisation=owner.organisation,
            battery=battery,
            needs=APPLICATIONS[0].to_json(),
            count=1,
            usable_share=1,
        ),
        "lots": (lot := Lot.objects.create(organisation=owner.organisation, name=MARK)),
        "papers": paper(lot, battery_type),
        "inspections": inspections.inspect(Inspection(**of_battery), owner),
        "runs": RecoveryRun.objects.create(
            **of_battery, began_at=timezone.now(), before_v=2, after_v=3
        ),
        "checks": RecoveryCheck.objects.create(**of_battery, current_a=1, delivered_ah=1),
        "orders": planning.plan(
            Order(
                organisation=owner.organisation,
                name=MARK,
                type=analysed(add_battery(battery_type, "FREE"), plain_csv()).battery.type,
                series=1,
                parallel=1,
            )
        ),
        "jobs": test_file.job,
        "calibrations": Calibration.objects.get(),
    }


def paper(lot, battery_type):
    record = uploads.store(Paper, lot, ContentFile(b"serial\nS\n", MARK), "me")
    record.lot, record.sheet_of = lot, battery_type
    record.save()
    return record


def requests(ours):
    """Yield each method of each guarded route, with one of our records where it takes an id."""
    for route, view in GUARDED:
        url = "/" + route.replace("<slug:name>", "discharge").replace("<slug:kind>", "csv")
        if named := re.search(r"([\w-]+)/<uuid:pk>", route):
            record = ours.get(named[1]) or ours[named[1].rpartition("-")[2]]
            url = url.replace("<uuid:pk>", str(record.pk))
        url += "?undo" * url.endswith("/withdraw/")  # the routes after it need the result
        for method in sorted(set(getattr(view, "actions", ["get", "post"])) - {"head"}):
            yield method, url, view, bool(named)


def action_of(view, method):
    if hasattr(view, "access"):
        return view.access
    return getattr(view.cls, "read_action", "read") if method == "get" else view.cls.write_action


def test_every_route_states_who_may_use_it():
    for route, view in GUARDED:
        assert hasattr(view, "access") or issubclass(getattr(view, "cls", object), OwnedViewSet), (
            route
        )


def test_strangers_devices_and_revoked_keys_get_nowhere(ours, owner):
    key, token = accounts.create_api_key(owner, "old", "administrator")
    key.revoke()
    for client in (Client(), with_key(token), with_key(ours["devices"].issue())):
        for method, url, *_ in requests(ours):
            reply = getattr(client, method)(url)
            assert reply.status_code == 401 or reply["Location"].startswith("/login/"), url


def test_an_outsider_finds_nothing_of_ours(ours, outsider):
    client = logged_in(outsider)
    ids = [str(record.pk).encode() for record in ours.values()]
    for method, url, _, names_a_record in requests(ours):
        reply = getattr(client, method)(url)
        if names_a_record:
            assert reply.status_code in (404, 405), url
        assert not any(secret in reply.content for secret in [MARK.encode(), *ids]), url


@pytest.mark.parametrize("role", ALLOWED)
def test_each_role_does_what_it_may_and_no_more(ours, owner, role):
    client = logged_in(accounts.add_member(owner.organisation, role, PASSWORD, role))
    for method, url, view, _ in requests(ours):
        status = getattr(client, method)(url).status_code
        assert status < 500, url
        assert (status == 403) == (action_of(view, method) not in ALLOWED[role]), (method, url)
        assert status != 404 or method == "delete", (method, url)


def test_our_ids_are_useless_in_an_outsiders_bodies_and_filters(ours, outsider):
    api = with_key(accounts.create_api_key(outsider, "theirs", "administrator")[1])
    their_type, battery, battery_type = add_type(outsider), ours["batteries"].pk, ours["types"].pk
    for route, field, body in [
        ("batteries", "type", {"serial": "X", "type": battery_type}),
        ("batteries", "parent", {"serial": "X", "type": their_type.pk, "parent": battery}),
        ("battery-types", "part_type", {"part_type": battery_type}),
        ("test-files", "battery", {"battery": battery}),
        ("passport-links", "passport", {"passport": ours["passports"].pk, "label": "x"}),
        ("inspections", "battery", {"battery": battery}),
        ("battery-imports", "lot", {"lot": ours["lots"].pk}),
        ("batteries/actions", "batteries", {"batteries": [battery]}),
        ("orders", "type", {"type": battery_type}),
        ("events", "battery", {"battery": battery}),
        ("attachments", "type", {"type": battery_type}),
        ("passport-imports", "type", {"type": battery_type}),
        ("reports", "battery", {"battery": battery}),
        ("services", "battery", {"battery": battery}),
        ("reference-histories", "type", {"type": battery_type}),
        ("calibrations", "type", {"type": battery_type}),
        ("quick-tests", "type", {"type": battery_type}),
    ]:
        assert "does not exist" in api.post(f"/api/v1/{route}/", body).json()[field][0]
    for query in (
        f"batteries/?serial={MARK}",
        f"batteries/?type={battery_type}",
        f"test-files/?battery={battery}",
    ):
        assert api.get(f"/api/v1/{query}").json()["results"] == []
    page = logged_in(outsider).post(
        "/batteries/new/", {"serial": "X", "type": battery_type, "parent": MARK}
    )
    assert set(page.context["form"].errors) == {"type", "parent"}
