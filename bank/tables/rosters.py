"""Reads a class list, as an LMS, a form or a person wrote it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bank.tables.cells import Row, TableError, column_letter
from bank.tables.headings import listed, plain
from bank.tables.people import FIELDS, PersonColumns, Student, is_person_heading, person_columns
from bank.tables.reading import Source, blaming, read_table

__all__ = ["Roster", "Student", "read_roster"]
_DETAILS = ("student_id", "last_name", "first_name", "email", "username")
_SUMMARY = re.compile(r"(totals?|sum|count|average|mean)\b[\W\d]*(students|rows|records)?[\W\d]*|#.*", re.IGNORECASE)


@dataclass(frozen=True)
class Roster:
    """`columns` gives the heading from which each field was read. `lms` is canvas, moodle, blackboard or empty."""

    students: tuple[Student, ...]
    notes: tuple[str, ...]
    columns: Mapping[str, str]
    lms: str


def read_roster(
    source: Source,
    name: str,
    columns: Mapping[str, str] | None = None,
    *,
    encoding: str | None = None,
    worksheet: str | None = None,
) -> Roster:
    """Reads a path or a file's bytes, or raises TableError, a ValueError whose message begins with `name`.

    `columns` maps any of people.FIELDS to a heading or a column letter.
    """
    with blaming(name):
        table = read_table(source, is_person_heading, columns or {}, encoding=encoding, worksheet=worksheet)
        people = person_columns(table, columns or {})
        if not people.fields.keys() - {"section"}:
            raise TableError(
                f"no column says who the students are. The headings are {listed(table.headings)}. "
                f"Head the columns, or map them, as any of {', '.join(FIELDS)}"
            )
        notes = list(table.notes)
        found = {row.number: student for row in table.rows if (student := _student(row, people, notes))}
        students = _merged(found, notes)
        if not students:
            raise TableError("it has headings but no students")
    headings = {field: table.headings[column] for field, column in people.fields.items()}
    return Roster(students, (*notes, *_doubts(students)), headings, people.lms)


def is_summary(row: Row, student: Student) -> bool:
    """A row of totals or a comment, which people put under a list."""
    first = next(text for text in row.texts if text)
    has_details = student.email or student.first_name or student.student_id.isdecimal()
    return bool(_SUMMARY.fullmatch(first)) and not has_details and not re.match(r"#\w*\d", first)


def _student(row: Row, people: PersonColumns, notes: list[str]) -> Student | None:
    if row.fault:
        raise TableError(f"row {row.number}: {row.fault}")
    if spoilt := people.spoilt(row):
        raise TableError(f"row {row.number}, column {column_letter(spoilt[0])}: {spoilt[1].removesuffix('.')}")
    student = people.student(row)
    if people.lms == "canvas":
        if not student.label or "pointspossible" in map(plain, row.texts):
            return None
        if not (student.identity.get("ID", "-") or student.student_id or student.username):
            notes.append(f"Row {row.number} has no Canvas ID, and was left out.")
            return None
        if plain(student.name) == "teststudent" and not student.student_id:
            notes.append(f"Row {row.number} is Canvas's test student, and was left out.")
            return None
    if not student.label or is_summary(row, student):
        notes.append(f"Row {row.number} names no student, and was left out.")
        return None
    return student


def _merged(found: Mapping[int, Student], notes: list[str]) -> tuple[Student, ...]:
    """Rows that share an ID, an email or a username are one student, and must agree."""
    students: dict[int, Student] = {}
    first_rows: dict[tuple[str, str], int] = {}
    for number, student in found.items():
        keys = [(f, getattr(student, f).casefold()) for f in ("student_id", "email", "username") if getattr(student, f)]
        shared = next((key for key in keys if key in first_rows), None)
        first = first_rows[shared] if shared else number
        if shared:
            student = _joined(students[first], student, f"rows {first} and {number} share {shared[1]!r}")
            notes.append(f"Rows {first} and {number} are both {student.label}, who is listed once.")
        students[first] = student
        first_rows |= dict.fromkeys(keys, first)
    return tuple(students.values())


def _joined(first: Student, second: Student, rows: str) -> Student:
    details = {}
    for field in _DETAILS:
        one, other = getattr(first, field), getattr(second, field)
        if one and other and plain(one) != plain(other):
            raise TableError(f"{rows}, but one has {one!r} and the other {other!r}")
        details[field] = one or other
    return replace(first, **details, section=", ".join(dict.fromkeys(filter(None, (first.section, second.section)))))


def _doubts(students: Sequence[Student]) -> list[str]:
    doubts = []
    ids = [student.student_id for student in students if student.student_id.isdecimal()]
    longest = max(map(len, ids), default=0)
    short = [number for number in ids if len(number) < longest]
    if short and longest > 4 and not any(number.startswith("0") for number in short):
        doubts.append(f"Some IDs are shorter than others, and may have lost leading zeros: {listed(short, 4)}.")
    if damaged := [student.name for student in students if re.search(r"[?\ufffd]|Ã[\x80-¿]", student.name)]:
        doubts.append(f"Some names lost letters when the file was saved: {listed(damaged, 4)}. Export it as UTF-8.")
    if odd := [s.email for s in students if s.email and not re.fullmatch(r"[^@\s]+@[^@\s]+", s.email)]:
        doubts.append(f"Some emails are not addresses: {listed(odd, 4)}.")
    if len({student.label for student in students}) < len(students):
        doubts.append("Some students share a name, and have no ID or email to tell them apart.")
    return doubts
