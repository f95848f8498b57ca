"""Accounts and their passwords."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import Connection, delete, select, update

from server import clock
from server.services.errors import Invalid, Missing
from server.services.text import one_line
from server.storage.database import upsert
from server.storage.people_tables import credentials, links, users

SHORTEST_PASSWORD, LONGEST_PASSWORD = 10, 1024
# Light enough for a whole class to sign in at once.
hasher = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)


@dataclass(frozen=True)
class User:
    id: int
    login: str
    name: str
    is_admin: bool
    may_teach: bool
    has_password: bool


def user_from(row: Mapping[Any, Any]) -> User:
    may_teach = row["may_teach"] or row["is_admin"]
    return User(row["id"], row["login"], row["name"], row["is_admin"], may_teach, bool(row["password_hash"]))


def clean_login(login: str) -> str:
    return one_line(login.lower(), "The email address or username", 254)


def get_user(connection: Connection, user_id: int) -> User:
    row = connection.execute(select(users).where(users.c.id == user_id)).mappings().first()
    if row is None:
        raise Missing("There is no such account.")
    return user_from(row)


def find_user(connection: Connection, login: str) -> User | None:
    row = connection.execute(select(users).where(users.c.login == clean_login(login))).mappings().first()
    return user_from(row) if row else None


def make_user(connection: Connection, login: str, name: str, password_hash: str | None = None) -> User | None:
    """None if the login is taken."""
    values = {"login": clean_login(login), "name": one_line(name.strip() or login, "The name", 402)}
    rest = {"password_hash": password_hash, "is_admin": False, "may_teach": False, "created_at": clock.now()}
    statement = upsert(connection, users).values(values | rest).on_conflict_do_nothing().returning(users)
    row = connection.execute(statement).mappings().first()
    return user_from(row) if row else None


def find_or_make(connection: Connection, login: str, name: str) -> User:
    user = make_user(connection, login, name) or find_user(connection, login)
    assert user
    return user


def hash_password(password: str) -> str:
    """It is slow, so call it outside any transaction."""
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise Invalid(f"A password needs from {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters.")
    return hasher.hash(password.encode(errors="surrogatepass"))


def password_matches(password_hash: str | None, password: str) -> bool:
    """It takes as long where there is no account or no password, so the time tells nothing."""
    typed = password.encode(errors="surrogatepass")
    if password_hash is None:
        hasher.hash(typed)
        return False
    try:
        return hasher.verify(password_hash, typed)
    except VerificationError:
        return False


def set_password(connection: Connection, user_id: int, password_hash: str) -> None:
    """Ends every session, token and one-time link of the account."""
    connection.execute(update(users).where(users.c.id == user_id).values(password_hash=password_hash))
    connection.execute(delete(credentials).where(credentials.c.user_id == user_id))
    connection.execute(delete(links).where(links.c.user_id == user_id))
