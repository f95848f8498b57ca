import csv
import io
from dataclasses import replace
from pathlib import Path

import pytest

from bank.tables.gradebooks import Column, Marks, fitted, lms_upload, unmatchable
from bank.tables.people import Student
from bank.tables.rosters import read_roster

DATA = Path(__file__).parents[2] / "data"
STUDENTS = read_roster(DATA / "rosters/expected.csv", "expected.csv").students
MARKS = [Marks(student, [points]) for student, points in zip(STUDENTS, (9, 7.25, 10, 8, 5.5, 0), strict=True)]
HOMEWORK = [Column("HW 1", 10)]


def download(name):
    return (DATA / "rosters" / name).read_bytes(), name


def rows(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


@pytest.mark.parametrize(
    ("lms", "name"),
    [
        ("canvas", "canvas_gradebook.csv"),
        ("canvas", "canvas_gradebook_semicolon.csv"),
        ("moodle", "moodle_grades.csv"),
        ("blackboard", "blackboard_gradecenter.csv"),
        ("blackboard", "blackboard_gradecenter.xls"),
    ],
)
def test_an_upload_fitted_to_the_download_equals_the_sample(lms, name):
    upload = lms_upload(lms, *fitted(lms, HOMEWORK, MARKS, *download(name)))
    assert upload.splitlines() == (DATA / f"gradebooks/upload_{lms}.csv").read_bytes().splitlines()


def test_canvas_without_a_download_uses_the_roster_and_keeps_a_title_that_reads_like_a_total():
    upload = rows(lms_upload("canvas", [Column("Final Score", 5)], [Marks(STUDENTS[0], [None])]))
    assert upload[0] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Final-Score"]
    assert upload[2] == ["Álvarez Núñez, José", "", "0012345", "jalvarez", "Section A", ""]


@pytest.mark.parametrize("lms", ["canvas", "moodle", "blackboard"])
def test_text_cannot_run_as_a_formula(lms):
    student = Student("=1+1", "=2+2", "@x", "+a@example.edu", "-b")
    cells = [cell for row in rows(lms_upload(lms, [Column("=A1", 1)], [Marks(student, [1])])) for cell in row]
    assert not any(cell.startswith(tuple("=+-@")) for cell in cells)


def test_a_student_with_marks_is_never_dropped():
    namesake = Marks(replace(STUDENTS[0], student_id="777", email="", username=""), [4])
    with pytest.raises(ValueError, match="José Álvarez Núñez"):
        fitted("canvas", HOMEWORK, [namesake], *download("canvas_gradebook.csv"))


def test_another_lms_download_is_refused():
    with pytest.raises(ValueError, match="does not look like a gradebook from Canvas"):
        fitted("canvas", HOMEWORK, MARKS, *download("moodle_grades.csv"))


def test_blackboard_needs_a_username():
    joined = Student(email="a@example.edu")
    assert unmatchable("blackboard", [joined, STUDENTS[0]]) == [joined]
    assert unmatchable("moodle", [joined]) == []
