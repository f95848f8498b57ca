"""Walks every route as each kind of person."""

import pytest
from flask import url_for
from sqlalchemy import select

from server import browser_session
from server.access import Rule, rule_of
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from server.services.marks import overrides, printing
from server.services.people import credentials
from server.services.work.sittings import questions_of
from server.storage.columns import metadata
from server.storage.course_tables import flags
from server.storage.instance_tables import instances
from server.storage.mark_tables import mark_changes
from tests.server.samples import TIE

STAFF = {"assistant", "instructor"}
MEMBERS = STAFF | {"student", "classmate"}
SIGNED_IN = MEMBERS | {"outsider", "admin"}
EVERYONE = SIGNED_IN | {"stranger"}
ALLOWED = {
    Rule.PUBLIC: EVERYONE,
    Rule.PLATFORM: EVERYONE,
    Rule.PRACTICE: EVERYONE,
    Rule.SIGNED_IN: SIGNED_IN,
    Rule.TEACHER: {"instructor", "outsider", "admin"},
    Rule.ADMIN: {"admin"},
    Rule.MEMBER: MEMBERS,
    Rule.OWNER: {"student"},
    Rule.INSTANCE: {"student"},
    Rule.STAFF: STAFF,
    Rule.INSTRUCTOR: {"instructor"},
}
# So that no route is opened more widely by a slip in its own declaration.
STRANGERS_REACH = {"", "healthz", "static", "topics", "typing", "practice", "problems", "openapi.json"}
STRANGERS_REACH |= {"sign-in", "sign-out", "join", "links", "accounts", "tokens", "lti"}
STUDENTS_REACH_IN_COURSE = {"", "work", "progress", "problems"}
ASSISTANTS_CHANGE = {"credit", "total", "extension", "reply", "undo", "export", "trial", "discard"}


@pytest.fixture
def exam(school):
    """Under way, with a real id for each name in an address."""
    made, instructor = school.assign(kind="exam", minutes=60), school.instructor.member
    (id,) = school.begin(made)
    school.graded.submit(id, {"area": "12"})
    school.graded.flag(id, "A sample flag")
    overrides.set_points(school.database, instructor, made.id, school.classmate.member.id, 1, "A sample reason")
    job = printing.start_export(school.database, instructor, made.id, "moodle", 1)
    Worker(school.database, HANDLERS).run_waiting()
    with school.database.reading() as connection:
        ids = {"question_id": questions_of(connection, made.id)[0].id}
        ids |= {"flag_id": connection.scalar(select(flags.c.id))}
        ids |= {"change_id": connection.scalar(select(mark_changes.c.id))}
    ids |= {"course_id": school.course.id, "assignment_id": made.id, "member_id": school.student.member.id}
    ids |= {"id": id, "instance_id": id, "job_id": job.id, "name": "moodle.xml", "user_id": school.student.user.id}
    ids |= dict.fromkeys(("token_id", "platform_id", "context_id", "link_id"), 1)
    return ids | {
        "problem_id": TIE,
        "topic": "axial",
        "filename": "icon.svg",
        "version": "any",
        "secret": "none",
        "nonce": "none",
    }


def routes(app, ids):
    """Each (rule, method, pattern, address)."""
    for route in app.url_map.iter_rules():
        with app.test_request_context():
            address = url_for(route.endpoint, **{name: ids[name] for name in route.arguments})
        for method in sorted(route.methods - {"HEAD", "OPTIONS"}):
            yield rule_of(app, route.endpoint), method, route.rule, address


def send(school, role, method, address, **options):
    if role == "stranger":
        return school.app.test_client().open(address, method=method, **options)
    person = getattr(school, role)
    return (person.api if address.startswith("/api/") else person.browser).open(address, method=method, **options)


def is_refused(response):
    return response.status_code in (401, 403, 404) or (response.location or "").startswith("/sign-in")


def everything_stored(school):
    with school.database.reading() as connection:
        return {name: sorted(map(repr, connection.execute(select(table)))) for name, table in metadata.tables.items()}


