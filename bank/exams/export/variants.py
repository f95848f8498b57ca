"""Draws each question's variants, turns their parts into blanks, and keeps note of what that changed."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

from bank.exams.drawing import Dealer
from bank.exams.exam_set import part_label
from bank.exams.export.blanks import Blank, choice_blank, number_blank, ordinate_blanks
from bank.exams.export.formulas import draw_point, formula_blank
from bank.exams.spec import Question, Spec
from bank.exams.versions import OnProgress
from bank.instance import Instance
from bank.marking import Rules
from bank.records import Part


class Asked(NamedTuple):
    """A part with its letter. Only a diagram has more than one blank."""

    letter: str
    part: Part
    blanks: tuple[Blank, ...]


@dataclass(frozen=True)
class Variant:
    """`number` counts from 1 within the question."""

    question: Question
    number: int
    instance: Instance
    asked: tuple[Asked, ...]


def asked_in(instance: Instance, rules: Rules, chance: Random) -> tuple[Asked, ...]:
    point = draw_point(instance, chance)

    def blanks(part: Part) -> tuple[Blank, ...]:
        if part.kind == "diagram":
            return ordinate_blanks(part, rules)
        if part.kind == "formula":
            return (formula_blank(instance, part, point, rules),)
        return (choice_blank(part) if part.kind == "choice" else number_blank(part, rules),)

    return tuple(Asked(part_label(0, index)[1:], part, blanks(part)) for index, part in enumerate(instance.parts))


class Source:
    """Gives a writer the variants of one question at a time, and reports progress as they are taken."""

    def __init__(self, spec: Spec, count: int, secret: str, progress: OnProgress) -> None:
        self.spec, self.count, self.secret, self._progress = spec, count, secret, progress
        self._dealers = {question.number: Dealer(question, secret) for question in spec.questions}
        self._done = 0

    def variants(self, question: Question) -> Iterator[Variant]:
        chance = Random(f"{self.secret}:symbols:{question.number}")
        for number in range(1, self.count + 1):
            instance = self._dealers[question.number].deal()
            yield Variant(question, number, instance, asked_in(instance, question.rules, chance))
            self._done += 1
            self._progress("Writing variants", self._done, self.count * len(self._dealers))

    def shortfalls(self) -> list[str]:
        return [note for dealer in self._dealers.values() for note in dealer.notes()]


class Notes:
    """What a format could not carry. Each remark is made once, with the parts that it touches."""

    def __init__(self) -> None:
        self._parts: dict[tuple[int, str, str], dict[str, None]] = defaultdict(dict)
        self._others: list[str] = []

    def about_part(self, variant: Variant, part: Part, remark: str) -> None:
        self._parts[variant.question.number, variant.instance.problem, remark][part.name] = None

    def about_kinds(self, variant: Variant, diagram_remark: str) -> None:
        remarks = {
            "formula": "a formula is asked as its value at stated values of its symbols.",
            "diagram": diagram_remark,
        }
        for part in variant.instance.parts:
            if part.kind in remarks:
                self.about_part(variant, part, remarks[part.kind])

    def add(self, remark: str) -> None:
        self._others.append(remark)

    def lines(self) -> list[str]:
        about_parts = [
            f"Question {number}, {problem} ({', '.join(parts)}): {remark}"
            for (number, problem, remark), parts in self._parts.items()
        ]
        return about_parts + self._others
