from pathlib import Path
from typing import Any

from passport.upkeep.archives import restore
from passport.upkeep.command import ArchiveCommand


class Command(ArchiveCommand):
    help = "Fill an empty installation, on SQLite or PostgreSQL, from a backup."

    def handle(self, archive: Path, **options: Any) -> str:
        restore(archive)
        return f"Restored {archive}."
