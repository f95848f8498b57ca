"""Accounts and their passwords."""

import unicodedata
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

LTI_PREFIX = "lti:"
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

    @property
    def is_from_lms(self) -> bool:
        return self.login.startswith(LTI_PREFIX)


def user_from(row: Mapping[Any, Any]) -> User:
    may_teach = row["may_teach"] or row["is_admin"]
    return User(row["id"], row["login"], row["name"], row["is_admin"], may_teach, bool(row["password_hash"]))


def clean_login(login: str) -> str:
    return one_line(unicodedata.normalize("NFC", login.lower()), "The email address or username", 254)


def own_login(login: str) -> str:
    """One that a person may be given here, as against by an LMS."""
    if (cleaned := clean_login(login)).startswith(LTI_PREFIX):
        raise Invalid(f"An email address or username cannot begin with {LTI_PREFIX!r}.")
    return cleaned


def get_user(connection: Connection, user_id: int, *, lock: bool = False) -> User:
    query = select(users).where(users.c.id == user_id)
    row = connection.execute(query.with_for_update(key_share=True) if lock else query).mappings().first()
    if row is None:
        raise Missing("There is no such account.")
    return user_from(row)


def find_user(connection: Connection, login: str) -> User | None:
    row = connection.execute(select(users).where(users.c.login == clean_login(login))).mappings().first()
    return user_from(row) if row else None


def make_user(connection: Connection, login: str, name: str, password_hash: str | None = None) -> User | None:
    """None if the login is taken."""
    statement = upsert(connection, users).on_conflict_do_nothing().returning(users)
    row = connection.execute(statement, _new_user(login, name, password_hash)).mappings().first()
    return user_from(row) if row else None


def find_or_make(connection: Connection, login: str, name: str) -> User:
    return find_or_make_all(connection, {own_login(login): name})[own_login(login)]


def find_or_make_all(connection: Connection, names: Mapping[str, str]) -> dict[str, User]:
    """`names` is by clean login. A new account has no password."""
    if names:
        rows = [_new_user(login, names[login], None) for login in sorted(names)]
        connection.execute(upsert(connection, users).on_conflict_do_nothing(), rows)
    found = connection.execute(select(users).where(users.c.login.in_(names))).mappings()
    return {row["login"]: user_from(row) for row in found}


def rename(connection: Connection, user_id: int, name: str) -> None:
    connection.execute(update(users).where(users.c.id == user_id).values(name=one_line(name, "The name", 402)))


def hash_password(password: str) -> str:
    """It is slow, so call it outside any transaction."""
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise Invalid(f"A password needs from {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters.")
    return hasher.hash(_bytes(password))


def password_matches(password_hash: str | None, password: str) -> bool:
    """It takes as long where there is no account or no password, so the time tells nothing."""
    typed = _bytes(password)
    if password_hash is None:
        hasher.hash(typed)
        return False
    try:
        return hasher.verify(password_hash, typed)
    except VerificationError:
        return False


def set_password(connection: Connection, user_id: int, password_hash: str | None) -> None:
    """Ends every session, token and password link of the account. Its invitations to courses still stand."""
    connection.execute(update(users).where(users.c.id == user_id).values(password_hash=password_hash))
    connection.execute(delete(credentials).where(credentials.c.user_id == user_id))
    connection.execute(delete(links).where(links.c.user_id == user_id, links.c.purpose == "password"))


def _new_user(login: str, name: str, password_hash: str | None) -> dict[str, Any]:
    values = {"login": clean_login(login), "name": one_line(name.strip() or login, "The name", 402)}
    return values | {"password_hash": password_hash, "is_admin": False, "may_teach": False, "created_at": clock.now()}


def _bytes(password: str) -> bytes:
    """Keyboards differ in how they compose an accented letter."""
    return unicodedata.normalize("NFC", password).encode(errors="surrogatepass")
