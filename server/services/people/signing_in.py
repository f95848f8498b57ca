"""Checks passwords, so that guessing is slow and a whole class still gets in from one address.

Only failures count, and what runs out is one address's tries at one account. Many failures at the account, or from the
address, leave fewer tries but never none, so nobody is locked out by what is done from elsewhere.
"""

from dataclasses import replace
from datetime import timedelta

from sqlalchemy import Connection, select

from server.services.errors import Invalid, NotSignedIn
from server.services.people import accounts, credentials
from server.services.people.accounts import User
from server.services.people.credentials import Wanted
from server.services.people.rate_limits import Limit, Limiter
from server.storage.database import Database
from server.storage.people_tables import users

_WINDOW = timedelta(minutes=15)
TRIES = Limit("wrong passwords for this account", 10, _WINDOW)
TRIES_UNDER_ATTACK = 3
AT_ACCOUNT = Limit("wrong passwords for this account from anywhere", 30, _WINDOW)
FROM_ADDRESS = Limit("wrong passwords from your network", 5000, _WINDOW)
SUSPECT_FROM_ADDRESS = 500
_WRONG = "That email address or username and that password do not match."


def sign_in(database: Database, limiter: Limiter, login: str, password: str, wanted: Wanted) -> str:
    """Returns the secret of the new session or token."""
    password_hash = checked_hash(database, limiter, login, password)
    if password_hash is None:
        raise NotSignedIn(_WRONG)
    with database.writing() as connection:
        return credentials.grant(connection, still_holder(connection, login, password_hash), wanted)


def change_password(database: Database, limiter: Limiter, user: User, old: str, new: str, wanted: Wanted) -> str:
    """Ends every session and token, and returns the secret of a new one."""
    old_hash = checked_hash(database, limiter, user.login, old)
    if old_hash is None:
        raise Invalid("That is not your present password.")
    new_hash = accounts.hash_password(new)
    with database.writing() as connection:
        accounts.get_user(connection, user.id, lock=True)
        accounts.set_password(connection, still_holder(connection, user.login, old_hash), new_hash)
        return credentials.grant(connection, user.id, wanted)


def checked_hash(database: Database, limiter: Limiter, login: str, password: str) -> str | None:
    """The account's password hash if the password is right. A login with no account is treated like any other."""
    login = accounts.clean_login(login)
    counters = (TRIES, f"{limiter.address} {login}"), (AT_ACCOUNT, login), (FROM_ADDRESS, limiter.address)
    tries, at_account, from_address = limiter.usage(*counters)
    if at_account.is_spent or from_address.count >= SUSPECT_FROM_ADDRESS:
        tries = replace(tries, limit=replace(TRIES, most=TRIES_UNDER_ATTACK))
    for usage in (tries, from_address):
        if usage.is_spent:
            raise usage.refusal()
    with database.reading() as connection:
        password_hash: str | None = connection.scalar(select(users.c.password_hash).where(users.c.login == login))
    if accounts.password_matches(password_hash, password):
        return password_hash
    limiter.record(*counters)
    return None


def still_holder(connection: Connection, login: str, password_hash: str) -> int:
    """The account's id, unless its password was changed while this one was being checked."""
    unchanged = users.c.login == accounts.clean_login(login), users.c.password_hash == password_hash
    user_id: int | None = connection.scalar(select(users.c.id).where(*unchanged).with_for_update(read=True))
    if user_id is None:
        raise NotSignedIn(_WRONG)
    return user_id
