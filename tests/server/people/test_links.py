import csv
import io
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

from sqlalchemy import insert

from server.context import services
from server.services.people import accounts, links, members
from server.services.people.members import Role
from server.storage.lti_tables import lti_identities, lti_platforms
from tests.server.people.visitors import NEW_PASSWORD, Visitor, add, api_of, bearer, invite, path_of, send_roster, use
from tests.server.school import PASSWORD, Person, wait

NEWCOMER = "newcomer@example.edu"


def place_of(school, person):
    return f"{school.api_url}/people/{person.member.id}"


def reset(teacher, place):
    return teacher.api.post(f"{place}/link", json={"reset": True})


def test_there_is_one_first_administrator_however_many_links_are_used_at_once(app, client):
    database = services(app).database
    paths = [links.first_admin_link(database) for _ in range(4)]
    assert use(app, paths[0], login="admin", name="").status_code == 422
    assert use(app, paths[0], "short", login="admin", name="Sample Admin").status_code == 422
    with ThreadPoolExecutor(4) as pool:
        used = list(pool.map(lambda n: use(app, paths[n], login=f"admin{n}", name="Sample Admin"), range(4)))
    assert sorted(response.status_code for response in used) == [201, 404, 404, 404]
    winner = bearer(min(used, key=lambda response: response.status_code))
    assert len(client.get("/api/v1/admin/teachers", headers=winner).json) == 1
    assert links.first_admin_link(database) is None


def test_an_invitation_works_once_and_looking_does_not_use_it(app, client, school):
    path = invite(school.instructor, NEWCOMER)
    assert NEWCOMER in client.get(path).text and client.get(path).headers["Cache-Control"] == "no-store"
    assert client.get(f"/api/v1{path}").json["sets_password"]
    with ThreadPoolExecutor(3) as pool:
        used = sorted(pool.map(lambda _: use(app, path), range(3)), key=lambda response: response.status_code)
    assert [response.status_code for response in used] == [201, 404, 404]
    assert client.get(school.api_url, headers=bearer(used[0])).json["role"] == "student"


def test_a_reset_ends_sessions_and_a_link_dies_with_its_reason(app, school):
    teacher, place = school.instructor, place_of(school, school.student)
    assert school.student.api.get(school.api_url).status_code == 200
    replaced, latest = path_of(reset(teacher, place)), path_of(reset(teacher, place))
    assert [use(app, path).status_code for path in (replaced, latest, latest)] == [404, 201, 404]
    assert school.student.api.get(school.api_url).status_code == 401
    expired = path_of(reset(teacher, place))
    wait(days=7)
    assert use(app, expired).status_code == 404
    colleague = school.enrol(Role.INSTRUCTOR)
    orphaned = path_of(reset(colleague, place))
    teacher.api.patch(place_of(school, colleague), json={"role": "assistant"})
    assert use(app, orphaned).status_code == 404
    removed = path_of(reset(teacher, place))
    teacher.api.patch(place, json={"archived": True})
    assert (use(app, removed).status_code, reset(teacher, place).status_code) == (404, 409)


def test_adding_someone_to_ones_own_course_gives_no_hold_on_their_account(app, school):
    thief, former = school.outsider, school.classmate
    school.instructor.api.patch(place_of(school, former), json={"archived": True})
    for victim in (school.admin, school.instructor, school.assistant, school.student, former):
        place = add(thief, victim.user.login)
        assert "only an administrator" in reset(thief, place).json["message"]
        invitation = thief.api.post(f"{place}/link", json={})
        assert invitation.status_code == 409 or use(app, path_of(invitation)).status_code == 422
        assert Visitor(app).sign_in(victim.user.login).status_code == 303
    unclaimed = school.admin.api.post("/api/v1/admin/teachers", json={"login": NEWCOMER}).json["account"]
    assert thief.api.post(f"{add(thief, unclaimed['login'])}/link", json={}).status_code == 409
    assert reset(school.instructor, place_of(school, school.enrol(Role.INSTRUCTOR))).status_code == 409
    assert reset(school.instructor, place_of(school, school.student)).status_code == 201


def test_nobody_gets_a_password_for_an_account_from_an_lms(school):
    with school.database.writing() as connection:
        user = accounts.make_user(connection, f"{accounts.LTI_PREFIX}1", "Sample Launched")
        member = members.enrol(connection, school.course.id, user.id, Role.STUDENT, members.person_named("A B", "ab"))
    by_admin = school.admin.api.post("/api/v1/admin/links", json={"login": user.login})
    for refused in (by_admin, reset(school.instructor, place_of(school, Person(school.app, user, member)))):
        assert refused.status_code == 409 and "from the LMS" in refused.json["message"]
    assert school.outsider.api.post(f"{api_of(school.outsider)}/people", json={"login": user.login}).status_code == 422


def test_a_former_teacher_who_still_launches_from_an_lms_is_beyond_an_instructor(school):
    user = school.student.user
    urls = dict.fromkeys(("issuer", "auth_url", "token_url", "jwks_url"), "http://127.0.0.1:9")
    rest = {"name": "Sample", "client_id": "1", "token_audience": "", "deployment_ids": [], "other_origins": []}
    with school.database.writing() as connection:
        platform = connection.scalar(
            insert(lti_platforms).returning(lti_platforms.c.id), urls | rest | {"enabled": False}
        )
        connection.execute(insert(lti_identities).values(platform_id=platform, subject="1", user_id=user.id))
    assert "from the LMS" in reset(school.instructor, place_of(school, school.student)).json["message"]


