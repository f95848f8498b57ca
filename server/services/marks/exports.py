"""The gradebook as a file: for a spreadsheet, or for an LMS to import."""

from collections.abc import Iterator, Sequence
from itertools import count

from bank.tables import gradebooks
from bank.tables.gradebooks import LMS_NAMES, Marks
from bank.tables.headings import listed
from bank.tables.writing import Value, csv_bytes, xlsx_bytes
from server.services.errors import Invalid
from server.services.marks import gradebook
from server.services.marks.gradebook import Gradebook
from server.services.people.members import DETAILS
from server.storage.database import Database

FORMATS = {"csv": "CSV", "xlsx": "Excel (xlsx)"} | LMS_NAMES


def export(
    database: Database, course_id: int, form: str, assignment_id: int | None = None, download: bytes | None = None
) -> tuple[str, bytes]:
    """A file's name and content. `download` is the LMS's own gradebook, to whose columns the upload is fitted."""
    if form not in FORMATS:
        raise Invalid(f"The format must be one of {', '.join(FORMATS)}.")
    if download is not None and form not in LMS_NAMES:
        raise Invalid("A file from an LMS is of use only for an export to that LMS. Choose the LMS as the format.")
    book = gradebook.read(database, course_id, () if assignment_id is None else [assignment_id])
    if form == "csv":
        return "gradebook.csv", csv_bytes(_rows(book))
    if form == "xlsx":
        return "gradebook.xlsx", xlsx_bytes({"Gradebook": _rows(book)})
    columns = [gradebooks.Column(title, c.out_of) for title, c in zip(_titles(book), book.columns, strict=True)]
    marks = [Marks(row.student, [cell.points for cell in row.cells]) for row in book.rows]
    if download is not None:
        try:
            columns, marks = gradebooks.fitted(form, columns, marks, download, f"The file from {LMS_NAMES[form]}")
        except ValueError as fault:
            raise Invalid(str(fault)) from None
    return f"gradebook-{form}.csv", gradebooks.lms_upload(form, columns, marks)


def warnings(book: Gradebook) -> Iterator[str]:
    """What to know before an upload."""
    for column in book.columns:
        assignment = column.assignment
        if assignment.policy.feedback == "on_release" and not assignment.released_at and column.mean is not None:
            yield f"The marks of {assignment.title} are not released here. An LMS may show them at once."
    for lms, name in LMS_NAMES.items():
        if unknown := gradebooks.unmatchable(lms, [row.student for row in book.rows]):
            names = listed([student.name for student in unknown], 3)
            yield f"To match {names}, {name} needs details that we lack. Add its own gradebook file."


def _titles(book: Gradebook) -> list[str]:
    """Two columns of one title would be taken for one."""
    titles: list[str] = []
    for title in (column.assignment.title for column in book.columns):
        choices = (title if number == 1 else f"{title} no. {number}" for number in count(1))
        titles.append(next(choice for choice in choices if choice not in titles))
    return titles


def _rows(book: Gradebook) -> Iterator[Sequence[Value]]:
    headings = [f"{title} (out of {c.out_of:g})" for title, c in zip(_titles(book), book.columns, strict=True)]
    yield [*DETAILS, *headings, f"Total (out of {book.out_of:g})"]
    for row in book.rows:
        points = [None if cell.points is None else round(cell.points, 4) for cell in row.cells]
        yield [*(getattr(row.student, detail) for detail in DETAILS), *points, round(row.total, 4)]
