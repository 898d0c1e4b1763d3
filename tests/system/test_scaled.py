from pytest import approx

from tests.samples import CELL_TYPE, plain_csv
from tests.server import outcome, register, upload


def test_the_same_code_runs_on_postgresql_and_redis(postgres_url, redis_url, server):
    api = server.start(DATABASE_URL=postgres_url, REDIS_URL=redis_url).found_organisation()
    battery = register(api, CELL_TYPE, "S")
    assert outcome(api, upload(api, battery, plain_csv()))["result"]["capacity_ah"] == approx(2)
    assert outcome(api, upload(api, battery, b""))["state"] == "failed"
    passport = api.post(f"/api/v1/batteries/{battery}/passport/").json()
    assert "Test cell" in server.client().get(passport["url"]).text
    assert not (server.data_dir / "secondcharge.sqlite3").exists()
