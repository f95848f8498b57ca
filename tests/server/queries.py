from contextlib import contextmanager
from unittest.mock import patch

from sqlalchemy import Engine, event

from server.storage.prepared import Prepared


@contextmanager
def counted_queries():
    queries = []

    def note(connection, cursor, statement, *_):
        queries.append(statement)

    def run_prepared(self, *arguments, run=Prepared.queue):
        queries.append(self)
        return run(self, *arguments)

    event.listen(Engine, "before_cursor_execute", note)
    try:
        with patch.object(Prepared, "queue", run_prepared):
            yield queries
    finally:
        event.remove(Engine, "before_cursor_execute", note)
