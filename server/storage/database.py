"""Connections and transactions, alike on SQLite and PostgreSQL."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import URL, Connection, Engine, Table, exc, make_url
from sqlalchemy.dialects import postgresql, sqlite

from server.settings import Settings
from server.storage.prepared import Prepared, Quick, Rows, Values
from server.storage.sqlite import Sqlite

if TYPE_CHECKING:
    from server.storage.postgresql import Postgresql

APPLICATION_NAME = "flexure"
# The timeouts turn a database host that has vanished into an error, rather than a wait of many minutes.
_POSTGRESQL_OPTIONS = {
    "application_name": APPLICATION_NAME,
    "client_encoding": "utf8",
    "connect_timeout": "5",
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "tcp_user_timeout": "30000",
}
_EXAMPLE_URL = "postgresql://user:password@host/name"


class StorageError(Exception):
    """The database could not be read or written. Sending the same request again is safe."""


class Database:
    def __init__(self, settings: Settings) -> None:
        self.url = _url(settings)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self._backend = Sqlite(self.url) if self.is_sqlite else _postgresql(self.url)
        self._errors = _AsStorageErrors(self._backend.writer)

    @property
    def file(self) -> Path | None:
        return Path(self.url.database or "").absolute() if self.is_sqlite else None

    @property
    def place(self) -> str:
        """Without any password."""
        return str(self.file or self.url.set(drivername="postgresql", query={}))

    def unusable(self, error: StorageError) -> ValueError:
        """For a command to end with."""
        return ValueError(f"The database {self.place} cannot be used: {error}")

    def reading(self) -> AbstractContextManager[Connection]:
        """One consistent view of the database."""
        return transaction(self._backend.reader)

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """On disk once the block ends. Select with `with_for_update()` any row that is read in order to change it."""
        with self._backend.write_lock, transaction(self._backend.writer) as connection:
            yield connection

    @contextmanager
    def quick_reading(self) -> Iterator[Quick]:
        """As `reading`, for prepared statements alone."""
        with self._errors, self._backend.quick_reading() as connection:
            yield connection

    @contextmanager
    def quick_writing(self) -> Iterator[Quick]:
        """As `writing`, for a few prepared statements. Refuse before writing: on SQLite, others share the commit."""
        with self._errors, self._backend.quick_writing() as connection:
            yield connection

    def glance(self, query: Prepared, values: Values) -> Rows:
        """One read, with no transaction round it."""
        with self._errors:
            return self._backend.glance(query, values)

    def check(self) -> None:
        with self.reading() as connection:
            connection.exec_driver_sql("SELECT version_num FROM alembic_version")

    def close(self) -> None:
        self._backend.close()


def upsert(connection: Connection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that takes `on_conflict_do_nothing` and `on_conflict_do_update`."""
    return sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)


@contextmanager
def transaction(engine: Engine) -> Iterator[Connection]:
    with _AsStorageErrors(engine), engine.begin() as connection:
        yield connection


class _AsStorageErrors:
    def __init__(self, engine: Engine) -> None:
        self._kinds = exc.DBAPIError, exc.TimeoutError, engine.dialect.loaded_dbapi.Error

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error and isinstance(error, self._kinds):
            # The lines after the first may quote the row, and so an answer.
            raise StorageError(str(getattr(error, "orig", error)).strip().partition("\n")[0]) from error


def _url(settings: Settings) -> URL:
    if not settings.database_url:
        try:
            settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise ValueError(f"FLEXURE_DATA: the folder {settings.data} cannot be made: {error.strerror}.") from None
        return URL.create("sqlite", database=str(settings.data.resolve() / "flexure.sqlite3"))
    try:
        url = make_url(settings.database_url)
    except (exc.ArgumentError, ValueError):
        raise ValueError(f"FLEXURE_DATABASE_URL is not a database URL. Write it as {_EXAMPLE_URL}.") from None
    if url.get_backend_name() in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg", query={**_POSTGRESQL_OPTIONS, **url.query})
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:") and not url.host:
        return URL.create("sqlite", database=url.database)
    raise ValueError(f"FLEXURE_DATABASE_URL must be {_EXAMPLE_URL} or sqlite:///FILE, not this {url.drivername} URL.")


def _postgresql(url: URL) -> "Postgresql":
    """Its driver is slow to import."""
    from server.storage.postgresql import Postgresql

    return Postgresql(url)