def test_an_account_taken_early_does_not_follow_its_owner_into_another_course(app, client, school):
    thief = bearer(use(app, invite(school.outsider, NEWCOMER)))
    assignment = school.assign()
    (instance,) = school.begin(assignment)
    add(school.instructor, NEWCOMER, "assistant")
    for path in (school.api_url, f"{school.api_url}/people", f"/api/v1/instances/{instance}"):
        assert client.get(path, headers=thief).status_code == 404
    listed = client.get("/api/v1/courses", headers=thief).json
    assert [(course["waiting"], "join_code" in course) for course in listed] == [(False, False), (True, False)]
    assert client.post("/api/v1/join", json={"join_code": school.course.join_code}, headers=thief).status_code == 409
    owner = bearer(use(app, path_of(school.admin.api.post("/api/v1/admin/links", json={"login": NEWCOMER})), PASSWORD))
    assert [client.get(school.api_url, headers=each).status_code for each in (thief, owner)] == [401, 200]


def test_a_link_that_is_kept_back_does_not_open_a_course_joined_since(app, school):
    kept = invite(school.outsider, NEWCOMER)
    kept_reset = path_of(reset(school.outsider, add(school.outsider, "second@example.edu")))
    for login in (NEWCOMER, "second@example.edu"):
        assert use(app, invite(school.instructor, login), PASSWORD).status_code == 201
    assert (use(app, kept).status_code, use(app, kept_reset).status_code) == (422, 404)
    place = place_of(school, school.student)
    kept_reset = path_of(reset(school.instructor, place))
    school.student.api.post(
        "/api/v1/join", json={"join_code": school.outsider.api.get(api_of(school.outsider)).json["join_code"]}
    )
    assert use(app, kept_reset).status_code == 404


def test_a_student_on_two_rosters_needs_no_administrator(app, client, school):
    first, second = invite(school.instructor, NEWCOMER), invite(school.outsider, NEWCOMER)
    student = bearer(use(app, first))
    assert client.get(api_of(school.outsider), headers=student).status_code == 404
    assert Visitor(app).post(second, password=NEW_PASSWORD).status_code == 303
    assert [client.get(path, headers=student).status_code for path in (school.api_url, api_of(school.outsider))] == [
        200
    ] * 2


def test_making_a_teacher_of_an_account_ends_its_password_unless_it_is_kept(app, client, school):
    thief, kept = bearer(use(app, invite(school.outsider, NEWCOMER))), invite(school.outsider, "second@example.edu")
    added = school.admin.api.post("/api/v1/admin/teachers", json={"login": NEWCOMER, "is_admin": True}).json
    assert client.get("/api/v1/account", headers=thief).status_code == 401
    assert Visitor(app).sign_in(NEWCOMER, NEW_PASSWORD).status_code == 401
    assert client.get("/api/v1/account", headers=bearer(use(app, urlsplit(added["link"]["url"]).path))).json["is_admin"]
    school.admin.api.post("/api/v1/admin/teachers", json={"login": "second@example.edu"})
    assert use(app, kept).status_code == 404
    body = {"login": school.assistant.user.login, "keep_password": True}
    assert school.admin.api.post("/api/v1/admin/teachers", json=body).json["link"] is None
    assert school.assistant.api.post("/api/v1/courses", json={"code": "NEW", "title": "New"}).status_code == 201


def test_a_second_mail_merge_leaves_the_first_working(app, school):
    app.config["PUBLIC_URL"] = "https://flexure.example.edu"
    school.enrol()
    send_roster(school.instructor, "Last name,Email\n=1+1,a@example.edu\nSample,b@example.edu\n")
    files = [school.instructor.browser.post(f"{school.url}/invitations").data.decode("utf-8-sig") for _ in range(2)]
    first, second = (list(csv.DictReader(io.StringIO(file))) for file in files)
    assert [(row["last_name"], row["login"]) for row in first] == [
        ("'=1+1", "a@example.edu"),
        ("Sample", "b@example.edu"),
    ]
    paths = [row["link"].removeprefix("https://flexure.example.edu") for row in (first[0], second[0])]
    assert [use(app, path).status_code for path in paths] == [201, 404]
    assert [link["login"] for link in school.instructor.api.post(f"{school.api_url}/invitations").json] == [
        "b@example.edu"
    ]


def test_correcting_an_address_ends_the_invitation_that_went_astray(app, school):
    place = add(school.instructor, "typo@example.edu")
    astray = path_of(school.instructor.api.post(f"{place}/link", json={}))
    assert school.instructor.api.patch(place, json={"email": NEWCOMER}).json["login"] == NEWCOMER
    assert use(app, astray).status_code == 404
    assert use(app, path_of(school.instructor.api.post(f"{place}/link", json={}))).status_code == 201
    assert school.instructor.api.patch(place, json={"email": school.admin.user.login}).json["login"] == NEWCOMER
