import sqlite3
import subprocess
from contextlib import closing

import yaml

from tests import needs
from tests.samples import CELL_TYPE, plain_csv
from tests.server import (
    COMMAND,
    Server,
    clean_environment,
    outcome,
    register,
    run_command,
    upload,
    wait_for,
)


def test_a_running_sqlite_server_is_backed_up_and_restored_as_the_compose_deployment(
    server, postgres_url, redis_url, tmp_path
):
    api = server.start().found_organisation()
    battery = register(api, CELL_TYPE, "S")
    outcome(api, upload(api, battery, plain_csv()))
    for _ in range(2):
        issued = api.post(f"/api/v1/batteries/{battery}/passport/").json()
    archive, old = (
        tmp_path / "backup.zip",
        clean_environment(SECONDCHARGE_DATA_DIR=str(server.data_dir)),
    )
    assert [run_command("backup", archive, env=old).returncode for _ in range(2)] == [0, 2]
    assert "holds data" in run_command("restore", archive, env=old).stderr
    server.stop()

    services = yaml.safe_load((needs.ROOT / "docker-compose.yml").read_text())["services"]
    (tmp_path / "new").mkdir()
    with Server(tmp_path / "new") as new:
        local = {
            "DATABASE_URL": postgres_url,
            "REDIS_URL": redis_url,
            "SECONDCHARGE_PUBLIC_URL": new.url,
        }
        assert (
            set(local)
            == set(services["web"]["environment"])
            == set(services["worker"]["environment"])
        )
        environment = clean_environment(SECONDCHARGE_DATA_DIR=str(new.data_dir), **local)
        assert run_command("restore", archive, env=environment).stderr == ""
        new.start(**local)
        program, *arguments = services["worker"]["command"]
        with subprocess.Popen(
            [COMMAND.with_name(program), *arguments], env=environment, cwd=tmp_path
        ) as worker:
            try:
                client = new.client(api.headers["Authorization"].removeprefix("Bearer "))
                assert client.get(f"/api/v1/batteries/{battery}/passport/").json() == issued
                assert (
                    outcome(client, upload(client, battery, plain_csv(every_s=20)))["state"]
                    == "done"
                )
                wait_for(lambda: client.get("/readyz").status_code == 200, "readiness")
                assert worker.poll() is None
            finally:
                worker.terminate()
        assert "whole" in run_command("check-data", env=environment).stdout

    next(
        path for path in (server.data_dir / "files/originals").rglob("*") if path.is_file()
    ).write_bytes(b"x")
    with closing(sqlite3.connect(server.data_dir / "secondcharge.sqlite3")) as database, database:
        database.execute(
            "UPDATE issuing_copy SET text = replace(text, 'Test cell', 'Best cell') WHERE id = 1"
        )
        database.execute(
            "INSERT INTO django_migrations VALUES (999, 'lab', '0999_future', '2099-01-01')"
        )
    found = run_command("check-data", env=old)
    assert (
        found.returncode == 1
        and "altered" in found.stderr
        and "signature does not hold" in found.stderr
    )
    assert (
        "newer SecondCharge"
        in run_command("serve", "--port", server.port, env=old, timeout=120).stderr
    )


def test_serve_copies_the_database_before_it_migrates(server):
    environment = clean_environment(SECONDCHARGE_DATA_DIR=str(server.data_dir))
    assert run_command("migrate", "accounts", env=environment).returncode == 0
    assert "was upgraded" in server.start().log
    assert len(list(server.data_dir.glob("*.before-*"))) == 1
