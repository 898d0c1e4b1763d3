import hashlib
import sqlite3
from pathlib import Path


class Ledger:
    """Which files have been dealt with, kept on disk so that a restart sends nothing twice."""

    def __init__(self, data_dir: Path, folder: Path, server: str) -> None:
        name = hashlib.sha256(f"{folder}\n{server}".encode(errors="replace")).hexdigest()[:16]
        self.database = sqlite3.connect(data_dir / f"watch-{name}.sqlite3", isolation_level=None)
        self.database.execute("CREATE TABLE IF NOT EXISTS seen (mark TEXT PRIMARY KEY)")

    def __contains__(self, mark: str) -> bool:
        return bool(self.database.execute("SELECT 1 FROM seen WHERE mark = ?", [mark]).fetchone())

    def add(self, *marks: str) -> None:
        self.database.executemany("INSERT OR IGNORE INTO seen VALUES (?)", [[m] for m in marks])

    def close(self) -> None:
        self.database.close()
