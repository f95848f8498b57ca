from datetime import datetime, timedelta, timezone

import pytest
from sqlalchemy import bindparam, insert, select

from server.context import services
from server.storage.database import StorageError
from server.storage.instance_tables import instances
from server.storage.prepared import Prepared

INSERT = Prepared(insert(instances), *instances.c.keys())
QUERY = select(instances, instances.c.seed == "7").where(instances.c.created_at > bindparam("since"))
NOON = datetime(2027, 2, 1, 12, tzinfo=timezone(timedelta(hours=5)))
ROW = {"id": "a", "problem": "100%s :sure?", "seed": "7", "content": {"text": "\0\ud800é"}, "created_at": NOON}


def test_it_stores_and_reads_what_sqlalchemy_does(app):
    database, since = services(app).database, {"since": NOON - timedelta(seconds=1)}
    with database.writing() as connection:
        assert INSERT.rows(connection, ROW) == []
        assert [list(row) for row in connection.execute(QUERY, since)] == [[*ROW.values(), True]]
    (row,) = database.glance(Prepared(QUERY), since)
    assert row == [*ROW.values(), True] and row[-1] is True
    assert database.glance(Prepared(QUERY), {"since": NOON}) == []


def test_its_failure_is_a_storage_error_that_undoes_the_transaction(app):
    database = services(app).database
    with pytest.raises(StorageError), database.writing() as connection:
        INSERT.rows(connection, ROW)
        INSERT.rows(connection, ROW)
    assert database.glance(Prepared(select(instances.c.id)), {}) == []


@pytest.mark.parametrize("settings", ["postgresql"], indirect=True)
def test_a_glance_outlives_a_restart_of_the_database(app, postgres):
    database, query = services(app).database, Prepared(select(instances.c.id))
    assert database.glance(query, {}) == []
    postgres.stop()
    postgres.start()
    assert database.glance(query, {}) == []
