"""Who may use each route. Every view declares its rule with `@allow`; one that does not is refused to everybody.

The rules are kept before a view runs or reads its body. Under a course's rule the address must hold `course_id`, and
any `assignment_id`, `question_id`, `member_id` or `instance_id` in it is checked to belong to that course. A view must
scope any other id itself. People outside a course get 404, and members with too low a role get 403.
"""

from collections.abc import Callable, Mapping
from enum import Enum, auto
from typing import Any, TypeVar

from flask import Flask, current_app, g, request
from sqlalchemy import Connection, select
from werkzeug.routing import IntegerConverter, Map

from server import browser_session
from server.context import services
from server.services import credentials, site
from server.services.accounts import User
from server.services.courses import Course, get_course
from server.services.errors import Forbidden, Missing, NotSignedIn
from server.services.graded import Holder
from server.services.instances import NO_INSTANCE
from server.services.members import Member, membership
from server.services.rate_limits import Limiter
from server.storage.course_tables import assignments, members, questions

View = TypeVar("View", bound=Callable[..., Any])
_SAFE_METHODS = ("GET", "HEAD", "OPTIONS")


class Rule(Enum):
    PUBLIC = auto()
    PLATFORM = auto()
    """Anyone, with no CSRF token: an LMS posts here from its own site, and the view checks a signed message."""
    PRACTICE = auto()
    """Anyone while public practice is open, and otherwise whoever is signed in."""
    INSTANCE = auto()
    """As PRACTICE for a practice instance. A graded one is its owner's, and the course's staff may read it."""
    SIGNED_IN = auto()
    TEACHER = auto()
    """Whoever may create courses."""
    ADMIN = auto()
    MEMBER = auto()
    OWNER = auto()
    """The member who holds the graded instance in the address."""
    STAFF = auto()
    """The course's instructors and assistants."""
    INSTRUCTOR = auto()


COURSE_RULES = (Rule.MEMBER, Rule.OWNER, Rule.STAFF, Rule.INSTRUCTOR)
OPEN_RULES = (Rule.PUBLIC, Rule.PLATFORM, Rule.PRACTICE, Rule.INSTANCE)


def allow(rule: Rule) -> Callable[[View], View]:
    """Goes anywhere below the route's decorator."""

    def declare(view: View) -> View:
        vars(view)["access_rule"] = rule
        return view

    return declare


def rule_of(app: Flask, endpoint: str) -> Rule | None:
    if endpoint in ("static", "openapi.spec"):
        return Rule.PUBLIC
    return getattr(app.view_functions[endpoint], "access_rule", None)


def visitor() -> User | None:
    """By the bearer token in the API, and by the session's cookie on pages."""
    if "visitor" not in g:
        g.visitor = None
        if secret := _secret():
            with services().database.reading() as connection:
                g.visitor = credentials.holder(connection, secret, "token" if is_api() else "session")
    found: User | None = g.visitor
    return found


def user() -> User:
    if found := visitor():
        return found
    raise NotSignedIn("Send a valid token, as Authorization: Bearer TOKEN." if is_api() else "Sign in to go on.")


def member() -> Member:
    """The asker's place in the course of the address."""
    found: Member = g.member
    return found


def course() -> Course:
    if "course" not in g:
        with services().database.reading() as connection:
            g.course = get_course(connection, member().course_id)
    found: Course = g.course
    return found


def holder() -> Holder | None:
    """Under Rule.INSTANCE, it is None for practice."""
    found: Holder | None = g.get("holder")
    return found


def limiter() -> Limiter:
    return Limiter(services().database, request.remote_addr or "", is_on=current_app.config["RATE_LIMITS"])


def is_api() -> bool:
    return request.path.startswith("/api/")


def install(app: Flask) -> None:
    """Call it before any route is added."""
    app.url_map.converters["int"] = _Id
    app.before_request(_guard)


class _Id(IntegerConverter):
    """A number too large for a database's column is no address at all."""

    regex = r"[0-9]{1,9}"

    def __init__(self, map: Map) -> None:
        super().__init__(map)


