"""Our own signing keys. They are in the database, so every server signs and publishes alike."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache
from json import dumps, loads
from typing import Any

from joserfc import jwt
from joserfc.jwk import RSAKey
from sqlalchemy import delete, insert, or_, select, update

from server import clock
from server.storage.database import Database
from server.storage.lti_tables import lti_keys

KEPT_FOR = timedelta(days=7)
_TOKEN_SECONDS = 300
# Moodle refuses a token that is dated even a second ahead of its own clock.
_BACKDATED_SECONDS = 30


@dataclass(frozen=True)
class Key:
    private: RSAKey
    created_at: datetime
    expires_at: datetime | None

    @property
    def kid(self) -> str:
        return str(self.private.kid)

    @property
    def public_pem(self) -> str:
        return self.private.as_pem(private=False).decode()


def published(database: Database) -> list[Key]:
    """The one that signs comes first. It is made when first needed."""
    current = or_(lti_keys.c.expires_at.is_(None), lti_keys.c.expires_at > clock.now())
    with database.reading() as connection:
        rows = connection.execute(select(lti_keys).where(current).order_by(lti_keys.c.id.desc())).all()
    return [Key(_imported(dumps(row.jwk)), row.created_at, row.expires_at) for row in rows] or rotate(database)


def key_set(database: Database) -> dict[str, Any]:
    return {"keys": [key.private.as_dict(private=False) for key in published(database)]}


def rotate(database: Database, *, keep_old: bool = True) -> list[Key]:
    """The new key signs at once. Unless they have leaked, keep the old ones published for what they have signed."""
    jwk = RSAKey.generate_key(2048, {"alg": "RS256", "use": "sig"}, auto_kid=True).as_dict(private=True)
    now = clock.now()
    with database.writing() as connection:
        connection.execute(delete(lti_keys).where(lti_keys.c.expires_at <= now) if keep_old else delete(lti_keys))
        connection.execute(update(lti_keys).where(lti_keys.c.expires_at.is_(None)).values(expires_at=now + KEPT_FOR))
        connection.execute(insert(lti_keys).values(jwk=jwk, created_at=now))
    return published(database)


def sign(database: Database, claims: Mapping[str, Any]) -> str:
    """Adds the times, and a `jti` that is never used again."""
    key, now = published(database)[0], int(clock.now().timestamp())
    own = {"iat": now - _BACKDATED_SECONDS, "exp": now + _TOKEN_SECONDS, "jti": secrets.token_hex(16)}
    return jwt.encode({"alg": "RS256", "kid": key.kid}, {**claims, **own}, key.private)


@lru_cache(maxsize=16)
def _imported(jwk: str) -> RSAKey:
    """Checking a private key takes tens of milliseconds, and anyone may ask for the key set."""
    return RSAKey.import_key(loads(jwk))
