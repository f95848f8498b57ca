from server.services.people import courses, joining
from server.services.people.members import Role
from server.services.people.rate_limits import Limiter
from tests.server.people.visitors import Visitor, add, send_roster
from tests.server.samples import TIE
from tests.server.school import PASSWORD


def sign_up(client, code, login="newcomer@example.edu", name="Sample Newcomer"):
    return client.post("/api/v1/accounts", json={"join_code": code, "login": login, "name": name, "password": PASSWORD})


def test_a_teacher_creates_and_changes_a_course(school):
    api, body = school.instructor.api, {"code": "SOM102", "title": "<i>Beams</i>", "time_zone": "Asia/Kolkata"}
    assert school.student.api.post("/api/v1/courses", json=body).status_code == 403
    for fault in ({"code": " "}, {"title": "a\x00"}, {"title": "\ud800"}, {"time_zone": "../x"}, {"code": "x" * 41}):
        assert api.post("/api/v1/courses", json=body | fault).status_code == 422
    made = api.post("/api/v1/courses", json=body).json
    assert api.post("/api/v1/courses", json=body).status_code == 409
    changed = api.patch(f"/api/v1/courses/{made['id']}", json={"time_zone": "UTC"}).json
    assert changed == made | {"time_zone": "UTC"} == api.get("/api/v1/courses").json[0]
    assert "&lt;i&gt;Beams" in school.instructor.browser.get("/courses").text
    assert "join_code" not in school.student.api.get(school.api_url).json


def test_a_newcomer_joins_in_one_step_while_the_code_stands(app, client, school, row_counts):
    code, visitor = school.course.shown_join_code.lower(), Visitor(app)
    fields = {"code": code, "login": "new@example.edu", "name": "Sample New"}
    refused = visitor.post("/join", **fields, password="short")
    assert refused.status_code == 422 and 'value="Sample New"' in refused.text
    assert visitor.post("/join", **fields, password=PASSWORD).location == school.url
    assert visitor.post("/join", code=code).location == school.url and row_counts()["members"] == 2
    assert "Sign in" in sign_up(client, code, "new@example.edu").json["message"]
    assert sign_up(client, code, "lti:1").status_code == 422
    renewed = school.instructor.api.post(f"{school.api_url}/join-code").json["join_code"]
    assert [sign_up(client, each).status_code for each in (code, renewed)] == [422, 201]
    assert school.instructor.api.delete(f"{school.api_url}/join-code").json["join_code"] is None
    assert [sign_up(client, each, "late@example.edu").status_code for each in (renewed, "", "\x00")] == [422] * 3


def test_a_join_code_neither_claims_nor_doubles_someone_on_the_roster(client, school, row_counts):
    roster = "Student ID,First name,Last name,Email,Username\n1,Ann,Sample,ann@example.edu,\n2,Bö,Sample,,bo2\n"
    send_roster(school.instructor, roster)
    before, code = row_counts(), school.course.join_code
    for login, name in (
        ("ANN@example.edu", "X"),
        ("bo2", "X"),
        ("bo2@example.edu", "X"),
        ("b@example.org", "sample bo"),
    ):
        refused = sign_up(client, code, login, name)
        assert refused.status_code == 409 and "invitation link" in refused.json["message"]
    assert [row_counts()[table] for table in ("users", "members")] == [before["users"], before["members"]]
    add(school.outsider, "elsewhere@example.edu")
    assert sign_up(client, code, "elsewhere@example.edu").status_code == 409
    assert [sign_up(client, code, login, "Same Name").status_code for login in ("one", "two%")] == [201, 201]


def test_join_codes_cannot_be_tried_one_after_another(app, school):
    guesser = Limiter(school.database, "198.51.100.1")
    guesser.record((joining.WRONG_CODES, guesser.address), amount=joining.WRONG_CODES.most - 1)
    fields = {"login": "new@example.edu", "name": "Sample New", "password": PASSWORD}
    tries = [Visitor(app, "198.51.100.1").post("/join", code=c, **fields) for c in ("WRONG", school.course.join_code)]
    assert [response.status_code for response in tries] == [422, 429]
    assert Visitor(app).post("/join", code=school.course.join_code, **fields).status_code == 303


