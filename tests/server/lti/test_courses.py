from server.services.building import assignments
from server.services.building.assignments import assignments_of
from server.services.lti import platforms
from server.services.people import courses, members
from server.services.people.members import Role
from tests.server.browsing import ON_SQLITE
from tests.server.lti.campus import field, words
from tests.server.lti.lms import CLAIM, INSTRUCTOR, LEARNER, MEMBERSHIP
from tests.server.school import PASSWORD, wait

NEW = {"how": "new", "code": "MECH", "title": "Mechanics", "time_zone": "Europe/Oslo"}
ASSISTANT = [INSTRUCTOR, f"{MEMBERSHIP}/Instructor#TeachingAssistant"]
INSTITUTION = "http://purl.imsglobal.org/vocab/lis/v2/institution/person"


def test_a_student_who_comes_first_waits_until_an_instructor_makes_the_course(unlinked, row_counts):
    users = row_counts()["users"]
    for roles in ([LEARNER], ASSISTANT):
        early = unlinked.launch("s1", roles)
        assert "has not set this course up" in early.text and unlinked.signed_in(early.browser) is None
    assert row_counts()["users"] == users
    launched = unlinked.teach(graded=False)
    taken = unlinked.post(launched, "course", **NEW | {"code": "SOM101"})
    assert (taken.status_code, "SOM101 already" in taken.text) == (409, True)
    made = unlinked.post(launched, "course", **NEW)
    [(course, member)] = courses.courses_of(unlinked.database, unlinked.signed_in(launched.browser))
    assert (course.code, course.time_zone, course.join_code, member.role) == ("MECH", "Europe/Oslo", None, "instructor")
    assert made.location == unlinked.launch(graded=False).location == f"/courses/{course.id}"
    assert unlinked.post(launched, "course", **NEW).location == made.location


@ON_SQLITE
def test_a_matching_email_or_another_platforms_sub_gives_nobody_an_account(campus, school, lms):
    others = (school.admin.user, school.instructor.user, school.student.user)
    for number, user in enumerate(others):
        newcomer = campus.signed_in(campus.launch(f"x{number}", email=user.login, name=user.name).browser)
        assert newcomer.id not in [each.id for each in others] and not newcomer.may_teach
    platforms.register(campus.database, **lms.details | {"client_id": "second"})
    lms.registration.set_client_id("second")
    launched = campus.teach()
    assert launched.location.endswith("/course") and campus.signed_in(launched.browser).id != school.instructor.user.id


def test_linking_a_course_takes_the_password_of_its_instructor(unlinked, school):
    launched, theirs = unlinked.teach(email=school.instructor.user.login), school.course.id
    for how in ("existing", "copy"):
        assert "a course that you teach" in unlinked.post(launched, "course", how=how, course_id=theirs).text
    wrong = unlinked.post(launched, "account", login=school.instructor.user.login, password="another password")
    assert (wrong.status_code, "not the password" in wrong.text) == (422, True)
    assert unlinked.post(launched, "account", login=school.student.user.login, password=PASSWORD).status_code == 409
    assert unlinked.signed_in(launched.browser).is_from_lms
    assert school.instructor.browser.get(launched.location).status_code == 404
    unlinked.link()
    assert unlinked.signed_in(launched.browser) is None
    assert unlinked.signed_in(unlinked.teach().browser) == school.instructor.user


@ON_SQLITE
def test_connecting_an_account_brings_the_launchs_courses_along(unlinked, school):
    unlinked.post(unlinked.teach(context="first"), "course", **NEW)
    unlinked.link()
    assert [course.code for course, _ in courses.courses_of(school.database, school.instructor.user)] == [
        "MECH",
        "SOM101",
    ]


@ON_SQLITE
def test_roles_come_from_the_course_and_not_the_institution(campus):
    cases = [
        ([INSTRUCTOR], "instructor"),
        (["Instructor"], "instructor"),
        (ASSISTANT, "assistant"),
        ([*ASSISTANT, f"{MEMBERSHIP}/Instructor#PrimaryInstructor"], "instructor"),
        ([LEARNER, f"{INSTITUTION}#Instructor", f"{INSTITUTION}#Administrator"], "student"),
    ]
    for number, (roles, role) in enumerate(cases):
        campus.launch(f"p{number}", roles)
        assert campus.member(f"p{number}").role == role
    for roles in ([], [f"{INSTITUTION}#Instructor"], [f"{MEMBERSHIP}#Mentor"]):
        assert campus.launch("visitor", roles).status_code == 403


def test_a_role_follows_a_change_in_the_lms_and_a_removed_member_stays_removed(campus, school):
    campus.launch()
    members.change(school.database, campus.member().id, role=Role.ASSISTANT)
    campus.launch()
    assert campus.member().role == "assistant"
    campus.launch("t1", [LEARNER])
    assert campus.member("t1").role == "instructor"
    as_instructor = campus.launch("s1", [INSTRUCTOR])
    assert campus.member().role == "instructor"
    campus.launch()
    assert as_instructor.browser.get(as_instructor.location).status_code == 404
    assert campus.member().role == "student"
    members.change(school.database, campus.member().id, archived=True)
    for roles in ([LEARNER], [INSTRUCTOR]):
        refused = campus.launch("s1", roles)
        assert "You were removed" in refused.text and campus.signed_in(refused.browser) is None


