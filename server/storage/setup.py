"""Makes a database ready to serve: its schema up to date, and its secret key in place."""

from secrets import token_hex

from sqlalchemy import Connection, insert, select

from server.storage import schema
from server.storage.backups.saving import keep_copy
from server.storage.database import Database, StorageError
from server.storage.people_tables import secrets


def prepare(database: Database) -> str:
    """Returns the secret key. It is all one transaction under one lock, so servers may start together."""
    try:
        with schema.changing(database) as connection:
            current, latest = schema.revision_of(connection), schema.revisions()[-1]
            if current != latest:
                if current and database.file:
                    keep_copy(connection, current, database.file, "upgrade")
                schema.migrate(connection, latest)
                schema.check_references(connection)
            return _secret_key(connection)
    except StorageError as error:
        raise database.unusable(error) from None


def _secret_key(connection: Connection) -> str:
    key: str | None = connection.scalar(select(secrets.c.value).where(secrets.c.name == "secret_key"))
    if key is None:
        key = token_hex(32)
        connection.execute(insert(secrets).values(name="secret_key", value=key))
    return key
