"""What an administrator can set, by FLEXURE_* variables."""

import os
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    """With no `database_url`, the database is a SQLite file in the folder `data`."""

    data: Path
    database_url: str = ""

    @classmethod
    def from_environment(cls) -> "Settings":
        data = Path(os.environ.get("FLEXURE_DATA") or "flexure-data").expanduser()
        return cls(data, os.environ.get("FLEXURE_DATABASE_URL", "").strip())
