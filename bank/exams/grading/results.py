"""What marking a class gives: a script for each student, and the things that need a person's eye."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from bank.tables.cells import column_letter
from bank.tables.people import Student
from grader import Verdict


class Status(StrEnum):
    MARKED = "marked"
    PENDING = "pending"
    ABSENT = "absent"


@dataclass(frozen=True, slots=True)
class Query:
    """Something for a person to look at. `holds_marks` if a score is pending until it is settled.

    `row` and `column` are None where it concerns a whole column or a whole row.
    """

    row: int | None
    column: int | None
    heading: str
    student: str
    text: str
    message: str
    holds_marks: bool

    @property
    def letter(self) -> str:
        return "" if self.column is None else column_letter(self.column)

    def __str__(self) -> str:
        row = f"row {self.row}" if self.row else ""
        column = f"column {self.letter} ({self.heading})" if self.letter else self.heading
        place = ", ".join(filter(None, (row, column, self.student, self.text and repr(self.text[:60]))))
        return f"{place}: {self.message}"


@dataclass(frozen=True, slots=True)
class PartMark:
    """`question` is the number in the spec, and `name` the part's own. `score` is in points, or None while pending."""

    label: str
    question: int
    problem: str
    name: str
    wording: str
    typed: str
    verdict: Verdict
    score: float | None
    out_of: float
    overridden: bool = False

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.verdict.code.value,
            "score": None if self.score is None else round(self.score, 9),
            "out_of": round(self.out_of, 9),
            "typed": self.typed,
            "reading": self.verdict.reading,
            "message": self.verdict.message,
            "overridden": self.overridden,
        }


@dataclass(frozen=True)
class Script:
    """One row of the sheet, marked. It has no `parts` if its version is unknown or its cells are out of place.

    `label` is how the sheet names the student, and `student` has the roster's details where there is a roster.
    """

    row: int
    label: str
    student: Student
    version: str
    out_of: float
    parts: tuple[PartMark, ...] = ()
    queries: tuple[Query, ...] = ()
    is_blank: bool = False

    @property
    def score(self) -> float | None:
        """The points earned so far."""
        return round(sum(part.score or 0.0 for part in self.parts), 9) if self.parts else None

    @property
    def pending(self) -> float:
        """The points that are not decided yet."""
        return round(sum(p.out_of for p in self.parts if p.score is None), 9) if self.parts else self.out_of

    @property
    def status(self) -> Status:
        return Status.ABSENT if self.is_blank else Status.PENDING if self.pending else Status.MARKED

    def to_dict(self) -> dict[str, Any]:
        who = {"student_id": self.student.student_id, "name": self.student.name, "email": self.student.email}
        marks = {"score": self.score, "out_of": self.out_of, "pending": self.pending, "status": self.status.value}
        detail = {"parts": {part.label: part.to_dict() for part in self.parts}, "review": list(map(str, self.queries))}
        return {"student": self.label, "version": self.version} | marks | who | {"row": self.row} | detail


@dataclass(frozen=True)
class Results:
    """`scripts` are those that count, in the sheet's order. `missing` are on the roster and have no row."""

    title: str
    labels: tuple[str, ...]
    out_of: float
    scripts: tuple[Script, ...]
    missing: tuple[Student, ...]
    queries: tuple[Query, ...]
    notes: tuple[str, ...]

    @property
    def absentees(self) -> list[Student]:
        return [script.student for script in self.scripts if script.is_blank] + list(self.missing)


def points(value: float) -> str:
    return f"{value:.2f}".rstrip("0").removesuffix(".")