def test_every_route_keeps_its_rule_for_every_kind_of_person(school, exam):
    for role in SIGNED_IN:
        assert getattr(school, role).api and getattr(school, role).browser
    assert school.app.test_client().get("/lti/jwks").json["keys"], "The first key is made when it is first asked for"
    before = everything_stored(school)
    with school.database.reading() as connection:
        seed = connection.scalar(select(instances.c.seed).where(instances.c.id == exam["id"]))
    secrets = [seed, "60.63", "1368.9", *(part.key for part in school.graded.instance(exam["id"]).parts[:2])]
    for rule, method, pattern, address in routes(school.app, exam):
        assert rule in ALLOWED, f"{pattern} declares no rule"
        allowed = ALLOWED[rule] | (STAFF if (rule, method) == (Rule.INSTANCE, "GET") else set())
        for role in EVERYONE if method == "GET" else EVERYONE - allowed:
            response, case = send(school, role, method, address), f"{method} {pattern} as {role}"
            assert response.status_code < 500, case
            if role not in allowed:
                assert is_refused(response), case
            elif rule not in (Rule.PUBLIC, Rule.PRACTICE, Rule.SIGNED_IN) and "platform_id" not in pattern:
                assert not is_refused(response), case
            if role not in STAFF:
                assert not [secret for secret in secrets if secret in response.text], case
            response.close()
    assert everything_stored(school) == before


def test_no_route_is_open_more_widely_than_its_place_allows(school, exam):
    for rule, method, pattern, _ in routes(school.app, exam):
        words = [*pattern.removeprefix("/api/v1").split("/")[1:], "", ""]
        if "stranger" in ALLOWED[rule]:
            assert words[0] in STRANGERS_REACH, pattern
        if words[0] == "admin":
            assert rule is Rule.ADMIN, pattern
        if words[:2] == ["courses", "<int:course_id>"]:
            assert ALLOWED[rule] <= MEMBERS, pattern
            assert "student" not in ALLOWED[rule] or words[2] in STUDENTS_REACH_IN_COURSE, pattern
        if rule is Rule.STAFF and method != "GET":
            assert words[-3] in ASSISTANTS_CHANGE, pattern


def test_a_route_with_no_rule_is_refused_to_everybody(make_app):
    app = make_app()
    app.add_url_rule("/forgotten", view_func=lambda: "A secret")
    assert app.test_client().get("/forgotten").status_code == 403


def test_an_instructor_cannot_reach_another_courses_things_through_their_own(school, exam):
    course_id = school.outsider.member.course_id
    own = school.outsider.api.post(f"/api/v1/courses/{course_id}/assignments", json={"title": "Own"}).json["id"]
    assert school.outsider.browser
    before, fields = everything_stored(school), {"reason": "A sample reason", "reply": "A sample reply"}
    theirs = ("member_id", "question_id", "instance_id", "job_id", "change_id", "flag_id")
    for ids, foreign in (({}, ("assignment_id", *theirs)), ({"assignment_id": own}, theirs)):
        for _, method, pattern, address in routes(school.app, exam | ids | {"course_id": course_id}):
            if "course_id" in pattern and any(name in pattern for name in foreign):
                body = {"reply": fields["reply"]} if "flag_id" in pattern else {"reason": fields["reason"]}
                options = {"json" if pattern.startswith("/api/") else "data": body} if method != "GET" else {}
                status = send(school, "outsider", method, address, **options).status_code
                assert status == 404 or (status in (415, 422) and pattern.endswith(("sheets", "reprint"))), pattern
    assert everything_stored(school) == before


def test_no_form_is_taken_without_its_csrf_token_and_no_api_call_by_a_cookie(school, exam):
    people = {role: getattr(school, role).new_session() for role in ("instructor", "student", "admin")}
    before = everything_stored(school)
    for rule, method, pattern, address in routes(school.app, exam):
        is_api = pattern.startswith("/api/")
        if rule in (Rule.PRACTICE, Rule.PLATFORM) or (rule is Rule.PUBLIC if is_api else method == "GET"):
            continue
        client = school.app.test_client()
        client.set_cookie(browser_session.COOKIE, next(people[role] for role in people if role in ALLOWED[rule]))
        assert client.open(address, method=method).status_code in ((401, 404) if is_api else (403,)), pattern
    assert everything_stored(school) == before
    assert credentials.digest_of(people["admin"]) in str(before) and people["admin"] not in str(before)
