import json

import pytest
from django.db import connection

from devices.models import Measurement
from tests.conftest import logged_in, with_key
from tests.devices.curves import CURVE_V, curve_v

SOH = "/api/dba/soh"
BODY = {"deviceId": "123 abc", "type": "Test cell", "temp": 25.2, "voltages": CURVE_V.tolist()}


@pytest.fixture
def device(api, cell_type):
    return with_key(api.post("/api/v1/devices/", {"device_id": "123 abc"}).json()["key"])


@pytest.fixture
def references(api, cell_type):
    for soh_pct in range(60, 105, 5):
        curve = {"temperature_c": 25, "soh_pct": soh_pct, "voltages": curve_v(soh_pct).tolist()}
        reply = api.post("/api/v1/reference-curves/", curve | {"type": cell_type.pk}, format="json")
        assert reply.status_code == 201


def test_check_needs_no_key_and_fails_when_the_database_does(client, db):
    assert client.get("/api/dba/check").status_code == 204
    with connection.cursor() as cursor:
        cursor.execute("ALTER TABLE devices_measurement RENAME TO lost")
    assert client.get("/api/dba/check").status_code == 500


@pytest.mark.parametrize("scale", [1, 1000])
def test_the_papers_json_gets_its_soh_in_volts_or_millivolts(device, references, scale):
    reply = device.post(SOH, BODY | {"voltages": (curve_v(81) * scale).tolist()}, format="json")
    assert (reply.status_code, reply.json()["soh"], reply.json()["flags"]) == (200, 80, [])


@pytest.mark.parametrize(
    ("name", "cause"), [("Test cell", "no reference"), ("Other", "No battery type")]
)
def test_what_cannot_be_graded_is_stored_and_told_why(device, name, cause):
    reply = device.post(SOH, BODY | {"type": name}, format="json")
    assert (reply.status_code, reply.json()["soh"]) == (422, None)
    assert cause in reply.json()["detail"]
    assert Measurement.objects.get().voltages == BODY["voltages"]


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("voltages", [3.5] * 1000),
        ("voltages", [3.5, 3.4]),
        ("voltages", ["3.5"] * 1000),
        ("voltages", [[3.5]] * 1000),
        ("voltages", [10**400, *[3] * 999]),
        ("voltages", None),
        ("temp", "NaN"),
        ("temp", 10**400),
        ("temp", 298),
        ("type", ""),
    ],
)
def test_a_malformed_measurement_gets_400_naming_the_field(device, field, value):
    reply = device.post(SOH, BODY | {field: value}, format="json")
    assert (reply.status_code, list(reply.json())) == (400, [field])


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (json.dumps(BODY | {"voltages": [float("nan")] * 1000}), 400),
        ("[" * 100_000, 400),
        ("[]", 400),
        (" " * 3_000_000, 413),
    ],
    ids=["NaN", "nested", "list", "oversized"],
)
def test_a_body_that_is_no_measurement_is_refused(device, body, status):
    assert device.post(SOH, body, content_type="application/json").status_code == status


def test_only_the_devices_own_live_key_posts(api, client, device):
    assert client.post(SOH, BODY, content_type="application/json").status_code == 401
    assert api.post(SOH, BODY, format="json").status_code == 403
    assert device.post(SOH, BODY | {"deviceId": "other"}, format="json").status_code == 403
    api.delete(f"/api/v1/devices/{api.get('/api/v1/devices/').json()['results'][0]['id']}/")
    assert device.post(SOH, BODY, format="json").status_code == 401


def test_the_table_is_for_members_and_the_device_and_keeps_text_as_text(
    device, client, owner, outsider
):
    device.post(SOH, BODY | {"type": "<b>bold"}, format="json")
    for reader in (device, logged_in(owner)):
        page = reader.get(SOH, headers={"Accept": "text/html"}).text
        assert "<table" in page and "&lt;b&gt;bold" in page and "<b>bold" not in page
    assert "bold" not in logged_in(outsider).get(SOH).text
    assert client.get(SOH).status_code == 401


def test_a_measurement_kept_as_a_reference_grades_the_next(device, browser_of_owner, cell_type):
    first = device.post(SOH, BODY, format="json").json()
    form = {"type": cell_type.pk, "temperature_c": 25, "soh_pct": 83}
    browser_of_owner.post(f"/devices/measurements/{first['id']}/keep/", form)
    assert device.post(SOH, BODY, format="json").json()["soh"] == 83
