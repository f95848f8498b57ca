"""Draws a question's instances: with the same parts, and with answers that cannot be copied from one to another."""

import secrets
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from enum import IntEnum
from random import Random

from bank.discovery import describe_failure
from bank.exams.answers_given import AnswersGiven, Keys
from bank.exams.spec import Question
from bank.instance import Instance
from bank.kit.template import Problem
from bank.records import Part

_SAMPLE = 12
_PATIENCE = 200


def new_secret() -> str:
    """Every seed of a set comes from its secret, which is never written down."""
    return secrets.token_hex(16)


class Dealer:
    """Deals one question's instances, from its pool's problems in turn. Each has only the parts that are asked.

    An equal question and secret deal equal instances. Raises ValueError if the question does not suit its problems.
    """

    def __init__(self, question: Question, secret: str) -> None:
        self.question = question
        self.decks = [_Deck(problem, question, secret) for problem in question.pool]
        self.chance = Random(f"{secret}:pool:{question.number}")
        self.dealt = 0
        self.asked_twice = 0
        asked = {name for deck in self.decks for name, _ in deck.usual_parts}
        if unknown := sorted(question.rules.tolerances.keys() - asked):
            known = ", ".join(sorted(asked))
            raise ValueError(f"{question.place}, tolerance: there is no part {unknown[0]!r}. The parts are {known}.")

    def deal(self, avoid: Collection[str] = ()) -> Instance:
        """`avoid` has the ids of problems that are on this paper already, which are used only if there is no other."""
        self.chance.shuffle(self.decks)
        while True:
            deck = min(self.decks, key=lambda deck: (deck.problem.id in avoid, deck.stage, len(deck.seeds)))
            if instance := deck.deal():
                self.dealt += 1
                self.asked_twice += deck.problem.id in avoid
                return instance

    def notes(self) -> list[str]:
        """What fell short in the instances dealt so far."""
        start, notes = f"Question {self.question.number}:", []
        short = sum((deck.dealt for deck in self.decks), Counter[_Stage]())
        close, same = short[_Stage.CLOSE], short[_Stage.REPEAT]
        if close or same:
            names = " and ".join(problem.id for problem in self.question.pool)
            shortfalls = [f"{close} are within tolerance of another's"] * bool(close)
            shortfalls += [f"{same} repeat another's"] * bool(same)
            notes.append(
                f"{start} {names} ran out of different answers after {self.dealt - close - same} of {self.dealt} "
                f"versions; {' and '.join(shortfalls)}. Add problems with any_of for more."
            )
        if others := short[_Stage.OTHER_PARTS]:
            notes.append(f"{start} to keep the answers different, {others} versions ask for other quantities.")
        if self.asked_twice:
            notes.append(f"{start} {self.asked_twice} papers use its problem in another question too.")
        return notes


class _Stage(IntEnum):
    """What a deck settles for. It moves on when _PATIENCE draws in a row give nothing, which bounds the work."""

    DISTINCT = 0
    OTHER_PARTS = 1
    CLOSE = 2
    REPEAT = 3


class _Deck:
    """The instances of one problem."""

    def __init__(self, problem: Problem, question: Question, secret: str) -> None:
        self.problem, self.question, self.secret = problem, question, secret
        self.stage, self.dealt = _Stage.DISTINCT, Counter[_Stage]()
        self.given, self.seeds, self.next_seed = AnswersGiven(), list[int](), 0
        self.usual_parts = self._usual_parts()

    def deal(self) -> Instance | None:
        """None when the deck has had to move on a stage, so that another may be tried first."""
        if self.stage is _Stage.REPEAT:
            self.dealt[self.stage] += 1
            self.seeds.append(self.seeds[self.dealt[self.stage] - 1])
            return self._asked(self._generate(self.seeds[-1]))
        for seed in range(self.next_seed, self.next_seed + _PATIENCE):
            self.next_seed = seed + 1
            instance = self._asked(self._generate(seed))
            if instance and self._takes(instance):
                self.seeds.append(seed)
                return instance
        self.stage = _Stage(self.stage + 1)
        return None

    def _takes(self, instance: Instance) -> bool:
        is_usual = _shape(instance) == self.usual_parts
        if len(instance.parts) != len(self.usual_parts) or (self.stage is _Stage.DISTINCT and not is_usual):
            return False
        try:
            keys = Keys.of(instance, self.question.rules)
        except ValueError as error:
            raise ValueError(f"{self.question.place}, tolerance: {error}") from None
        is_close = self.given.has_close(keys)
        if is_close and (self.stage < _Stage.CLOSE or self.given.has_same(keys)):
            return False
        self.given.add(keys)
        self.dealt[_Stage.CLOSE if is_close else _Stage.DISTINCT if is_usual else _Stage.OTHER_PARTS] += 1
        return True

    def _usual_parts(self) -> tuple[tuple[str, str], ...]:
        """The commonest set of parts among the template's variants."""
        shapes: Counter[tuple[tuple[str, str], ...]] = Counter()
        names: dict[str, None] = {}
        for seed in range(_PATIENCE):
            whole = self._generate(seed)
            names |= dict.fromkeys(part.name for part in whole.parts)
            if instance := self._asked(whole):
                shapes[_shape(instance)] += 1
            if shapes and seed >= _SAMPLE:
                return shapes.most_common(1)[0][0]
        raise ValueError(
            f"{self.question.place}, parts: {self.problem.id} never asks {', '.join(self._named())} together. "
            f"Its parts are {', '.join(names)}."
        )

    def _generate(self, seed: int) -> Instance:
        try:
            return self.problem.generate(f"{self.secret}:{self.question.number}:{seed}", self.question.units)
        except Exception as error:
            raise ValueError(f"{self.question.place}: {describe_failure(error, self.problem.path)}") from error

    def _named(self) -> tuple[str, ...]:
        return () if isinstance(self.question.parts, int) else self.question.parts

    def _asked(self, instance: Instance) -> Instance | None:
        """With only the chosen parts, or None for a variant that lacks one of them."""
        wanted = self.question.parts
        if not wanted:
            return instance
        parts = instance.parts[:wanted] if isinstance(wanted, int) else [p for p in instance.parts if p.name in wanted]
        if len(parts) < len(self._named()):
            return None
        names = {part.name for part in parts}
        return replace(instance, parts=tuple(_standing_among(part, names) for part in parts))


def _shape(instance: Instance) -> tuple[tuple[str, str], ...]:
    return tuple((part.name, part.kind) for part in instance.parts)


def _standing_among(part: Part, names: Collection[str]) -> Part:
    """A moment diagram cannot follow from a shear diagram that is not asked."""
    if part.layout and part.layout.shear_part not in names:
        return replace(part, layout=replace(part.layout, shear_part=""))
    return part
