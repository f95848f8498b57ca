"""Makes courses, people and work for tests, through the services."""

from datetime import UTC, datetime, timedelta
from functools import cached_property
from itertools import count

from flask.testing import FlaskClient
from werkzeug.datastructures import Headers

from server import browser_session, clock
from server.context import services
from server.services.building import assignments, questions
from server.services.people import accounts, courses, credentials, members, site
from server.services.people.members import Role
from server.services.work import closing, dealing
from server.services.work.sittings import find_sitting, get_assignment
from tests.server.samples import TIE

START = datetime(2027, 2, 1, 9, tzinfo=UTC)
DUE = START + timedelta(days=7)
PASSWORD = "a sample password"


def wait(**time):
    clock.stop_at(clock.now() + timedelta(**time))


class Client(FlaskClient):
    """Sends the same headers with every request."""

    def open(self, *arguments, headers=(), **options):
        return super().open(*arguments, headers=Headers({**self.usual, **dict(headers)}), **options)


class Person:
    """`api` sends their token. `browser` is signed in, and sends the CSRF token."""

    def __init__(self, app, user, member=None):
        self.app, self.user, self.member = app, user, member

    def _issue(self, kind):
        with services(self.app).database.writing() as connection:
            return credentials.issue(connection, self.user.id, kind)

    def new_session(self):
        return self._issue("session")

    @cached_property
    def token(self):
        return self._issue("token")

    @cached_property
    def api(self):
        client = Client(self.app, self.app.response_class)
        client.usual = {"Authorization": f"Bearer {self.token}"}
        return client

    @cached_property
    def browser(self):
        client, secret = Client(self.app, self.app.response_class, use_cookies=True), self.new_session()
        client.set_cookie(browser_session.COOKIE, secret)
        with self.app.test_request_context(headers={"Cookie": f"{browser_session.COOKIE}={secret}"}):
            client.usual = {"X-CSRF-Token": browser_session.csrf_token()}
        return client


class School:
    """One course, with an `instructor`, an `assistant`, a `student` and a `classmate`. `outsider` teaches another."""

    def __init__(self, app):
        self.app, self.database, self.graded = app, services(app).database, services(app).graded
        self.numbers = count(1)
        self.instructor, self.course = self._teacher("Instructor", "SOM101")
        self.url, self.api_url = f"/courses/{self.course.id}", f"/api/v1/courses/{self.course.id}"

    def account(self, name, **rights):
        login = f"{name.lower().replace(' ', '')}@example.edu"
        with self.database.writing() as connection:
            user = accounts.make_user(connection, login, f"Sample {name}", accounts.hash_password(PASSWORD))
        return (
            site.set_rights(self.database, user.id, **{"may_teach": True, "is_admin": False} | rights)
            if rights
            else user
        )

    def _teacher(self, name, code):
        user = self.account(name, may_teach=True)
        with self.database.writing() as connection:
            course = courses.create(connection, code, "Strength of Materials", "Europe/London", user)
            return Person(self.app, user, members.membership(connection, course.id, user.id)), course

    def enrol(self, role=Role.STUDENT):
        user = self.account(f"{role.title()} {next(self.numbers)}")
        return Person(self.app, user, members.add(self.database, self.course.id, user.login, user.name, role))

    student = cached_property(lambda self: self.enrol())
    classmate = cached_property(lambda self: self.enrol())
    assistant = cached_property(lambda self: self.enrol(Role.ASSISTANT))
    outsider = cached_property(lambda self: self._teacher("Outsider", "OTHER")[0])
    admin = cached_property(lambda self: Person(self.app, self.account("Admin", is_admin=True)))

    def assign(self, *problems, title="Homework 1", points=12, **settings):
        """Published and due at DUE. Each of `problems` is an id or a list of them; with none, it is TIE."""
        with self.database.writing() as connection:
            made = assignments.create(connection, self.course.id, title, **{"due_at": DUE} | settings)
        for pool in problems or [TIE]:
            questions.add(self.database, made.id, [pool] if isinstance(pool, str) else pool, points=points)
        return assignments.change(self.database, made.id, published=True)

    def begin(self, assignment, person=None):
        """The ids of their instances, in order."""
        sitting = dealing.begin(self.database, assignment.id, (person or self.student).member)
        with self.database.reading() as connection:
            return [variant.id for variant in closing.variants_of(connection, sitting)]

    def sitting(self, assignment, person=None):
        """As stored."""
        member = (person or self.student).member
        with self.database.reading() as connection:
            return find_sitting(connection, get_assignment(connection, assignment.id), member.id)
