from server import clock
from server.context import services
from server.services import sample_course
from server.services.people import accounts
from server.services.people.members import Role
from tests.server.school import Person


def test_every_page_of_the_sample_course_has_something_to_show(app):
    database = services(app).database
    sign_ins = sample_course.install(database)
    assert clock.now() != clock.now()
    with database.reading() as connection:
        users = {role: accounts.find_user(connection, login) for role, login in sign_ins.logins.items()}
    instructor, student = Person(app, users[Role.INSTRUCTOR]), Person(app, users[Role.STUDENT])

    def get(path, person=instructor):
        response = person.api.get(f"/api/v1/courses/1/{path}")
        assert response.status_code == 200, path
        return response.json

    book, review = get("gradebook"), get("review")
    standings = {cell["standing"] for row in book["students"] for cell in row["scores"]}
    assert standings == {"not-begun", "missed", "open", "closed", "overridden"}
    assert review["unread"] and [bool(flag["reply"]) for flag in review["flags"]] == [True, False]
    homework, quiz, midterm, current, coming = (f"assignments/{each['id']}" for each in book["assignments"])
    assert all(get(f"{path}/results")["mistakes"] for path in (homework, quiz, midterm, current))
    assert len(get(f"{homework}/changes")) == 2 and get(f"{homework}/changes")[1]["moves"]
    assert {job["state"] for job in get(f"{midterm}/jobs")} == {"done"}

    pages = ["gradebook", "review", "people", "assignments", f"{homework}/students/{book['students'][0]['member_id']}"]
    pages += [f"{path}/{page}" for path in (midterm, coming) for page in ("results", "regrade", "papers", "students")]
    pages += [f"{midterm}/jobs/{job['id']}" for job in get(f"{midterm}/jobs")]
    for page in pages:
        assert instructor.browser.get(f"/courses/1/{page}").status_code == 200, page
    shown = student.browser.get("/courses/1/work").text
    assert all(each["title"] in shown for each in book["assignments"])
    assert "what I got wrong" in student.browser.get("/courses/1/progress").text
    assert student.api.post(f"/api/v1/courses/1/work/{book['assignments'][-1]['id']}/start").status_code == 200
