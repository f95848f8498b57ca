from server.services.lti import doubles
from server.services.marks import gradebook, overrides
from server.services.people import rosters
from tests.server.samples import RIGHT


def rows(school):
    found = gradebook.read(school.database, school.course.id).rows
    return [(row.student.id, [cell.points for cell in row.cells]) for row in found]


def test_a_student_from_a_roster_and_from_the_lms_is_shown_and_merged_with_all_their_work(campus, school):
    first, second, listed = school.assign(), school.assign(title="Homework 2"), school.student
    (id,) = school.begin(first, listed)
    school.graded.submit(id, RIGHT)
    launched = campus.student(first, email=listed.user.login.upper(), name="Sample Nickname")
    overrides.set_points(school.database, school.instructor.member, second.id, launched.member.id, 5, "On paper")
    pair = {"launched_id": launched.member.id, "listed_id": listed.member.id}
    assert school.assistant.api.get(f"{school.api_url}/lms/doubles").json == [pair | {"shared": ["email address"]}]
    assert "may be here twice" in school.instructor.browser.get(f"{school.url}/lms").text
    assert (len(rows(school)), campus.report()["unlaunched"], campus.send()) == (2, 1, {})

    merged = school.instructor.browser.post(f"{school.url}/lms/merges", data=pair)
    assert (merged.status_code, rows(school)) == (303, [(launched.member.id, [12, 5])])
    assert (campus.member().name, campus.member().email) == (listed.member.name, listed.user.login)
    assert campus.send() == {("1", "s1"): (12, 12)}
    assert campus.signed_in(campus.launch().browser) == launched.user != listed.user
    assert listed.api.get(f"{school.api_url}/work").status_code == 404
    assert [person.api.get(f"/api/v1/instances/{id}").status_code for person in (launched, listed)] == [200, 404]


def test_a_merge_that_would_lose_work_or_reach_outside_the_class_changes_nothing(campus, school):
    homework = school.assign()
    one, two = campus.student(homework), campus.student(homework, "s2")
    for person in (two, school.classmate):
        school.begin(homework, person)

    def merge(*pairs):
        body = [{"launched_id": a.member.id, "listed_id": b.member.id} for a, b in pairs]
        return school.instructor.api.post(f"{school.api_url}/lms/merges", json={"pairs": body})

    clash = merge((one, school.student), (two, school.classmate))
    assert (clash.status_code, "Homework 1 in both places" in clash.json["message"]) == (409, True)
    for pairs in ([(one, two)], [(one, school.assistant)], [(one, school.outsider)], [(one, school.student)] * 2, []):
        assert merge(*pairs).status_code == 422
    assert school.instructor.browser.post(f"{school.url}/lms/merges", data={"pair": "1 x"}).status_code == 422
    assert len(rows(school)) == 4


def test_importing_a_roster_after_a_launch_or_a_merge_adds_no_second_row(campus, school):
    def import_rows(*lines):
        text = "\n".join(["First name,Last name,ID number,Email address", *lines])
        rosters.apply(school.database, school.course.id, rosters.read(text.encode(), "class.csv", {}))

    first, second = "Sample,S1,001,s1@example.edu", "Sample,S2,002,s2@example.edu"
    import_rows(first)
    for subject in ("s1", "s2"):
        campus.launch(subject, email=f"{subject}@example.edu")
    [double] = doubles.find(school.database, school.course.id).likely
    doubles.merge(school.database, school.course.id, [(double.launched.id, double.listed.id)])
    import_rows(first, second)
    assert [member_id for member_id, _ in rows(school)] == [campus.member("s1").id, campus.member("s2").id]
    assert [campus.member(subject).student_id for subject in ("s1", "s2")] == ["001", "002"]
