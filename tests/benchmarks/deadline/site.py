"""A throwaway installation with a class in it, on a database that really writes to disk."""

import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from bank.tables.people import Student
from grader.numbers import read_key
from server.app import create_app
from server.services.people import accounts, members
from server.services.people.members import Role
from server.settings import Settings
from tests.server.postgres import Postgres, find_programs
from tests.server.running.processes import Server
from tests.server.school import PASSWORD, Person, School

DATABASES = ("SQLite", "PostgreSQL")
PROBLEMS = (
    "axial-fixed-at-both-ends",
    "sections-tee-properties",
    "bending-rectangle-allowable-load",
    "torsion-size-for-power",
    "columns-rankine-tube",
    "thin-shells-cylinder-dimension-changes",
)


class _Durable(Postgres):
    options = ""


class _Bare(Server):
    def launch(self):
        self.command = [sys.executable, "-m", "tests.benchmarks.deadline.baseline", "serve"]
        return super().launch()


class Site:
    def __init__(self, folder, url, stack):
        self.folder, self.stack, self.settings = folder, stack, Settings(folder / "data", url, rate_limits=False)
        self.school = School(create_app(self.settings))
        stack.callback(self.school.database.close)

    def enrol(self, count):
        people, password_hash = [], accounts.hash_password(PASSWORD)
        with self.school.database.writing() as connection:
            for number in range(count):
                person = Student(f"{number:07}", f"Student {number}", "Sample", f"s{number}@example.edu")
                user = accounts.make_user(connection, person.email, person.name, password_hash)
                member = members.enrol(connection, self.school.course.id, user.id, Role.STUDENT, person)
                people.append(Person(self.school.app, user, member))
        return people

    def serve(self, *, bare=False, **settings):
        server = (_Bare if bare else Server)(self.settings, self.folder / "log", **settings)
        self.stack.callback(server.kill)
        return server.ready()


@contextmanager
def site_on(database):
    with ExitStack() as stack:
        url = ""
        if database == "PostgreSQL":
            postgres = _Durable(find_programs())
            postgres.start()
            stack.callback(postgres.remove)
            url = postgres.new_database()
        yield Site(Path(stack.enter_context(TemporaryDirectory())), url, stack)


def typed(part, chance, *, right):
    """To four figures. A wrong one is new nearly every time, so it has to be marked in full."""
    if part.kind != "number":
        return part.key
    return f"{read_key(part.key)[0] * (1 if right else chance.uniform(1.1, 3)):.4g} {part.unit}"
