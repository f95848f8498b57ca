import json
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import click

from bank.exams.exam_set import ExamSet
from bank.exams.grading.files import new_folder, write_results
from bank.exams.grading.marking import mark_sheet
from bank.exams.grading.results import Results
from bank.exams.grading.sheet import read_sheet
from bank.exams.grading.summary import mistake_lines, overview
from bank.tables.headings import listed
from bank.tables.rosters import read_roster
from grader.typed.numerals import DECIMAL_MARKS
from server.cli._exams import column_mapping, progress_bar

_PATH = click.Path(path_type=Path)
_MOST_QUERIES_SHOWN = 25


@click.command("grade")
@click.argument("folder", metavar="DIR", type=_PATH)
@click.argument("sheet", type=_PATH)
@click.option("--json", "as_json", is_flag=True, help="Print the marks as JSON, and all else on standard error.")
@click.option("--out", type=_PATH, help="A new or empty folder.  [default: DIR/marks, then DIR/marks-2, ...]")
@click.option("--feedback/--no-feedback", default=True, help="Print a feedback sheet for each student, or not.")
@click.option("--roster", type=_PATH, help="The class list, for names and absentees when the papers were unnamed.")
@click.option("--column", "columns", multiple=True, metavar="FIELD=HEADING", help="Map a column, as 1a=Stress or 1a=C.")
@click.option("--decimal", type=click.Choice(DECIMAL_MARKS), help="How to read 1,234.  [default: as in the spec]")
@click.option("--encoding", help="The code page of a text file that is not Unicode, such as cp1250.")
@click.option("--worksheet", help="Which worksheet of an xlsx file has the answers.")
@click.option("--font", "fonts", multiple=True, type=_PATH, help="A font file, for names that the usual fonts lack.")
def grade(
    folder: Path,
    sheet: Path,
    as_json: bool,
    out: Path | None,
    feedback: bool,
    roster: Path | None,
    columns: tuple[str, ...],
    decimal: str | None,
    encoding: str | None,
    worksheet: str | None,
    fonts: tuple[Path, ...],
) -> None:
    """Mark a sheet of typed answers (CSV, TSV or xlsx) against the exam set in DIR."""
    with ExamSet(folder) as exam, progress_bar() as progress, ExitStack() as stack:
        if feedback:
            from bank.exams.grading.feedback import write_feedback  # Marking alone does not wait for Typst to load.
            from bank.exams.printing.runner import Press

            press = stack.enter_context(Press(fonts))
        mapping = column_mapping(columns)
        answers = read_sheet(sheet, str(sheet), exam.labels, mapping, encoding=encoding, worksheet=worksheet)
        enrolled = read_roster(roster, str(roster), encoding=encoding) if roster else None
        notes = [f"{roster}: {note}" for note in enrolled.notes] if enrolled else []
        students = enrolled.students if enrolled else ()
        results = mark_sheet(exam, answers, roster=students, decimal=decimal, progress=progress)
        try:
            out = new_folder(exam.path.parent, out)
            write_results(results, out)
            if feedback:
                notes += write_feedback(exam, results, out / "feedback", press, progress)
        except OSError as error:
            raise ValueError(f"{error.filename or out}: {error.strerror}. Choose another folder with --out.") from None
    if as_json:
        click.echo(json.dumps([script.to_dict() for script in results.scripts]))
    for line in (*_lines(results), *notes, "", f"Scores, the summary and the review list are in {out}"):
        click.echo(_printable(line), err=as_json)


def _printable(line: str) -> str:
    """Typed text can neither steer the terminal nor be more than a Windows pipe can carry."""
    encoding = sys.stdout.encoding or "utf-8"
    return "".join(c if c.isprintable() else " " for c in line).encode(encoding, "replace").decode(encoding)


def _lines(results: Results) -> Iterator[str]:
    yield from overview(results)
    yield from mistake_lines(results, 3)
    if results.queries:
        held = sum(query.holds_marks for query in results.queries)
        yield from ("", f"To review: {len(results.queries)}, with marks pending on {held}")
        yield from (f"  {query}" for query in results.queries[:_MOST_QUERIES_SHOWN])
        if len(results.queries) > _MOST_QUERIES_SHOWN:
            yield f"  and {len(results.queries) - _MOST_QUERIES_SHOWN} more in review.csv"
    if results.absentees:
        yield from ("", f"Absent: {listed([f'{s.label} {s.name}'.strip() for s in results.absentees])}")
    if results.notes:
        yield from ("", *results.notes)
