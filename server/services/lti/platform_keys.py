"""The platforms' public keys. They are fetched inside a launch, so a platform that hangs may hold only one thread."""

import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from threading import Lock

from joserfc.errors import JoseError
from joserfc.jwk import RSAKey

from server.services.lti.calls import Unreachable, call
from server.services.lti.platforms import Platform

FETCH_SECONDS = 4.0
_QUEUE_SECONDS = 1.0
_FRESH_SECONDS = 3600
_REST_SECONDS = 15


@dataclass
class _Known:
    keys: dict[str, RSAKey] = field(default_factory=dict)
    fresh_until: float = 0.0
    failure: str = ""
    resting_until: float = 0.0
    lock: Lock = field(default_factory=Lock)

    def has_fresh(self, kid: str) -> bool:
        return kid in self.keys and time.monotonic() < self.fresh_until


_known: defaultdict[str, _Known] = defaultdict(_Known)


def find_key(platform: Platform, kid: str) -> RSAKey | None:
    """Fetches the set again, once, if the key is unknown. While the platform is down, a known key still serves."""
    known = _known[platform.jwks_url]
    if not known.has_fresh(kid):
        try:
            _refresh(platform, known, kid)
        except Unreachable:
            if kid not in known.keys:
                raise
    return known.keys.get(kid)


def _refresh(platform: Platform, known: _Known, kid: str) -> None:
    if not known.lock.acquire(timeout=0 if kid in known.keys else _QUEUE_SECONDS):
        raise Unreachable("It is slow to answer.")
    try:
        if time.monotonic() < known.resting_until:
            raise Unreachable(known.failure)
        if not known.has_fresh(kid):
            try:
                known.keys, known.fresh_until = _fetch(platform), time.monotonic() + _FRESH_SECONDS
            except Unreachable as error:
                known.failure, known.resting_until = str(error), time.monotonic() + _REST_SECONDS
                raise
    finally:
        known.lock.release()


def _fetch(platform: Platform) -> dict[str, RSAKey]:
    reply = call(platform.jwks_url, platform.origins, FETCH_SECONDS, {"Accept": "application/json"})
    listed = reply.json().get("keys")
    if reply.status != 200 or not isinstance(listed, list):
        raise Unreachable(f"{platform.jwks_url} answered {reply.status}, with no set of keys.")
    keys = {}
    for each in listed:
        with suppress(JoseError, ValueError, TypeError, KeyError):
            if each["kty"] == "RSA":
                keys[each["kid"]] = RSAKey.import_key({name: each[name] for name in ("kty", "n", "e")})
    return keys
