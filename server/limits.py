"""Limits on the rate of requests. Signing in and the like have their own."""

import time
from collections import Counter
from contextlib import suppress
from datetime import timedelta
from threading import Lock

from flask import Flask, current_app, request

from server import access
from server.access import Rule
from server.services.errors import TooMany
from server.services.people.rate_limits import Limit, Limiter
from server.storage.database import StorageError

_MINUTE = timedelta(minutes=1)
REQUESTS_OF_ACCOUNT = Limit("requests from your account", 3000, _MINUTE)
REQUESTS_OF_ADDRESS = Limit("requests from your address", 20_000, _MINUTE)
PRACTICE_OF_ACCOUNT = Limit("new practice problems for your account", 300, _MINUTE)
PRACTICE_OF_ADDRESS = Limit("new practice problems from your address", 1200, _MINUTE)
STORED_AT_ONCE = 100
_STARTS_PRACTICE = ("browse.start", "api.start_practice")


def install(app: Flask) -> None:
    """Call it after the access rules, which find out who is asking."""
    if app.config["RATE_LIMITS"]:
        app.before_request(_Requests().count)


class _Requests:
    """Counts in memory and stores by the hundred, so a person at a keyboard never costs the database a write."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._unstored: Counter[str] = Counter()
        self._forget_at = 0.0
        self._refused: dict[str, tuple[str, float]] = {}

    def count(self) -> None:
        if request.endpoint is None or access.rule_of(current_app, request.endpoint) is Rule.PUBLIC:
            return
        starts_practice, limiter = request.endpoint in _STARTS_PRACTICE, access.limiter()
        if starts_practice:
            access.visitor()
        asker = access.known_user_id()
        subject = f"user {asker}" if asker else limiter.address
        self._spend(limiter, REQUESTS_OF_ACCOUNT if asker else REQUESTS_OF_ADDRESS, subject)
        if starts_practice:
            limiter.spend(PRACTICE_OF_ACCOUNT if asker else PRACTICE_OF_ADDRESS, subject)

    def _spend(self, limiter: Limiter, limit: Limit, subject: str) -> None:
        now = time.monotonic()
        with self._lock:
            if now > self._forget_at:
                self._unstored, self._refused, self._forget_at = Counter(), {}, now + _MINUTE.total_seconds()
            message, until = self._refused.get(subject, ("", now))
            if until > now:
                raise TooMany(message, int(until - now) + 1)
            self._unstored[subject] = unstored = (self._unstored[subject] + 1) % STORED_AT_ONCE
        if unstored == 0:
            try:
                with suppress(StorageError):
                    limiter.spend(limit, subject, STORED_AT_ONCE)
            except TooMany as refusal:
                self._refused[subject] = str(refusal), now + refusal.seconds
                raise
