import csv
from datetime import timedelta
from io import BytesIO, StringIO

import pytest
from openpyxl import load_workbook

from bank.tables.people import Student
from server.services.building import assignments
from server.services.people import accounts, members
from server.services.people.members import Role
from tests.server.browsing import ON_SQLITE
from tests.server.marks.support import Desk
from tests.server.queries import counted_queries
from tests.server.samples import RIGHT, TIE
from tests.server.school import DUE, Person, wait

CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (77)\n    Points Possible,,,,,12\n"


def book(school):
    return school.instructor.api.get(f"{school.api_url}/gradebook").json


def cells(school):
    return [[(cell["points"], cell["standing"]) for cell in row["scores"]] for row in book(school)["students"]]


def export(school, form, **query):
    return school.assistant.api.get(f"{school.api_url}/gradebook/export", query_string={"format": form} | query)


def enrol(school, person):
    with school.database.writing() as connection:
        user = accounts.make_user(connection, person.email, person.name)
        return Person(school.app, user, members.enrol(connection, school.course.id, user.id, Role.STUDENT, person))


@pytest.fixture
def marked(school, desk):
    person = enrol(school, Student("0042", "Échantillon", "Zoë", "zoe@example.edu", "zoe", "A"))
    desk.answer(person, area="1369")


def test_each_cell_follows_the_students_standing(school, desk):
    exam = Desk(school, school.assign(title="Quiz", kind="exam"))
    desk.answer(area="1369")
    exam.answer(**RIGHT)
    desk.answer(school.instructor, **RIGHT)
    assert school.classmate
    assert cells(school) == [[(4, "open"), (None, "open")], [(None, "not-begun")] * 2]
    wait(days=8)
    exam.override("total", school.classmate, points=5)
    assert cells(school) == [[(4, "closed"), (12, "closed")], [(0, "missed"), (5, "overridden")]]
    assert [row["total"] for row in book(school)["students"]] == [16, 5]
    assert [(each["out_of"], each["mean"]) for each in book(school)["assignments"]] == [(12, 2), (12, 8.5)]


@ON_SQLITE
def test_work_with_an_extension_is_not_missed_until_that_ends(school, desk):
    assignments.extend(school.database, desk.assignment.id, school.student.member.id, extended_to=DUE + timedelta(2))
    wait(days=8)
    assert cells(school) == [[(None, "not-begun")]]
    wait(days=1)
    assert cells(school) == [[(0, "missed")]]


@ON_SQLITE
def test_removed_students_and_assignments_are_left_out_and_come_back(school, desk):
    desk.answer(area="1369")
    before = book(school)
    members.change(school.database, school.student.member.id, archived=True)
    assignments.change(school.database, desk.assignment.id, archived=True)
    assert book(school) == {"assignments": [], "students": [], "out_of": 0}
    assert desk.work()["score"] == 4
    members.change(school.database, school.student.member.id, archived=False)
    assignments.change(school.database, desk.assignment.id, archived=False)
    assert book(school) == before


def test_queries_do_not_grow_with_the_class_or_the_course(school, desk):
    def queries():
        counts = []
        for client, url in ((school.instructor.browser, school.url), (school.instructor.api, school.api_url)):
            client.get(f"{url}/gradebook")
            with counted_queries() as made:
                assert client.get(f"{url}/gradebook").status_code == 200
            counts.append(len(made))
        return counts

    desk.answer(**RIGHT)
    few, second = queries(), Desk(school, school.assign(title="Homework 2"))
    for person in [school.enrol() for _ in range(4)]:
        desk.answer(person, **RIGHT)
        second.answer(person, area="1")
    assert queries() == few


@ON_SQLITE
def test_each_export_has_its_systems_shape(school, marked):
    expected = {
        "csv": "\ufeffstudent_id,last_name,first_name,email,username,section,Homework 1 (out of 12),Total (out of 12)\n"
        "0042,Échantillon,Zoë,zoe@example.edu,zoe,A,4.0,4.0\n",
        "canvas": "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1\n    Points Possible,,,,,12.00\n"
        '"Échantillon, Zoë",,0042,zoe,A,4.00\n',
        "moodle": "ID number,Email address,Homework 1\n0042,zoe@example.edu,4.00\n",
        "blackboard": '\ufeff"Last Name","First Name","Username","Homework 1 [Total Pts: 12 Score]"\n'
        '"Échantillon","Zoë","zoe","4.00"\n',
    }
    assert {form: export(school, form).text.replace("\r\n", "\n") for form in expected} == expected
    workbook = export(school, "xlsx")
    assert workbook.headers["Content-Disposition"] == "attachment; filename=gradebook.xlsx"
    rows = list(load_workbook(BytesIO(workbook.data)).active.values)
    assert rows[1] == ("0042", "Échantillon", "Zoë", "zoe@example.edu", "zoe", "A", 4, 4)


@ON_SQLITE
def test_an_export_is_fitted_to_the_lms_own_file(school, marked):
    def fitted(text, form="canvas"):
        data = {"format": form, "file": (BytesIO(text.encode()), "grades.csv")}
        return school.instructor.api.post(f"{school.api_url}/gradebook/export", data=data)

    lines = fitted(CANVAS + '"Échantillon, Zoë",501,0042,zoe,B,\n').text.splitlines()
    assert lines[0].endswith("Homework 1 (77)") and lines[2] == '"Échantillon, Zoë",501,0042,zoe,B,4.00'
    for refused, words in (
        (fitted(CANVAS + '"Sample, Other",502,0043,other,B,\n'), "Zoë Échantillon"),
        (fitted("\0\1\2"), "The file from Canvas"),
        (fitted(""), "empty"),
        (fitted(CANVAS, "csv"), "Choose the LMS"),
        (export(school, "pdf"), "format"),
    ):
        assert refused.status_code == 422 and words in refused.json["message"]


@ON_SQLITE
def test_titles_and_names_stay_text_and_columns_stay_apart(school):
    made = [school.assign(TIE, title=title) for title in ("=1+1", "=1+1", "=1+1 no. 2")]
    enrol(school, Student("1", "@SUM(A1)", "<b>", "sample@example.edu"))
    headings, _ = csv.reader(StringIO(export(school, "moodle").text))
    assert headings[2:] == ["'=1+1", "'=1+1 no. 2", "'=1+1 no. 2 no. 2"]
    assert "'@SUM(A1)" in export(school, "csv").text
    assert "&lt;b&gt; @SUM(A1)" in school.assistant.browser.get(f"{school.url}/gradebook").text
    assert export(school, "moodle", assignment_id=made[2].id).text.startswith("ID number,Email address,'=1+1 no. 2\r")
    assert export(school, "csv", assignment_id=10**30).status_code == 404
