from pathlib import Path
from typing import Any

from passport.upkeep.archives import back_up
from passport.upkeep.command import ArchiveCommand


class Command(ArchiveCommand):
    help = "Write the database, files and signing keys to a new archive. The server may run."

    def handle(self, archive: Path, **options: Any) -> str:
        back_up(archive)
        return f"Wrote {archive}. It holds the signing key, so keep it private."