def _secret() -> str:
    if not is_api():
        return browser_session.secret()
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else ""


def _guard() -> None:
    if request.endpoint is None:
        return
    rule, ids = rule_of(current_app, request.endpoint), request.view_args or {}
    if rule is None:
        raise Forbidden("This route declares no access rule.")
    if rule is Rule.INSTANCE:
        _check_instance(ids["id"])
    elif rule is Rule.PRACTICE:
        _check_practice()
    elif rule in COURSE_RULES:
        _check_course(rule, ids)
    elif rule not in OPEN_RULES:
        asker = user()
        if (rule is Rule.ADMIN and not asker.is_admin) or (rule is Rule.TEACHER and not asker.may_teach):
            raise Forbidden(f"Only {'an administrator' if rule is Rule.ADMIN else 'a teacher'} can do this.")
    # Practice belongs to nobody, so a forged request could gain nothing by it.
    if not is_api() and request.method not in _SAFE_METHODS and rule not in (Rule.PRACTICE, Rule.PLATFORM):
        browser_session.check_csrf()


def _check_practice() -> None:
    if not site.practice_is_public(services().database) and visitor() is None:
        raise NotSignedIn("Practice here is for people with an account. Sign in to go on.")


def _check_instance(instance_id: str) -> None:
    try:
        held = services().graded.holder(instance_id)
    except Missing:
        services().worksheets.instance(instance_id)
        return _check_practice()
    asker = visitor()
    with services().database.reading() as connection:
        found = asker and membership(connection, held.course_id, asker.id)
        if not found or not found.is_in or not (found.is_staff or _holds(connection, found, held)):
            raise Missing(NO_INSTANCE)
    if found.id != held.member_id and request.method not in _SAFE_METHODS:
        raise Forbidden("Staff can read a student's work, but cannot answer for them.")
    g.member, g.holder = found, held
    return None


def _holds(connection: Connection, asker: Member, held: Holder) -> bool:
    """A student loses sight of an assignment that is withdrawn."""
    shown = select(assignments.c.published & assignments.c.archived_at.is_(None))
    is_shown = asker.is_staff or connection.scalar(shown.where(assignments.c.id == held.assignment_id))
    return asker.id == held.member_id and bool(is_shown)


def _check_course(rule: Rule, ids: Mapping[str, Any]) -> None:
    asker, course_id = user(), ids["course_id"]
    with services().database.reading() as connection:
        found = membership(connection, course_id, asker.id)
        if found is None or not found.is_in:
            raise Missing("There is no such course, or you are not in it.")
        g.member = found
        if rule is Rule.STAFF and not found.is_staff:
            raise Forbidden("Only the course's staff can do this.")
        if rule is Rule.INSTRUCTOR and not found.is_instructor:
            raise Forbidden("Only the course's instructors can do this.")
        _check_belonging(connection, course_id, ids)
    if "instance_id" in ids:
        g.holder = held = services().graded.holder(ids["instance_id"])
        if held.course_id != course_id:
            raise Missing(NO_INSTANCE)
    if rule is Rule.OWNER:
        with services().database.reading() as connection:
            if not _holds(connection, found, g.holder):
                raise Missing(NO_INSTANCE)


def _check_belonging(connection: Connection, course_id: int, ids: Mapping[str, Any]) -> None:
    for name, table, what in (("assignment_id", assignments, "assignment"), ("member_id", members, "person")):
        if name in ids and connection.scalar(select(table.c.course_id).where(table.c.id == ids[name])) != course_id:
            raise Missing(f"There is no such {what}.")
    if "question_id" in ids:
        query = select(assignments.c.course_id, assignments.c.id).join(questions)
        row = connection.execute(query.where(questions.c.id == ids["question_id"])).first()
        if row is None or (row.course_id, row.id) != (course_id, ids.get("assignment_id", row.id)):
            raise Missing("There is no such question.")
