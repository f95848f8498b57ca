"""Who may use each route. Every view declares its rule with `@allow`; one that does not is refused to everybody.

The rules are kept before a view runs or reads its body. Under a course's rule the address must hold `course_id`, and
any `assignment_id`, `question_id`, `member_id` or `instance_id` in it is checked to belong to that course. A view must
scope any other id itself. People outside a course get 404, and members with too low a role get 403.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from enum import Enum, auto
from typing import Any, TypeVar

from flask import Flask, current_app, g, request
from sqlalchemy import bindparam, select
from werkzeug.routing import IntegerConverter, Map

from server import browser_session
from server.context import services
from server.services.errors import Forbidden, Missing, NotSignedIn
from server.services.instances import NO_INSTANCE
from server.services.people import admission, credentials, site
from server.services.people.accounts import User
from server.services.people.admission import Asker
from server.services.people.courses import Course
from server.services.people.members import Member
from server.services.people.rate_limits import Limiter
from server.services.work.graded import Holder
from server.storage.course_tables import members, questions
from server.storage.prepared import Prepared

View = TypeVar("View", bound=Callable[..., Any])
_SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
# For each id in an address: what it names, the query for its owner's id, and the name of that in the address.
_OWNERS = {
    f"{kind}_id": (what, Prepared(select(owner).where(owner.table.c.id == bindparam(f"{kind}_id"))), owner.name)
    for kind, what, owner in (
        ("member", "person", members.c.course_id),
        ("question", "question", questions.c.assignment_id),
    )
}


class Rule(Enum):
    PUBLIC = auto()
    PLATFORM = auto()
    """Anyone, with no CSRF token: an LMS posts here from its own site, and the view checks a signed message."""
    PRACTICE = auto()
    """Anyone while public practice is open, and otherwise whoever is signed in."""
    INSTANCE = auto()
    """For the API. As PRACTICE for a practice instance; a graded one is its owner's, and staff may read it."""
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
        _identify()
    found: User | None = g.visitor
    return found


def known_user_id() -> int:
    """The asker's, if the access rule had to find out who that is, and otherwise 0."""
    found: int = g.get("user_id", 0)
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


def _identify(course_id: int = 0, sitting_id: int = 0) -> Asker:
    kind: credentials.Kind = "token" if is_api() else "session"
    secret = _token() if kind == "token" else browser_session.secret()
    found = admission.asker(services().database, secret, kind, course_id, sitting_id)
    g.visitor, g.user_id = found.user, found.user.id if found.user else 0
    return found


def _token() -> str:
    scheme, _, token = request.environ.get("HTTP_AUTHORIZATION", "").partition(" ")
    return str(token).strip() if scheme.lower() == "bearer" else ""


def _guard() -> None:
    if (endpoint := request.endpoint) is None:
        return
    rule, ids = rule_of(current_app, endpoint), request.view_args or {}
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
    found = services()
    held = found.graded.holder_if_graded(instance_id)
    if held is None:
        return _check_practice()
    g.user_id, is_staff, holds = admission.bearer(found.database, _token(), held.course_id, held.sitting_id)
    if not (is_staff or holds):
        raise Missing(NO_INSTANCE)
    if not holds and request.method not in _SAFE_METHODS:
        raise Forbidden("Staff can read a student's work, but cannot answer for them.")
    g.holder = held
    return None


def _check_course(rule: Rule, ids: Mapping[str, Any]) -> None:
    held, course_id = None, ids["course_id"]
    with suppress(Missing):
        held = services().graded.holder_if_graded(ids["instance_id"]) if "instance_id" in ids else None
    asker = _identify(course_id, held.sitting_id if held else 0)
    user()
    if (found := asker.member) is None:
        raise Missing("There is no such course, or you are not in it.")
    g.member, g.course, g.holder = found, asker.course, held
    if rule is Rule.STAFF and not found.is_staff:
        raise Forbidden("Only the course's staff can do this.")
    if rule is Rule.INSTRUCTOR and not found.is_instructor:
        raise Forbidden("Only the course's instructors can do this.")
    if "instance_id" in ids and (held is None or held.course_id != course_id):
        raise Missing(NO_INSTANCE)
    if rule is Rule.OWNER and not asker.holds:
        raise Missing(NO_INSTANCE)
    _check_belonging(ids)


def _check_belonging(ids: Mapping[str, Any]) -> None:
    if "assignment_id" in ids and services().graded.course_of(ids["assignment_id"]) != ids["course_id"]:
        raise Missing("There is no such assignment.")
    for name, (what, query, owner) in _OWNERS.items():
        if name in ids and services().database.glance(query, ids) != [[ids[owner]]]:
            raise Missing(f"There is no such {what}.")
