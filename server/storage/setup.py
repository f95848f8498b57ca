"""Makes a database ready to serve: its schema up to date, and its secret key in place."""

from pathlib import Path
from secrets import token_hex

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, func, insert, select

from server.storage.database import Database, StorageError
from server.storage.models import secrets

_SERVER = Path(__file__).resolve().parent.parent
# A wheel carries the migrations inside the package, and a checkout beside it.
_MIGRATIONS = _SERVER / "migrations" if (_SERVER / "migrations").is_dir() else _SERVER.parent / "migrations"
_ADVISORY_LOCK = int.from_bytes(b"flexure")


def prepare(database: Database) -> str:
    """Returns the secret key. It is all one transaction under one lock, so servers may start together."""
    try:
        with database.writing() as connection:
            if not database.is_sqlite:
                connection.execute(select(func.pg_advisory_xact_lock(_ADVISORY_LOCK)))
            _upgrade(connection)
            return _secret_key(connection)
    except StorageError as error:
        place = database.url.database if database.is_sqlite else database.url.set(drivername="postgresql", query={})
        raise ValueError(f"The database {place} cannot be used: {error}") from None


def _upgrade(connection: Connection) -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    current = MigrationContext.configure(connection).get_current_revision()
    if current and current not in {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}:
        raise ValueError(f"This database is from a newer release (schema {current}). Upgrade Flexure to open it.")
    command.upgrade(config, "head")


def _secret_key(connection: Connection) -> str:
    key: str | None = connection.scalar(select(secrets.c.value).where(secrets.c.name == "secret_key"))
    if key is None:
        key = token_hex(32)
        connection.execute(insert(secrets).values(name="secret_key", value=key))
    return key
