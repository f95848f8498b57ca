"""Sessions and API tokens. Each is a random secret, of which only the digest is stored."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, delete, func, insert, select, update

from server import clock
from server.services.errors import Conflict, Missing
from server.services.text import one_line
from server.storage.database import Database
from server.storage.people_tables import credentials

Kind = Literal["session", "token"]
SESSION_LIFE = timedelta(days=14)
MOST_TOKENS = 50


@dataclass(frozen=True)
class Wanted:
    """What someone who proves who they are is given: a token with a `name`, or a session that `replaces` another."""

    kind: Kind
    name: str = "API"
    replaces: str = ""


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="surrogatepass")).hexdigest()


def issue(connection: Connection, user_id: int, kind: Kind, name: str = "") -> str:
    """Returns the secret, which cannot be had again."""
    secret, now = secrets.token_urlsafe(32), clock.now()
    connection.execute(delete(credentials).where(credentials.c.user_id == user_id, credentials.c.expires_at <= now))
    values = {"digest": digest_of(secret), "user_id": user_id, "kind": kind, "name": name, "created_at": now}
    connection.execute(insert(credentials), values | {"expires_at": now + SESSION_LIFE if kind == "session" else None})
    return secret


def renew_session(connection: Connection, user_id: int, secret: str) -> bool:
    """False unless it is a live session of that account."""
    theirs = update(credentials).filter_by(digest=digest_of(secret), kind="session", user_id=user_id)
    live = theirs.where(credentials.c.expires_at > clock.now())
    return bool(connection.execute(live.values(expires_at=clock.now() + SESSION_LIFE)).rowcount)


def end(database: Database, secret: str) -> None:
    with database.writing() as connection:
        drop_session(connection, secret)


def drop_session(connection: Connection, secret: str) -> None:
    connection.execute(
        delete(credentials).where(credentials.c.digest == digest_of(secret), credentials.c.kind == "session")
    )


def grant(connection: Connection, user_id: int, wanted: Wanted) -> str:
    if wanted.kind == "session":
        drop_session(connection, wanted.replaces)
        return issue(connection, user_id, "session")
    if connection.scalars(select(func.count()).where(*_tokens(user_id))).one() >= MOST_TOKENS:
        raise Conflict(f"An account can have at most {MOST_TOKENS} tokens. Revoke one on your account page first.")
    return issue(connection, user_id, "token", one_line(wanted.name, "The token's name", 80))


def make_token(database: Database, user_id: int, name: str) -> str:
    with database.writing() as connection:
        return grant(connection, user_id, Wanted("token", name))


def tokens_of(database: Database, user_id: int) -> list[dict[str, Any]]:
    query = select(credentials.c.id, credentials.c.name, credentials.c.created_at).order_by(credentials.c.id)
    with database.reading() as connection:
        return [dict(row) for row in connection.execute(query.where(*_tokens(user_id))).mappings()]


def revoke_token(database: Database, user_id: int, token_id: int) -> None:
    with database.writing() as connection:
        if not connection.execute(delete(credentials).where(*_tokens(user_id), credentials.c.id == token_id)).rowcount:
            raise Missing("You have no such token.")


def _tokens(user_id: int) -> tuple[ColumnElement[bool], ...]:
    return credentials.c.user_id == user_id, credentials.c.kind == "token"
