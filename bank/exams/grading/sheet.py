"""Reads an answer sheet: which column is which, and who each row is."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bank.exams.grading.results import Query
from bank.tables.cells import Row, TableError, column_letter
from bank.tables.headings import letters, listed, mapped_columns, plain
from bank.tables.people import FIELDS, PersonColumns, Student, is_person_heading, person_columns
from bank.tables.reading import Source, Table, blaming, read_table
from bank.tables.rosters import is_summary

_PART = re.compile(
    r"(?:(?:q|question|part|answer|ans)[\W_]*)?0*(\d{1,3})(?:[\W_]{0,3}(?:part )?([a-z])(\2*))?(?![^\W_])(.*)", re.I
)
_VERSION = ("version", "versioncode", "examversion", "paperversion", "papercode", "examcode", "code", "paper")
_TIME = ("completiontime", "timestamp", "submitted", "submittedat")
_OVERRIDE = ("marks", "mark", "override")
_ABOUT_A_PART = ("score", "points", "feedback", "comment", "comments", "note", "notes")
_FORM_FURNITURE = re.compile(r"(?:points|feedback).*|id|starttime|lastmodifiedtime|(?:total)?(?:score|points)|.*name")


@dataclass(frozen=True)
class Entry:
    """A row, and who it says that it is. `label` is as the sheet has it."""

    row: Row
    student: Student
    label: str
    queries: tuple[Query, ...]


@dataclass(frozen=True)
class Sheet:
    """`columns` places `version`, `time`, each label such as `1a`, and each override such as `1a_marks`.

    `lacking` are the labels that have no column, unless the user has said that this is meant.
    """

    headings: tuple[str, ...]
    columns: Mapping[str, int]
    lacking: tuple[str, ...]
    entries: tuple[Entry, ...]
    notes: tuple[str, ...]

    def text(self, entry: Entry, field: str) -> str:
        return entry.row[self.columns.get(field)].text

    def is_blank(self, entry: Entry) -> bool:
        answers = (self.text(entry, field) for field in self.columns if field[0].isdigit())
        return not entry.row.fault and not any(answers)

    def query(self, entry: Entry, field: str, message: str, *, holds_marks: bool = False) -> Query:
        """About one cell of the row or, if `field` has no column, the whole row."""
        column = self.columns.get(field)
        heading = "" if column is None else self.headings[column][:40]
        return Query(entry.row.number, column, heading, entry.label, entry.row[column].text, message, holds_marks)


def read_sheet(
    source: Source,
    name: str,
    labels: Sequence[str],
    columns: Mapping[str, str] | None = None,
    *,
    encoding: str | None = None,
    worksheet: str | None = None,
) -> Sheet:
    """Reads a path or a file's bytes, or raises TableError. `labels` are the exam's: 1a, 1b, ...

    `columns` maps `student`, a roster's fields, `version`, `time`, labels and overrides to headings or column letters.
    """

    def is_known(heading: str) -> bool:
        return is_person_heading(heading) or (_field(heading, labels) in fields and not heading[-1].isdigit())

    mapping = dict(columns or {})
    fields = ["version", "time", *labels, *(f"{label}_marks" for label in labels)]
    with blaming(name):
        table = read_table(source, is_known, mapping, encoding=encoding, worksheet=worksheet)
        by_hand = mapped_columns(table.headings, mapping, ["student", *FIELDS, *fields])
        found = _columns(
            table, labels, {field: by_hand[field] for field in fields if field in by_hand}, mapping, by_hand
        )
        if "student" in by_hand:
            headings = ["student" if c == by_hand["student"] else h for c, h in enumerate(table.headings)]
            table = replace(table, headings=tuple(headings))
        people = person_columns(table, {f: mapping[f] for f in FIELDS if f in mapping}, list(found.values()))
        if not any(field[0].isdigit() for field in found):
            wanted = f"Head the answers {', '.join(labels[:3])} and so on, or map them, as {labels[0]}=C"
            raise TableError(f"no column holds answers. The headings are {listed(table.headings)}. {wanted}")
        if "version" not in found and not people.fields.keys() - {"section"}:
            raise TableError(f"no column is headed student or version. The headings are {listed(table.headings)}")
        table = _with_units(table, found, people)
        notes = [*table.notes, *_unused(table, {*found.values(), *people.fields.values()})]
        lacking = [x for x in labels if x not in found and x not in mapping]
        sheet = Sheet(table.headings, found, tuple(lacking), (), ())
        entries = []
        for row in table.rows:
            entry = _entry(row, table.headings, people)
            if is_summary(row, entry.student) and not sheet.text(entry, "version"):
                notes.append(f"Row {row.number} is a total or a comment, and was left out.")
            elif entry.label or not sheet.is_blank(entry):
                entries.append(entry)
        if not entries:
            raise TableError("it has headings but no students' rows")
    return replace(sheet, entries=tuple(entries), notes=tuple(notes))


def _field(heading: str, labels: Sequence[str]) -> str:
    """What a heading such as `Q1a Stress (MPa)` or `1(b) marks` stands for, if anything."""
    if not (part := _PART.fullmatch(heading)):
        key = plain(re.sub(r"\(.*?\)", "", heading))
        return "version" if key in _VERSION else "time" if key in _TIME else ""
    label, rest = f"{part[1]}{part[2] or 'a'}{part[3] or ''}".lower(), plain(part[4])
    if (
        (not part[2] and f"{part[1]}b" in labels)
        or rest in _ABOUT_A_PART
        or part[4].endswith(("[Score]", "[Feedback]"))
    ):
        return ""
    return f"{label}_marks" if rest in _OVERRIDE else label


def _columns(
    table: Table, labels: Sequence[str], found: dict[str, int], mapped: Mapping[str, str], taken: Mapping[str, int]
) -> dict[str, int]:
    candidates: dict[str, list[int]] = {}
    for column, heading in enumerate(table.headings):
        field = _field(heading, labels)
        is_wanted = field in ("version", "time") or field.removesuffix("_marks") in labels
        if is_wanted and field not in mapped and column not in taken.values():
            candidates.setdefault(field, []).append(column)
    for field, columns in candidates.items():
        filled = [column for column in columns if any(row[column].text for row in table.rows)] or columns[:1]
        if len(filled) > 1 and field != "time":
            advice = f"Map the one you mean, as {field}={column_letter(filled[0])}"
            raise TableError(f"columns {letters(filled)} could each be {field}. {advice}")
        found[field] = filled[0]
    return found


def _with_units(table: Table, found: Mapping[str, int], people: PersonColumns) -> Table:
    """A row of units under the headings becomes part of them."""
    if not table.rows:
        return table
    first = table.rows[0]
    units = [first[column].text.strip("()[]") for column in range(len(table.headings))]
    who = {plain(first[column].text) for column in (*people.fields.values(), found.get("version"))}
    if who - {"", "unit", "units"} or any(re.match(r"[-−+.,]*\d(?!/)", unit) for unit in units):
        return table
    headings = [f"{h} ({units[c]})" if units[c] and c in found.values() else h for c, h in enumerate(table.headings)]
    return Table(tuple(headings), table.rows[1:], (*table.notes, f"Row {first.number} was read as the columns' units."))


def _unused(table: Table, used: set[int]) -> list[str]:
    unused = [
        heading
        for column, heading in enumerate(table.headings)
        if heading and column not in used and not _FORM_FURNITURE.fullmatch(plain(heading))
        if any(row[column].text for row in table.rows)
    ]
    return [f"These columns are no part of this exam, and were left out: {listed(unused)}."] if unused else []


def _entry(row: Row, headings: Sequence[str], people: PersonColumns) -> Entry:
    queries = []
    while spoilt := people.spoilt(row):
        column, message = spoilt
        queries.append(Query(row.number, column, headings[column], "", row[column].text, message, False))
        people = replace(people, fields={field: c for field, c in people.fields.items() if c != column})
    student = people.student(row)
    own = [
        row[c].text for field, c in people.fields.items() if field != "student_id" and plain(headings[c]) == "student"
    ]
    return Entry(row, student, student.student_id or "".join(own) or student.label, tuple(queries))
