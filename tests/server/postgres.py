"""A throwaway PostgreSQL. It listens only on a socket in its own folder, so any number can run at once."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import psycopg

from tests.server.running.processes import children_of

# It changes with any table, column, index, trigger or function, and while anybody else is connected.
_STATE = """SELECT (SELECT md5(string_agg(xmin::text, '' ORDER BY xmin::text)) FROM (
        SELECT xmin FROM pg_class WHERE oid > 16383 UNION ALL SELECT xmin FROM pg_attribute WHERE attrelid > 16383
        UNION ALL SELECT xmin FROM pg_trigger UNION ALL SELECT xmin FROM alembic_version) AS rows),
    (SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend')"""
_EMPTY = """DO $$ DECLARE name text; BEGIN
    SET LOCAL session_replication_role = replica;
    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'alembic_version' LOOP
        EXECUTE format('DELETE FROM %I', name);
    END LOOP;
    PERFORM setval(oid, 1, false) FROM pg_class WHERE relkind = 'S';
END $$"""


def find_programs():
    on_path = [Path(found).resolve() for found in [shutil.which("initdb")] if found]
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)
    return next((initdb.parent for initdb in (*on_path, *installed)), None)


class Postgres:
    options = "-c fsync=off -c shared_buffers=16MB"

    def __init__(self, programs):
        self.programs, self.numbers, self.spare = programs, count(), None
        self.folder = Path(tempfile.mkdtemp(prefix="flexure-pg-"))
        # PostgreSQL refuses to run as root.
        self.user = "postgres" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(self.folder, self.user)
        self.run("initdb", "--username=flexure", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync")

    def run(self, program, *arguments):
        command = [self.programs / program, "-D", self.folder / "data", *arguments]
        done = subprocess.run(command, user=self.user, cwd=self.folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr

    def start(self):
        options = f"-k {self.folder} -c listen_addresses='' {self.options}"
        self.run("pg_ctl", "start", "--wait", "--log", self.folder / "log", "-o", options)

    def stop(self, mode="fast"):
        self.run("pg_ctl", "stop", "--wait", f"--mode={mode}")

    def processes(self):
        """The postmaster's id, and then its children's."""
        pid = int((self.folder / "data" / "postmaster.pid").read_text().split()[0])
        return [pid, *children_of(pid)]

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder)

    def url(self, name):
        return f"postgresql://flexure@/{name}?host={self.folder}"

    def new_database(self, template="template1"):
        name = f"test_{next(self.numbers)}"
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return self.url(name)

    @contextmanager
    def copy_of(self, template):
        """Of a template with empty tables. Copying is slow, so one whose schema is left alone is emptied and reused."""
        spare, self.spare = self.spare, None
        url, state = spare or (self.new_database(template), None)
        if state is None:
            with psycopg.connect(url) as connection:
                state = connection.execute(_STATE).fetchone()
        yield url
        with suppress(psycopg.Error), psycopg.connect(url, autocommit=True) as connection:
            if connection.execute(_STATE).fetchone() == state:
                connection.execute(_EMPTY)
                self.spare = url, state
