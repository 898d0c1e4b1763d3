"""Bring the database up to this release, and never past what it understands."""

import sqlite3
from contextlib import closing
from pathlib import Path

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from analysis.errors import InputError


def applied_migrations() -> list[str]:
    return sorted(".".join(key) for key in MigrationExecutor(connection).loader.applied_migrations)


def upgrade() -> Path | None:
    """Return where the SQLite file was copied to, if it had data and needed migrating."""
    executor = MigrationExecutor(connection)
    loader, copy = executor.loader, None
    if unknown := sorted(set(loader.applied_migrations) - set(loader.disk_migrations)):
        raise InputError(
            "The database is from a newer SecondCharge (it has "
            f"{'.'.join(unknown[0])}). Upgrade first."
        )
    if not executor.migration_plan(loader.graph.leaf_nodes()):
        return None
    if loader.applied_migrations and connection.vendor == "sqlite":
        copy = Path(f"{connection.settings_dict['NAME']}.before-{timezone.now():%Y%m%d-%H%M%S}")
        with closing(sqlite3.connect(copy)) as target:
            connection.connection.backup(target)
    call_command("migrate", verbosity=0)
    return copy
