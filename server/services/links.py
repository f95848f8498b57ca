"""One-time links."""

import secrets
from datetime import timedelta

from sqlalchemy import insert, select

from server import clock
from server.services.credentials import digest_of
from server.storage.database import Database
from server.storage.people_tables import links, users


def first_admin_link(database: Database) -> str | None:
    """A path, or None once there is an administrator. Each call makes another, and using one ends them all."""
    secret = secrets.token_urlsafe(32)
    with database.writing() as connection:
        if connection.scalar(select(users.c.id).where(users.c.is_admin).limit(1)):
            return None
        connection.execute(insert(links).values(digest=digest_of(secret), expires_at=clock.now() + timedelta(days=7)))
    return f"/links/{secret}"
