"""Writes a class's results into a folder of their own, so that no earlier results are lost."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple, fields, replace
from itertools import count
from pathlib import Path

from bank.exams.grading.results import Results, Script, Status
from bank.exams.grading.summary import Mistake, PartSummary, commonest_mistakes, part_summaries, report
from bank.tables.people import Student
from bank.tables.writing import Value, csv_bytes, xlsx_bytes

_DETAILS = ("student_id", "last_name", "first_name", "email", "username", "section")


def new_folder(beside: Path, chosen: Path | None = None) -> Path:
    """`chosen`, which must be new or empty; or else the next of marks, marks-2, ... in `beside`."""
    if chosen:
        chosen.mkdir(parents=True, exist_ok=True)
        if any(chosen.iterdir()):
            raise ValueError(f"{chosen} is not empty, and results are never overwritten. Choose another folder.")
        return chosen
    used = (path.name.removeprefix("marks").lstrip("-") or "1" for path in beside.glob("marks*") if path.is_dir())
    numbers = count(max((int(number) for number in used if number.isdecimal()), default=0) + 1)
    while True:
        number = next(numbers)
        folder = beside / ("marks" if number == 1 else f"marks-{number}")
        try:
            folder.mkdir()
        except FileExistsError:
            continue
        return folder


def write_results(results: Results, folder: Path) -> None:
    scores, review = list(score_rows(results)), list(review_rows(results))
    parts = [replace(p, share=p.share and round(p.share, 3)) for p in part_summaries(results)]
    sheets = {
        "Scores": scores,
        "Review": review,
        "Parts": [[field.name for field in fields(PartSummary)], *map(astuple, parts)],
        "Mistakes": [[field.name for field in fields(Mistake)], *map(astuple, commonest_mistakes(results))],
    }
    (folder / "scores.csv").write_bytes(csv_bytes(scores))
    (folder / "review.csv").write_bytes(csv_bytes(review))
    (folder / "scores.xlsx").write_bytes(xlsx_bytes(sheets))
    (folder / "summary.txt").write_text("\n".join(report(results)) + "\n", "utf-8")


def score_rows(results: Results) -> Iterator[Sequence[Value]]:
    """A score that is not final is a word, so that no formula or import takes it for a number."""
    students = [*(script.student for script in results.scripts), *results.missing]
    details = [name for name in _DETAILS if any(getattr(student, name) for student in students)]

    def described(student: Student) -> list[Value]:
        return [getattr(student, name) for name in details]

    yield ["student", *details, "version", "score", "out_of", "so_far", "undecided", *results.labels]
    for script in results.scripts:
        yield [script.label, *described(script.student), script.version, *_marks(script, results.labels)]
    for student in results.missing:
        empty = [None] * (len(results.labels) + 2)
        yield [student.label, *described(student), None, Status.ABSENT.value, _rounded(results.out_of), *empty]


def _marks(script: Script, labels: Sequence[str]) -> list[Value]:
    if script.is_blank:
        return [script.status.value, _rounded(script.out_of), *[None] * (len(labels) + 2)]
    scores = {part.label: part.score for part in script.parts} or dict.fromkeys(labels)
    so_far = _rounded(script.score or 0) if script.parts else None
    total = so_far if script.status is Status.MARKED else script.status.value
    parts = [_rounded(scores[label]) if label in scores else None for label in labels]
    return [total, _rounded(script.out_of), so_far, _rounded(script.pending), *parts]


def _rounded(score: float | None) -> Value:
    if score is None:
        return Status.PENDING.value
    return int(rounded) if (rounded := round(float(score), 4)).is_integer() else rounded


def review_rows(results: Results) -> Iterator[Sequence[Value]]:
    yield ["row", "column", "heading", "student", "cell", "marks", "message"]
    for query in results.queries:
        marks = Status.PENDING.value if query.holds_marks else "check"
        yield [query.row, query.letter, query.heading, query.student, query.text, marks, query.message]
