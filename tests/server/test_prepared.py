import sqlite3
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta, timezone

import pytest
from sqlalchemy import bindparam, insert, select

from server.context import services
from server.storage.database import StorageError
from server.storage.instance_tables import instances
from server.storage.prepared import Prepared
from tests.server.browsing import ON_SQLITE
from tests.server.running.processes import eventually

INSERT = Prepared(insert(instances), *instances.c.keys())
QUERY = select(instances, instances.c.seed == "7").where(instances.c.created_at > bindparam("since"))
IDS = Prepared(select(instances.c.id).order_by(instances.c.id))
EITHER_WAY = pytest.mark.parametrize("way", ["writing", "quick_writing"])
NOON = datetime(2027, 2, 1, 12, tzinfo=timezone(timedelta(hours=5)))
ROW = {"id": "a", "problem": "100%s :sure?", "seed": "7", "content": {"text": "\0\ud800é"}, "created_at": NOON}


@pytest.fixture
def database(app):
    return services(app).database


@EITHER_WAY
def test_it_stores_and_reads_what_sqlalchemy_does(database, way):
    since = {"since": NOON - timedelta(seconds=1)}
    with getattr(database, way)() as connection:
        assert INSERT.rows(connection, ROW) == []
    with database.reading() as connection:
        assert [list(row) for row in connection.execute(QUERY, since)] == [[*ROW.values(), True]]
    (row,) = database.glance(Prepared(QUERY), since)
    assert row == [*ROW.values(), True] and row[-1] is True
    assert database.glance(Prepared(QUERY), {"since": NOON}) == []


@EITHER_WAY
def test_its_failure_is_a_storage_error_that_undoes_the_transaction(database, way):
    with pytest.raises(StorageError), getattr(database, way)() as connection:
        INSERT.queue(connection, ROW)
        INSERT.queue(connection, ROW)
    assert database.glance(IDS, {}) == []


@pytest.mark.parametrize("run", [INSERT.rows, INSERT.queue])
def test_an_exception_undoes_what_was_sent_and_what_was_queued(database, run):
    with pytest.raises(KeyError), database.quick_writing() as connection:
        run(connection, ROW)
        raise KeyError
    with database.quick_writing() as connection:
        INSERT.queue(connection, ROW | {"id": "b"})
    assert database.glance(IDS, {}) == [["b"]]


def test_queued_statements_run_in_order_even_when_they_overflow_the_socket(database):
    content, read = "x" * 1_000_000, Prepared(select(instances.c.content))
    with database.quick_writing() as connection:
        seen = [
            (INSERT.queue(connection, ROW | {"id": id, "content": content}), read.queue(connection, {})) for id in "abc"
        ]
    assert [rows for _, rows in seen] == [[[content]] * count for count in (1, 2, 3)]


def test_a_quick_reading_is_one_consistent_view(database):
    with database.quick_reading() as connection:
        assert IDS.rows(connection, {}) == []
        with database.quick_writing() as other:
            INSERT.queue(other, ROW)
        assert IDS.rows(connection, {}) == []
    assert database.glance(IDS, {}) == [["a"]]


@pytest.mark.parametrize("settings", ["postgresql"], indirect=True)
def test_connections_outlive_a_restart_of_the_database(database, postgres):
    assert database.glance(IDS, {}) == []
    database.check()
    postgres.stop()
    postgres.start()
    assert database.glance(IDS, {}) == []
    database.check()


@pytest.mark.parametrize("settings", ["postgresql"], indirect=True)
def test_a_connection_that_is_cut_before_its_commit_is_a_storage_error(database):
    others = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE query LIKE 'INSERT INTO instances%%'"
    with pytest.raises(StorageError), database.quick_writing() as connection:
        INSERT.rows(connection, ROW)
        with database.writing() as other:
            assert other.exec_driver_sql(others).all() == [(True,)]
    assert database.glance(IDS, {}) == []


def sharing_a_commit(database, second):
    """What comes of a write, and of a `second` that is waiting for its turn."""

    def write(work):
        with database.quick_writing() as connection:
            work(connection)
        return database.glance(IDS, {})

    def first(connection):
        INSERT.queue(connection, ROW)
        waiting.append(threads.submit(write, second))
        eventually(lambda: database._backend._waiting)

    waiting = []
    with ThreadPoolExecutor(2) as threads:
        (earlier := threads.submit(write, first)).exception()
    return [type(each.exception()) if each.exception() else each.result() for each in (earlier, *waiting)]


def write_another(connection):
    INSERT.queue(connection, ROW | {"id": "b"})


def refuse(connection):
    raise KeyError


@ON_SQLITE
@pytest.mark.parametrize(
    ("second", "outcomes", "stored"),
    [
        (write_another, [[["a"], ["b"]]] * 2, [["a"], ["b"]]),
        (refuse, [[["a"]], KeyError], [["a"]]),
        (lambda connection: refuse(write_another(connection)), [StorageError, KeyError], []),
        (lambda connection: INSERT.queue(connection, ROW), [StorageError, StorageError], []),
        (lambda connection: refuse(connection.driver.rollback()), [StorageError, KeyError], []),
        (lambda connection: connection.driver.rollback(), [StorageError, StorageError], []),
    ],
)
def test_nobody_who_shares_a_commit_goes_on_unless_it_is_made(database, second, outcomes, stored):
    assert sharing_a_commit(database, second) == outcomes
    assert database.glance(IDS, {}) == stored


@ON_SQLITE
@pytest.mark.parametrize("second", [write_another, refuse])
def test_a_shared_commit_that_fails_fails_for_all(database, second):
    def spoil(connection):
        connection.driver.set_authorizer(lambda _, word, *__: sqlite3.SQLITE_DENY * (word == "COMMIT"))
        second(connection)

    assert sharing_a_commit(database, spoil) == [StorageError, StorageError]
    assert database.glance(IDS, {}) == []
