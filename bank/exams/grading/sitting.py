"""Decides who each row is, and which paper they sat."""

from collections.abc import Sequence
from dataclasses import dataclass

from bank.exams.codes import passes_check, tidy_code
from bank.exams.exam_set import ExamSet
from bank.exams.grading.results import Query
from bank.exams.grading.sheet import Entry, Sheet
from bank.tables.class_list import ClassList
from bank.tables.people import Student, id_key


@dataclass(frozen=True)
class Sitting:
    """`place` is the student's on the class list. `code` is the paper to mark, and `issued` their own."""

    entry: Entry
    student: Student
    label: str
    place: int | None
    code: str
    issued: str
    queries: tuple[Query, ...]


class Register:
    """The students for whom the papers were printed, then any others on `roster`."""

    def __init__(self, exam: ExamSet, sheet: Sheet, roster: Sequence[Student]) -> None:
        named = {code: student for code, student in exam.students.items() if student}
        self.sheet, self.codes = sheet, set(exam.codes)
        self.issued = dict(enumerate(named))
        self.holders = {code: place for place, code in self.issued.items()}
        self.people = ClassList(named.values())
        for student in [student for student in roster if not self._places(student)]:
            self.people.add(student)

    def seat(self, entry: Entry) -> Sitting:
        typed = tidy_code(self.sheet.text(entry, "version"))
        place, doubt = self._who(entry, typed)
        issued = "" if place is None else self.issued.get(place, "")
        code, remark = self._paper(typed, issued, is_listed=place is not None)
        queries = list(entry.queries)
        if doubt:
            queries.append(self.sheet.query(entry, "", doubt))
        if remark and not self.sheet.is_blank(entry):
            queries.append(self.sheet.query(entry, "version", remark, holds_marks=not code))
        student = entry.student if place is None else self.people.students[place]
        is_id = id_key(entry.label) == id_key(student.student_id)
        label = student.label if is_id or not entry.label else entry.label
        return Sitting(entry, student, label, place, code, issued, tuple(queries))

    def _places(self, student: Student) -> list[int]:
        return [place for place in self.people.find(student) if not self.people.is_stranger(student, place)]

    def _who(self, entry: Entry, typed: str) -> tuple[int | None, str]:
        holder, places = self.holders.get(typed), self.people.find(entry.student)
        if not entry.label:
            return holder, "" if holder is not None else "This row names no student."
        if len(places) == 1 and not self.people.is_stranger(entry.student, places[0]):
            return places[0], ""
        fits = " or ".join(self._described(place) for place in places[:4])
        if holder in places and holder is not None:
            return holder, f"The details could be {fits}. The paper is {self._described(holder)}'s, who gets the marks."
        if places:
            return None, f"The details do not settle who this is: perhaps {fits}. Correct the ID or the email."
        return None, "This student is not on the roster." if self.people.students else ""

    def _paper(self, typed: str, issued: str, *, is_listed: bool) -> tuple[str, str]:
        if typed in self.codes:
            holder = self.holders.get(typed)
            if holder is None or typed == issued:
                return typed, ""
            own = f" This student's was {issued}." if issued else ""
            return typed, f"Paper {typed} was printed for {self._described(holder)}.{own} Check the paper."
        if not typed:
            if issued or len(self.codes) == 1:
                return issued or next(iter(self.codes)), ""
            unknown = ", and the student is not known" if self.holders and not is_listed else ""
            return "", f"There is no version code{unknown}. Copy it from the top of the paper."
        if _is_near(typed, issued):
            return issued, f"Unknown version code. It is one slip from {issued}, this student's paper, which was used."
        near = [issued] if issued else sorted(code for code in self.codes if _is_near(typed, code))
        if near:
            return "", f"Unknown version code. Did you mean {' or '.join(near[:6])}?"
        return "", "Unknown version code. " + ("Is it another exam's?" if passes_check(typed) else "It is miscopied.")

    def _described(self, place: int) -> str:
        student = self.people.students[place]
        return f"{student.name} ({student.label})" if student.name not in ("", student.label) else student.label


def _is_near(typed: str, code: str) -> bool:
    """One character wrong, added or dropped, or two neighbours swapped."""
    if not code:
        return False
    same = next((i for i, (a, b) in enumerate(zip(typed, code, strict=False)) if a != b), min(len(typed), len(code)))
    one, other = typed[same:], code[same:]
    return one[1:] in (other[1:], other) or one == other[1:] or one[1::-1] + one[2:] == other
