from datetime import UTC, datetime

from sqlalchemy import update

from server.scoring.policy import PartRule, rules_to_dict
from server.services.people.members import Role
from server.services.work.sittings import questions_of
from server.storage.course_tables import questions
from tests.server.samples import RIGHT, SPAN, TIE, TIP


def copied(school, teach, days):
    made = teach("POST", "/copy", {"code": f"NEXT{days}", "shift_days": days}, 201)
    path = f"/api/v1/courses/{made['id']}/assignments"
    return [school.instructor.api.get(f"{path}/{each['id']}").json for each in school.instructor.api.get(path).json]


def test_a_copy_has_the_assignments_unpublished_and_no_people_or_work(school, teach, row_counts):
    homework = school.assign(TIE, [TIP, SPAN], attempts=2, late_days=1)
    school.graded.submit(school.begin(homework)[0], RIGHT)
    teach("DELETE", f"/assignments/{school.assign(title='Dropped').id}")
    old, before = teach("PATCH", f"/assignments/{homework.id}", {"released": True}), row_counts()

    [new] = copied(school, teach, 364)
    assert {name for name in old if old[name] != new[name]} == {
        *("id", "due_at", "published", "released", "state", "students_begun", "questions")
    }
    assert [each | {"id": 0} for each in new["questions"]] == [each | {"id": 0} for each in old["questions"]]
    grown = {name: count - before[name] for name, count in row_counts().items() if count != before[name]}
    assert grown == {"courses": 1, "members": 1, "assignments": 1, "questions": 2}
    assert teach("GET", f"/assignments/{homework.id}") == old


def test_dates_keep_their_time_of_day_across_both_clock_changes(school, teach):
    school.assign(opens_at=datetime(2027, 3, 21, 1, 30, tzinfo=UTC), due_at=datetime(2027, 4, 4, 16, tzinfo=UTC))
    for days, opens_at, due_at in [
        (7, "03-28T01:30", "04-11T16:00"),
        (14, "04-04T00:30", "04-18T16:00"),
        (224, "10-31T01:30", "11-14T17:00"),
        (-14, "03-07T01:30", "03-21T17:00"),
    ]:
        [new] = copied(school, teach, days)
        assert (new["opens_at"], new["due_at"]) == (f"2027-{opens_at}:00+00:00", f"2027-{due_at}:00+00:00")


def test_a_copy_keeps_tolerances_and_accepted_answers_but_voids_nothing(school, teach):
    school.assign()
    with school.database.writing() as connection:
        rules = {TIE: {"area": PartRule("5%", ("2 b b",), void=True), "state": PartRule(void=True)}}
        connection.execute(update(questions).values(rules=rules_to_dict(rules)))
    [new] = copied(school, teach, 0)
    with school.database.reading() as connection:
        assert questions_of(connection, new["id"])[0].rules == {TIE: {"area": PartRule("5%", ("2 b b",))}}


def test_a_refused_copy_leaves_nothing(school, teach, row_counts):
    school.assign(due_at=datetime(2190, 1, 1, tzinfo=UTC))
    guest = school.enrol(Role.INSTRUCTOR)
    assert guest.api.post(f"{school.api_url}/copy", json={"code": "X", "shift_days": 0}).status_code == 403
    assert guest.browser.post(f"{school.url}/copy", data={"code": "X"}).status_code == 403
    assert "already" in teach("POST", "/copy", {"code": "SOM101", "shift_days": 0}, 409)["message"]
    assert "2190-01-01" in teach("POST", "/copy", {"code": "X", "shift_days": 9000}, 422)["message"]
    assert (row_counts()["courses"], row_counts()["assignments"]) == (1, 1)


def test_the_page_moves_the_first_date_to_the_one_given(school, post):
    school.assign()
    assert "new first date" in post("/copy", 422, code="X", title="Next", first_date="soon")
    assert "between the years" in post("/copy", 422, code="X", title="Next", first_date="1990-01-01")
    assert "at most" in post("/copy", 422, code="X", title="Next", first_date="9999-12-31")
    page = post("/copy", code="X", title="Next", first_date="2027-09-27")
    assert "X · Next" in page
    assert "Due Mon 27 Sep 2027, 09:00 BST" in page
