import pytest

from server.services.people import members
from server.services.people.members import Role
from tests.server.browsing import ON_SQLITE
from tests.server.samples import RIGHT, TIP
from tests.server.school import Person


def as_role(school, person, role):
    return Person(school.app, person.user, members.change(school.database, person.member.id, role=role))


def test_staff_throw_away_their_own_trial_and_nothing_else(school, teach):
    homework = school.assign()
    held = [school.begin(homework, each)[0] for each in (school.instructor, school.assistant, school.student)]
    for tie in held:
        school.graded.submit(tie, RIGHT)
    school.graded.flag(held[0], "A trial of flagging")

    teach("DELETE", f"/assignments/{homework.id}/trial", status=204)
    assert [school.instructor.api.get(f"/api/v1/instances/{tie}").status_code for tie in held] == [404, 200, 200]
    assert school.begin(homework, school.instructor) != held[:1]
    scores = [school.sitting(homework, each).score for each in (school.instructor, school.assistant, school.student)]
    assert scores == [0, 12, 12]


def test_a_trial_does_not_fix_the_questions(school, teach):
    homework = school.assign()
    path = f"/assignments/{homework.id}"
    for change in (("POST", f"{path}/questions", {"problem": TIP}, 201), ("PATCH", path, {"units": "us"})):
        school.begin(homework, school.assistant)
        assert teach("GET", path)["students_begun"] == 0
        teach(*change)
        assert school.sitting(homework, school.assistant).started_at is None


@pytest.mark.parametrize("first_role", [Role.STUDENT, Role.ASSISTANT])
def test_work_done_as_a_student_is_never_discarded_after_a_change_of_role(school, teach, first_role):
    homework, person = school.assign(), school.enrol(first_role)
    path, [tie] = f"/assignments/{homework.id}", school.begin(homework, person)
    person = as_role(school, person, Role.STUDENT)
    school.graded.submit(tie, RIGHT)
    person = as_role(school, person, Role.ASSISTANT)

    assert person.api.delete(f"{school.api_url}{path}/trial").status_code == 409
    teach("POST", f"{path}/questions", {"problem": TIP}, 409)
    teach("PATCH", path, {"units": "us"}, 409)
    assert school.sitting(homework, person).score == 12
    assert [entry.event.answers for entry in school.graded.get(tie)[1]] == [RIGHT]


def test_an_extension_given_to_a_student_outlives_their_trial_as_staff(school, teach):
    homework = school.assign()
    path = f"/assignments/{homework.id}"
    teach("PUT", f"{path}/students/{school.student.member.id}/extension", {"extra_attempts": 2})
    person = as_role(school, school.student, Role.ASSISTANT)
    school.begin(homework, person)
    assert person.api.delete(f"{school.api_url}{path}/trial").status_code == 204
    assert (school.sitting(homework).started_at, school.sitting(homework).extra_attempts) == (None, 2)


@ON_SQLITE
def test_the_page_offers_to_throw_a_trial_away_once_there_is_one(school, post):
    homework = school.assign()
    path = f"/assignments/{homework.id}"
    page = school.instructor.browser.get(school.url + path).text
    assert f'href="{school.url}/work/{homework.id}">View as student' in page
    assert "Throw away" not in page
    school.begin(homework, school.instructor)
    assert "Throw away" in school.instructor.browser.get(school.url + path).text
    assert "thrown away" in post(f"{path}/trial/discard")
    assert school.sitting(homework, school.instructor).started_at is None
