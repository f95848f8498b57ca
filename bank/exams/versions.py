"""Puts a spec's questions together into versions, and freezes them."""

from collections.abc import Callable, Iterator, Sequence
from random import Random

from bank.exams.codes import new_codes
from bank.exams.drawing import Dealer
from bank.exams.exam_set import Item, Version
from bank.exams.spec import Spec
from bank.tables.people import Student

MOST_VERSIONS = 10_000
# Told what is being done, how many are done, and of how many.
OnProgress = Callable[[str, int, int], None]


def no_progress(task: str, done: int, total: int) -> None:
    """For a caller with nobody to tell."""


class Versions:
    """Iterate once, for a version for each student (None for an unnamed one). Then `notes` gives the warnings."""

    def __init__(self, spec: Spec, students: Sequence[Student | None], secret: str) -> None:
        if not 1 <= len(students) <= MOST_VERSIONS:
            raise ValueError(f"A set has from 1 to {MOST_VERSIONS:,} versions, not {len(students):,}.")
        self.spec, self.students, self.secret = spec, students, secret
        self.dealers = [Dealer(question, secret) for question in spec.questions]

    def __len__(self) -> int:
        return len(self.students)

    def __iter__(self) -> Iterator[Version]:
        chance = Random(f"{self.secret}:order")
        codes = new_codes(len(self), Random(f"{self.secret}:codes"))
        for code, student in zip(codes, self.students, strict=True):
            order = chance.sample(self.dealers, len(self.dealers)) if self.spec.shuffle else self.dealers
            yield Version(code, _items(order), student)

    def notes(self) -> list[str]:
        return [*self.spec.notes, *(note for dealer in self.dealers for note in dealer.notes())]


def _items(order: Sequence[Dealer]) -> tuple[Item, ...]:
    """Questions with the least choice are dealt first, so that the others can keep clear of their problems."""
    items: list[Item] = []
    for number, dealer in sorted(enumerate(order, 1), key=lambda pair: len(pair[1].question.pool)):
        question, instance = dealer.question, dealer.deal(avoid={item.instance.problem for item in items})
        items.append(Item(number, question.number, question.points, instance, question.rules, question.space))
    return tuple(sorted(items, key=lambda item: item.number))
