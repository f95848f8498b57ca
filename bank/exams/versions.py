"""Puts a spec's questions together into versions, and freezes them."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random

from bank.exams.codes import new_codes
from bank.exams.drawing import Dealer
from bank.exams.exam_set import Item, Student, Version, save_set
from bank.exams.spec import Spec
from bank.topics import TOPICS, formula_sheet

MOST_VERSIONS = 10_000
# Told what is being done, how many are done, and of how many.
Progress = Callable[[str, int, int], None]


def no_progress(task: str, done: int, total: int) -> None:
    """For a caller with nobody to tell."""


def freeze(
    spec: Spec, students: Sequence[Student | None], path: Path, secret: str, progress: Progress = no_progress
) -> list[str]:
    """Writes the frozen set alone, with a version for each student (None for an unnamed one). Returns warnings."""
    if not 1 <= len(students) <= MOST_VERSIONS:
        raise ValueError(f"A set has from 1 to {MOST_VERSIONS:,} versions, not {len(students):,}.")
    dealers = [Dealer(question, secret) for question in spec.questions]

    def versions() -> Iterator[Version]:
        chance = Random(f"{secret}:order")
        codes = new_codes(len(students), Random(f"{secret}:codes"))
        for done, (code, student) in enumerate(zip(codes, students, strict=True), 1):
            order = chance.sample(dealers, len(dealers)) if spec.shuffle else dealers
            yield Version(code, _items(order), student)
            progress("Drawing versions", done, len(students))

    formulas = {TOPICS[topic]: sheet for topic in spec.formula_topics if (sheet := formula_sheet(topic))}
    save_set(path, spec.style, formulas, versions())
    return [*spec.notes, *(note for dealer in dealers for note in dealer.notes())]


def _items(order: Sequence[Dealer]) -> tuple[Item, ...]:
    """Questions with the least choice are dealt first, so that the others can keep clear of their problems."""
    items: list[Item] = []
    for number, dealer in sorted(enumerate(order, 1), key=lambda pair: len(pair[1].question.pool)):
        question, instance = dealer.question, dealer.deal(avoid={item.instance.problem for item in items})
        items.append(Item(number, question.number, question.points, instance, question.rules, question.space))
    return tuple(sorted(items, key=lambda item: item.number))