@ON_SQLITE
def test_a_name_that_was_withheld_is_taken_once_it_is_shared(campus):
    campus.launch(name=None)
    assert campus.member().name == "LMS user s1"
    campus.launch(
        claims={"given_name": "Sample", "family_name": "van Student", CLAIM + "lis": {"person_sourcedid": "007"}}
    )
    assert (campus.member().last_name, campus.member().student_id) == ("van Student", "007")


@ON_SQLITE
def test_an_instructor_picks_an_assignment_by_deep_linking(campus, school, lms):
    homework, launched = school.assign(title="Bars & <beams>"), campus.teach(link=None)
    assert "Bars &amp; &lt;beams&gt;" in launched.browser.get(launched.location).text
    page = campus.post(launched, "assignment", assignment_id=homework.id)
    assert f"form-action 'self' {lms.address};" in page.headers["Content-Security-Policy"]
    lms.take_deep_link(field(page, "JWT"))
    link = {"type": "ltiResourceLink", "title": homework.title, "url": "http://localhost/lti/launch"}
    graded = {
        "custom": {"flexure_assignment": str(homework.id)},
        "lineItem": {"label": homework.title, "scoreMaximum": 12},
    }
    lms.take_deep_link(field(campus.post(launched, "assignment", assignment_id=""), "JWT"))
    assert lms.items == [link | graded, link | {"title": "Flexure"}]
    other_course_id = school.outsider.member.course_id
    with school.database.writing() as connection:
        foreign = assignments.create(connection, other_course_id, "Theirs")
    assert campus.post(launched, "assignment", assignment_id=foreign.id).status_code == 404
    for roles in ([LEARNER], ASSISTANT):
        assert "Only the course's instructors" in words(campus.launch("s1", roles, link=None))
    wait(hours=3)
    assert "That launch is over" in launched.browser.get(launched.location).text


def test_a_link_that_names_no_assignment_opens_the_course_until_an_instructor_picks_one(campus, school):
    first, second = school.assign(), school.assign(title="Homework 2")
    assert campus.launch().location == school.url
    assert campus.post(campus.teach(), "assignment", assignment_id=first.id).location.endswith(
        f"/assignments/{first.id}"
    )
    assert campus.launch().location == f"{school.url}/work/{first.id}"
    assert campus.launch(assignment=second.id).location == f"{school.url}/work/{second.id}"
    campus.post(campus.teach(link="2"), "assignment", assignment_id="")
    assert campus.teach(link="2").location == school.url
    assignments.change(school.database, second.id, published=False)
    assert "has not published this assignment" in campus.launch(assignment=second.id).text


def test_a_copied_lms_course_opens_the_copies_and_never_the_old_assignments(campus, school):
    old = school.assign()
    copied = {"context": "next-term", "link": "9", "assignment": old.id}
    assert "has not set this course up" in campus.launch(**copied).text
    launched = campus.teach(**copied)
    assert "Copy the course that this link came from" in launched.browser.get(launched.location).text
    made = campus.post(launched, "course", how="copy", course_id=school.course.id, copy_code="NEXT", shift_days=364)
    course = courses.courses_of(school.database, school.instructor.user)[0][0]
    with school.database.reading() as connection:
        [new] = assignments_of(connection, course.id)
    assert (made.location, (new.due_at - old.due_at).days) == (f"/courses/{course.id}/assignments/{new.id}", 364)
    assignments.change(school.database, new.id, published=True, title="Renamed")
    student = campus.launch(**copied)
    assert student.location == f"/courses/{course.id}/work/{new.id}"
    assert student.browser.get(f"{school.url}/work/{old.id}").status_code == 404
    assert campus.launch(**copied | {"link": "10"}).location == f"/courses/{course.id}"
    assert campus.teach(**copied | {"link": "10"}).location.endswith("/assignment")


def test_unlinking_keeps_people_and_is_only_for_the_courses_instructor(campus, school):
    campus.student(school.assign())
    [context] = campus.report()["contexts"]
    theirs = f"/api/v1/courses/{school.outsider.member.course_id}/lms"
    assert school.outsider.api.delete(f"{theirs}/contexts/{context['id']}").status_code == 404
    link_id = context["links"][0]["id"]
    assert school.outsider.api.patch(f"{theirs}/links/{link_id}", json={"assignment_id": None}).status_code == 404
    assert school.outsider.api.post(f"{theirs}/resend", json={"link_id": link_id}).status_code == 404
    assert school.instructor.browser.post(f"{school.url}/lms/contexts/{context['id']}/unlink").status_code == 303
    assert "has not set this course up" in campus.launch().text
    assert campus.member().is_in and campus.report()["contexts"] == []
