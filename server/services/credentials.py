"""Sessions and API tokens. Each is a random secret, of which only the digest is stored."""

import hashlib
import secrets
from datetime import timedelta
from typing import Any, Literal

from sqlalchemy import Connection, bindparam, delete, insert, or_, select

from server import clock
from server.services.accounts import User, user_from
from server.services.errors import Conflict, Missing
from server.services.text import one_line
from server.storage.database import Database
from server.storage.people_tables import credentials, users

Kind = Literal["session", "token"]
SESSION_LIFE = timedelta(days=14)
MOST_TOKENS = 50
_HOLDER = (
    select(users)
    .join(credentials)
    .where(credentials.c.digest == bindparam("digest"), credentials.c.kind == bindparam("kind"))
    .where(or_(credentials.c.expires_at.is_(None), credentials.c.expires_at > bindparam("now")))
)


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="surrogatepass")).hexdigest()


def issue(connection: Connection, user_id: int, kind: Kind, name: str = "") -> str:
    """Returns the secret, which cannot be had again."""
    secret, now = secrets.token_urlsafe(32), clock.now()
    connection.execute(delete(credentials).where(credentials.c.user_id == user_id, credentials.c.expires_at <= now))
    values = {"digest": digest_of(secret), "user_id": user_id, "kind": kind, "name": name, "created_at": now}
    connection.execute(insert(credentials), values | {"expires_at": now + SESSION_LIFE if kind == "session" else None})
    return secret


def holder(connection: Connection, secret: str, kind: Kind) -> User | None:
    row = (
        connection.execute(_HOLDER, {"digest": digest_of(secret), "kind": kind, "now": clock.now()}).mappings().first()
    )
    return user_from(row) if row else None


def end(database: Database, secret: str) -> None:
    with database.writing() as connection:
        connection.execute(delete(credentials).where(credentials.c.digest == digest_of(secret)))


def make_token(database: Database, user_id: int, name: str) -> str:
    if len(tokens_of(database, user_id)) >= MOST_TOKENS:
        raise Conflict(f"An account can have at most {MOST_TOKENS} tokens. Revoke one on your account page first.")
    with database.writing() as connection:
        return issue(connection, user_id, "token", one_line(name, "The token's name", 80))


def tokens_of(database: Database, user_id: int) -> list[dict[str, Any]]:
    query = select(credentials.c.id, credentials.c.name, credentials.c.created_at).order_by(credentials.c.id)
    with database.reading() as connection:
        own = query.where(credentials.c.user_id == user_id, credentials.c.kind == "token")
        return [dict(row) for row in connection.execute(own).mappings()]


def revoke_token(database: Database, user_id: int, token_id: int) -> None:
    own = credentials.c.user_id == user_id, credentials.c.id == token_id, credentials.c.kind == "token"
    with database.writing() as connection:
        if not connection.execute(delete(credentials).where(*own)).rowcount:
            raise Missing("You have no such token.")
