"""Writes marks in the forms that Canvas, Moodle and Blackboard import."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bank.tables.class_list import ClassList
from bank.tables.headings import listed, plain
from bank.tables.people import Student, is_person_heading
from bank.tables.reading import blaming, read_table
from bank.tables.rosters import read_roster
from bank.tables.writing import Value, csv_bytes

LMS_NAMES = {"canvas": "Canvas", "moodle": "Moodle", "blackboard": "Blackboard"}
_CANVAS_IDENTITY = ("ID", "SIS User ID", "SIS Login ID", "Integration ID", "Root Account", "Section")
_CANVAS_TOTAL = re.compile(r"(Current|Final|Override) (Score|Grade|Points|Status)")
_COLUMN_ID = {"canvas": re.compile(r" \(\d+\)$"), "blackboard": re.compile(r"(?: \[[^][]*\])? ?\|\d+$")}


@dataclass(frozen=True)
class Column:
    """`heading` is the LMS's own for this assignment, where it is known."""

    title: str
    out_of: float
    heading: str = ""


@dataclass(frozen=True)
class Marks:
    """A student's points in each column. None is left empty."""

    student: Student
    points: Sequence[float | None]


def lms_upload(lms: str, columns: Sequence[Column], marks: Sequence[Marks]) -> bytes:
    if lms == "canvas":
        return csv_bytes(_canvas(columns, marks), bom=False)
    if lms == "moodle":
        rows = [[m.student.student_id, m.student.email, *_points(m)] for m in marks]
        return csv_bytes([["ID number", "Email address", *(column.title for column in columns)], *rows], bom=False)
    if lms == "blackboard":
        headings = [c.heading or f"{c.title} [Total Pts: {c.out_of:g} Score]" for c in columns]
        rows = [[m.student.last_name, m.student.first_name, m.student.username, *_points(m)] for m in marks]
        return csv_bytes([["Last Name", "First Name", "Username", *headings], *rows], quote_all=True)
    raise ValueError(f"There is no LMS {lms!r}. The choices are {', '.join(LMS_NAMES)}.")


def fitted(
    lms: str, columns: Sequence[Column], marks: Sequence[Marks], download: bytes, name: str
) -> tuple[list[Column], list[Marks]]:
    """With the headings and identities of a gradebook downloaded from the LMS, so that the upload fills its columns.

    Raises ValueError rather than leave out a student who has marks.
    """
    roster = read_roster(download, name)
    if roster.lms != lms:
        raise ValueError(f"{name} does not look like a gradebook from {LMS_NAMES[lms]}.")
    with blaming(name):
        headings = read_table(download, is_person_heading, {}).headings
    pattern = _COLUMN_ID.get(lms)
    own = {plain(pattern.sub("", heading)): heading for heading in headings if pattern and pattern.search(heading)}
    people, matched, missing = ClassList(roster.students), [], []
    for row in marks:
        if (place := people.place_of(row.student)) is not None:
            matched.append(replace(row, student=people.students[place]))
        elif any(row.points):
            missing.append(row.student.name or row.student.label)
    if missing:
        raise ValueError(
            f"These students have marks, but {name} does not settle who they are: {listed(missing)}. "
            "Correct their IDs or emails, or export without that file."
        )
    return [replace(column, heading=own.pop(plain(column.title), "")) for column in columns], matched


def unmatchable(lms: str, students: Sequence[Student]) -> list[Student]:
    """Those who lack every detail by which this LMS surely knows a student."""
    details = {"canvas": ("student_id", "username"), "moodle": ("student_id", "email"), "blackboard": ("username",)}
    return [student for student in students if not any(getattr(student, detail) for detail in details[lms])]


def _canvas(columns: Sequence[Column], marks: Sequence[Marks]) -> Iterator[Sequence[Value]]:
    """Canvas drops a column whose title reads like one of its totals."""
    carried = {heading for row in marks for heading in row.student.identity}
    identity = [name for name in _CANVAS_IDENTITY if name in carried or name not in ("Integration ID", "Root Account")]
    yield ["Student", *identity, *(c.heading or _CANVAS_TOTAL.sub(r"\1-\2", c.title) for c in columns)]
    yield ["    Points Possible", *[""] * len(identity), *(f"{column.out_of:.2f}" for column in columns)]
    for row in marks:
        who = row.student
        known = {"SIS User ID": who.student_id, "SIS Login ID": who.username, "Section": who.section}
        name = ", ".join(filter(None, (who.last_name, who.first_name)))
        yield [name, *(who.identity.get(heading) or known.get(heading, "") for heading in identity), *_points(row)]


def _points(marks: Marks) -> list[str]:
    return ["" if points is None else f"{points:.2f}" for points in marks.points]
