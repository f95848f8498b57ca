"""What an administrator can set, by FLEXURE_* variables."""

import os
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    """With no `database_url`, the database is a SQLite file in the folder `data`.

    `public_url` is the address by which people reach the site, where a proxy stands before it.
    """

    data: Path
    database_url: str = ""
    public_url: str = ""
    rate_limits: bool = True

    @classmethod
    def from_environment(cls) -> "Settings":
        data = Path(os.environ.get("FLEXURE_DATA") or "flexure-data").expanduser()
        public_url = os.environ.get("FLEXURE_PUBLIC_URL", "").strip().rstrip("/")
        if public_url and not public_url.startswith(("http://", "https://")):
            raise ValueError(f"FLEXURE_PUBLIC_URL must begin with https:// or http://, unlike {public_url!r}.")
        rate_limits = os.environ.get("FLEXURE_RATE_LIMITS", "").strip().lower() != "off"
        return cls(data, os.environ.get("FLEXURE_DATABASE_URL", "").strip(), public_url, rate_limits)
