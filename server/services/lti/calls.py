"""Calls a platform: within a time limit, with no redirect followed, and reading only so much."""

import json
import re
import socket
from collections.abc import Collection, Mapping
from contextlib import closing, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from threading import Event, Timer
from typing import Any
from urllib.parse import urlsplit

from server.services.lti.text import tidy

MOST_BYTES = 256 * 1024
_ADDRESS = re.compile(r"(https?)://([a-z0-9_.-]+|\[[0-9a-f:]+\])(?::([0-9]{1,5}))?(?:[/?][!-\[\]-~]*)?", re.I | re.A)
_USUAL_PORTS = {"http": 80, "https": 443}


class Unreachable(Exception):
    """The platform as a whole cannot be used now. The message says why."""


class NotRegistered(Exception):
    """The address is on no host that the administrator registered."""


@dataclass(frozen=True)
class Reply:
    status: int
    reason: str
    body: bytes

    def json(self) -> dict[str, Any]:
        """Empty unless the body is a JSON object."""
        with suppress(ValueError, RecursionError):
            if isinstance(found := json.loads(self.body), dict):
                return found
        return {}

    def __str__(self) -> str:
        words = "" if self.body.lstrip().startswith(b"<") else tidy(self.body[:400].decode(errors="replace"))
        return f"{self.status} {tidy(self.reason)}".strip() + (f": {words}" if words else "")


def origin_of(url: str) -> str:
    """As a browser writes it. Empty for anything but a plain http or https address, such as one with a password."""
    if not (match := _ADDRESS.fullmatch(url)):
        return ""
    scheme, host = match[1].lower(), match[2].lower()
    port = int(match[3] or _USUAL_PORTS[scheme])
    if not 0 < port < 65536:
        return ""
    return f"{scheme}://{host}" + ("" if port == _USUAL_PORTS[scheme] else f":{port}")


def check_registered(url: str, origins: Collection[str]) -> None:
    if origin_of(url) not in origins:
        place = origin_of(url) or repr(tidy(url, 80))
        raise NotRegistered(
            f"{place} is not among the platform's registered addresses. "
            "If it is the LMS's own, an administrator can add it under Other addresses."
        )


def call(url: str, origins: Collection[str], seconds: float, headers: Mapping[str, str], body: str = "") -> Reply:
    """A POST if there is a body, and otherwise a GET."""
    check_registered(url, origins)
    try:
        parts = urlsplit(url)
        kind = HTTPSConnection if parts.scheme == "https" else HTTPConnection
        with closing(kind(parts.netloc, timeout=seconds)) as connection:
            target = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
            reply = _exchange(connection, target, seconds, {"User-Agent": "Flexure", **headers}, body)
    except TimeoutError:
        raise Unreachable(f"{origin_of(url)} did not answer within {seconds:g} seconds.") from None
    except (OSError, HTTPException, ValueError) as error:
        cause = tidy(str(getattr(error, "strerror", None) or error))
        raise Unreachable(f"{origin_of(url)} could not be reached: {cause}.") from None
    if len(reply.body) > MOST_BYTES:
        raise Unreachable(f"{origin_of(url)} answered with more than {MOST_BYTES // 1024} KB.")
    return reply


def _exchange(connection: HTTPConnection, target: str, seconds: float, headers: Mapping[str, str], body: str) -> Reply:
    """A socket's own time-out starts again with every byte, so a timer cuts off an answer that trickles."""
    connection.connect()
    wire, late = connection.sock, Event()

    def cut_off() -> None:
        late.set()
        with suppress(OSError):
            wire.shutdown(socket.SHUT_RDWR)

    timer = Timer(seconds, cut_off)
    timer.daemon = True
    timer.start()
    try:
        connection.request("POST" if body else "GET", target, body.encode() or None, headers)
        with connection.getresponse() as response:
            return Reply(response.status, response.reason, response.read(MOST_BYTES + 1))
    finally:
        timer.cancel()
        if late.is_set():
            raise TimeoutError