def test_removing_a_student_keeps_their_work(school, row_counts):
    (instance,), student, api = school.begin(school.assign()), school.student, school.instructor.api
    part = student.api.get(f"/api/v1/instances/{instance}").json["parts"][0]["name"]
    student.api.post(f"/api/v1/instances/{instance}/submissions", json={"answers": {part: "1"}})
    place = f"{school.api_url}/people/{student.member.id}"
    assert api.patch(place, json={"archived": True}).json["archived_at"]
    assert student.api.get(f"/api/v1/instances/{instance}").status_code == 404
    assert "removed" in student.api.post("/api/v1/join", json={"join_code": school.course.join_code}).json["message"]
    assert add(school.instructor, student.user.login) == place
    assert len(student.api.get(f"/api/v1/instances/{instance}").json["submissions"]) == 1
    assert api.post(f"{school.api_url}/people", json={"login": student.user.login}).status_code == 409
    api.patch(place, json={"archived": True})
    add(school.instructor, student.user.login, "assistant")
    assert student.api.get(school.api_url).status_code == 404


def test_a_course_keeps_an_instructor_who_can_come_in(school):
    api, own = school.instructor.api, f"{school.api_url}/people/{school.instructor.member.id}"
    add(school.instructor, "invited@example.edu", "instructor")
    assert [api.patch(own, json=body).status_code for body in ({"role": "student"}, {"archived": True})] == [409, 409]
    emptied = dict.fromkeys(("first_name", "last_name", "email"), "")
    assert [api.patch(own, json=body).status_code for body in (emptied, {"section": "\x00"})] == [422, 422]
    school.enrol(Role.INSTRUCTOR)
    left = school.instructor.browser.post(f"{own.removeprefix('/api/v1')}/archive", data={"archived": "yes"})
    assert left.location == "/courses" and api.get(school.api_url).status_code == 404


def test_an_administrator_takes_or_assigns_a_course_with_no_instructor(school):
    admin, course = school.admin, courses.start(school.database, "LONE", "Lone", "UTC", None)
    appointing = f"/api/v1/admin/courses/{course.id}/instructors"
    assert admin.api.get("/api/v1/admin/courses").json[0]["instructors"] == []
    assert admin.api.post(appointing, json={"user_id": school.student.user.id}).status_code == 409
    assert admin.api.post(appointing, json={"user_id": school.instructor.user.id}).status_code == 201
    admin.browser.post("/admin/instructors", data={"course": course.id, "teacher": admin.user.id})
    for person in (admin, school.instructor):
        assert person.api.get(f"/api/v1/courses/{course.id}").json["role"] == "instructor"


def test_an_administrator_closes_practice_and_cannot_leave_the_site_without_one(client, school):
    api, own = school.admin.api, f"/api/v1/admin/teachers/{school.admin.user.id}"
    api.patch("/api/v1/admin/settings", json={"public_practice": False})
    assert (client.get("/").status_code, school.student.browser.get("/").status_code) == (303, 200)
    assert client.post("/api/v1/practice", json={"problem": TIE}).status_code == 401
    school.admin.browser.post("/admin/practice", data={"public": "yes"})
    assert client.get("/").status_code == 200
    api.post("/api/v1/admin/teachers", json={"login": "invited@example.edu", "is_admin": True})
    assert api.put(own, json={"may_teach": True, "is_admin": False}).status_code == 409
    api.put(f"/api/v1/admin/teachers/{school.instructor.user.id}", json={"may_teach": True, "is_admin": True})
    assert api.put(own, json={"may_teach": True, "is_admin": False}).json["is_admin"] is False
