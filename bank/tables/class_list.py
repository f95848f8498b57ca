"""Finds a student on a roster from whatever a sheet says about them."""

from collections.abc import Iterable

from bank.tables.headings import plain
from bank.tables.people import Student, id_key


class ClassList:
    def __init__(self, students: Iterable[Student] = ()) -> None:
        self.students: list[Student] = []
        self._exact: dict[str, set[int]] = {}
        self._loose: dict[str, set[int]] = {}
        for student in students:
            self.add(student)

    def add(self, student: Student) -> None:
        for detail in _details(student):
            self._exact.setdefault(detail.casefold(), set()).add(len(self.students))
            self._loose.setdefault(loose_key(detail), set()).add(len(self.students))
        self.students.append(student)

    def find(self, written: Student) -> list[int]:
        """Places in `students`: one, or none for a stranger, or several if the details conflict or fit several.

        An ID may have lost its leading zeros, and a name its accents and its order. Any detail may be in any field.
        """
        found = [self._exact.get(d.casefold()) or self._loose.get(loose_key(d)) for d in _details(written)]
        matches = [places for places in found if places]
        return sorted(set.intersection(*matches) or set.union(*matches)) if matches else []

    def place_of(self, written: Student) -> int | None:
        """None unless the details settle who this is."""
        places = self.find(written)
        return places[0] if len(places) == 1 and not self.is_stranger(written, places[0]) else None

    def is_stranger(self, written: Student, place: int) -> bool:
        """True if only the name fits, and an ID or an email says that this is somebody else."""
        listed = self.students[place]
        shared = set(map(loose_key, _details(written))) & set(map(loose_key, _details(listed)))
        is_comparable = (written.student_id and listed.student_id) or (written.email and listed.email)
        return bool(is_comparable) and shared <= {loose_key(written.name)}


def _details(student: Student) -> list[str]:
    return [detail for detail in (student.student_id, student.email, student.username, student.name) if detail]


def loose_key(detail: str) -> str:
    if "@" in detail or detail.isdecimal():
        return id_key(detail)
    return " ".join(sorted(filter(None, map(plain, detail.replace(",", " ").split())))) or detail
