"""What an administrator can set, by FLEXURE_* variables."""

import os
import re
from dataclasses import dataclass, field
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from urllib.parse import urlsplit

Network = IPv4Network | IPv6Network
_PRACTICE_MB = 1000


@dataclass(frozen=True)
class Settings:
    """With no `database_url`, the database is a SQLite file in the folder `data`.

    `public_url` is the address by which people reach the site, where a proxy stands before it.
    """

    data: Path
    database_url: str = field(default="", repr=False)
    public_url: str = ""
    rate_limits: bool = True
    trusted_proxies: tuple[Network, ...] = ()
    practice_bytes: int = _PRACTICE_MB * 1_000_000
    log_requests: bool = False

    @classmethod
    def from_environment(cls) -> "Settings":
        return cls(
            Path(os.environ.get("FLEXURE_DATA") or "flexure-data").expanduser(),
            _text("DATABASE_URL"),
            _public_url(),
            _is_on("RATE_LIMITS", usually=True),
            _trusted_proxies(),
            _practice_megabytes() * 1_000_000,
            _is_on("LOG_REQUESTS", usually=False),
        )


def _text(name: str) -> str:
    return os.environ.get(f"FLEXURE_{name}", "").strip()


def _is_on(name: str, *, usually: bool) -> bool:
    meanings = {"": usually, "on": True, "true": True, "1": True, "off": False, "false": False, "0": False}
    if _text(name).lower() not in meanings:
        raise ValueError(f"FLEXURE_{name} must be on or off, not {_text(name)!r}.")
    return meanings[_text(name).lower()]


def _public_url() -> str:
    url = _text("PUBLIC_URL").rstrip("/")
    if url and not (re.fullmatch(r"https?://[^\s/?#@]+", url) and urlsplit(url).hostname):
        raise ValueError(f"FLEXURE_PUBLIC_URL must be https:// or http:// and a host, with no path, unlike {url!r}.")
    return url


def _trusted_proxies() -> tuple[Network, ...]:
    try:
        return tuple(ip_network(each) for each in _text("TRUSTED_PROXIES").replace(",", " ").split())
    except ValueError as error:
        example = "such as 127.0.0.1,10.0.0.0/24"
        raise ValueError(f"FLEXURE_TRUSTED_PROXIES must list addresses or networks, {example}: {error}.") from None


def _practice_megabytes() -> int:
    text = _text("PRACTICE_MB") or str(_PRACTICE_MB)
    if not re.fullmatch(r"[1-9][0-9]{0,8}", text):
        raise ValueError(f"FLEXURE_PRACTICE_MB must be a whole number of megabytes, 1 or more, not {text!r}.")
    return int(text)
