"""Marks a whole sheet. A row that cannot be marked is listed, and does not stop the others."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from bank.exams.exam_set import ExamSet, Version
from bank.exams.grading.repeats import by_student, latest
from bank.exams.grading.results import Query, Results, Script, points
from bank.exams.grading.scripts import ScriptMarker
from bank.exams.grading.sheet import Sheet
from bank.exams.grading.sitting import Register, Sitting
from bank.exams.versions import OnProgress, no_progress
from bank.tables.class_list import loose_key
from bank.tables.people import Student


def mark_sheet(
    exam: ExamSet,
    sheet: Sheet,
    *,
    roster: Sequence[Student] = (),
    decimal: str | None = None,
    progress: OnProgress = no_progress,
) -> Results:
    """`roster` adds students to those named in the set. `decimal` replaces the exam's rule for decimal marks."""
    register, marker = Register(exam, sheet, roster), ScriptMarker(sheet, exam.labels, decimal)
    version = lru_cache(maxsize=64)(exam.version)
    groups = by_student([register.seat(entry) for entry in sheet.entries])
    scripts = []
    for done, group in enumerate(groups, 1):
        counted, reason = latest(group, sheet)
        script = _script(counted, marker, version, exam.out_of)
        others = [(other, _script(other, marker, version, exam.out_of)) for other in group if other is not counted]
        repeats = [sheet.query(other.entry, "", _passed_over(marked, script, reason)) for other, marked in others]
        scripts.append(replace(script, queries=(*script.queries, *repeats)))
        progress("Marking", done, len(groups))
    scripts = list(_with_namesakes(sorted(scripts, key=lambda script: script.row)))
    present = {group[0].place for group in groups}
    missing = [student for place, student in enumerate(register.people.students) if place not in present]
    queries = [*_lacking(sheet, scripts), *(query for script in scripts for query in script.queries)]
    queries.sort(key=lambda query: (not query.holds_marks, query.row or 0, query.column or 0))
    notes = sheet.notes + ("The sheet has decimal commas, so 1,234 was read as 1.234.",) * (
        marker.has_only_commas and (decimal or version(exam.codes[0]).items[0].rules.decimal) == "auto"
    )
    return Results(exam.title, exam.labels, exam.out_of, tuple(scripts), tuple(missing), tuple(queries), notes)


def _script(sitting: Sitting, marker: ScriptMarker, version: Callable[[str], Version], out_of: float) -> Script:
    entry, sheet = sitting.entry, marker.sheet
    code = sitting.code or sheet.text(entry, "version")
    unmarked = Script(
        entry.row.number, sitting.label, sitting.student, code, out_of, (), sitting.queries, sheet.is_blank(entry)
    )
    if entry.row.fault:
        return replace(unmarked, queries=(sheet.query(entry, "", f"{entry.row.fault}.", holds_marks=True),))
    if not sitting.code:
        return unmarked
    parts, queries = marker.mark(entry, version(code))
    script = replace(unmarked, parts=parts, queries=(*sitting.queries, *queries))
    if sitting.issued not in ("", code):
        own = replace(unmarked, parts=marker.mark(entry, version(sitting.issued))[0]).score or 0
        if own > (script.score or 0):
            scores = f"{points(script.score or 0)} on {code}, but {points(own)} on {sitting.issued}"
            message = f"These answers earn {scores}, which was printed for this student. Check the paper."
            return replace(unmarked, queries=(sheet.query(entry, "version", message, holds_marks=True),))
    return script


def _passed_over(other: Script, counted: Script, reason: str) -> str:
    worth = "" if other.score is None else f" This row would earn {points(other.score)}."
    return f"Duplicate. Row {counted.row} counts, as {reason}.{worth}"


def _with_namesakes(scripts: Sequence[Script]) -> Iterator[Script]:
    first_rows: dict[str, int] = {}
    for script in scripts:
        first = first_rows.setdefault(loose_key(script.student.label), script.row)
        message = f"Duplicate of row {first}, but with another paper or email. Both are kept: correct or delete one."
        query = Query(script.row, None, "", script.label, "", message, False)
        yield replace(script, queries=(*script.queries, query)) if script.label and first != script.row else script


def _lacking(sheet: Sheet, scripts: Sequence[Script]) -> Iterator[Query]:
    pending = {part.label for script in scripts for part in script.parts if part.score is None}
    for label in sheet.lacking:
        if label in pending:
            advice = f"Add a column {label}, even an empty one, or give everybody marks under {label}_marks."
            yield Query(None, None, label, "", "", f"The sheet has no answers to this part. {advice}", True)
