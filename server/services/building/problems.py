"""The bank as staff see it, unpublished templates too: searching it, and what its problems ask."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import bank
from bank import Instance, Problem
from bank.records import Part
from bank.topics import TOPICS
from server.services.errors import Invalid, Missing

_SAMPLES = 12
_IN_MEMORY = 2048


@dataclass(frozen=True)
class Outline:
    """Each part by name, as it came up over several draws, since a problem's variants may ask for different things."""

    parts: Mapping[str, Sequence[Part]]

    @property
    def public_parts(self) -> list[Part]:
        """Those whose key is the same for everyone who gets them, so that anyone can look it up or pass it on.

        A formula may differ between a problem's few variants, but no drawn number hides it.
        """
        return [
            seen[0]
            for seen in self.parts.values()
            if seen[0].kind == "formula" or (len(seen) > 2 and len({part.key for part in seen}) == 1)
        ]


def assignable(problem_id: str) -> Problem:
    """Published or not."""
    try:
        return bank.find(problem_id)
    except bank.UnknownProblem as unknown:
        raise Missing(str(unknown)) from None
    except ValueError:
        raise Invalid(f"The template of {problem_id} cannot be loaded. `flexure vet` says why.") from None


def sample(problem_id: str, units: str, number: int = 0) -> Instance:
    """Numbers for staff to look at. No student is dealt from these seeds."""
    problem = assignable(problem_id)
    try:
        return problem.generate(f"sample {number}", units)
    except Exception as fault:
        raise Invalid(f"The template of {problem_id} cannot be drawn. `flexure vet` says why.") from fault


def outline(problem_id: str, units: str) -> Outline:
    return _outline(problem_id, units, assignable(problem_id).build)


def search(words: str = "", topic: str = "", level: int | None = None) -> list[Problem]:
    """In teaching order. Each word must begin a word of the title, the id, the topic, the statement or a prompt."""
    if topic and topic not in TOPICS:
        raise Invalid(f"There is no topic {topic[:40]!r}. Choose from {', '.join(TOPICS)}.")
    wanted = {f" {word.removesuffix('s') or word}" for word in _words(words)}
    return [
        problem
        for problem in bank.catalogue(private=True)
        if topic in ("", problem.topic) and level in (None, problem.level)
        if all(word in _text(problem.id, problem.build) for word in wanted)
    ]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


# Both are remembered by the template's function too, so a template that is loaded afresh is drawn afresh.
@lru_cache(_IN_MEMORY)
def _outline(problem_id: str, units: str, build: object) -> Outline:
    parts: dict[str, list[Part]] = {}
    for number in range(_SAMPLES):
        for part in sample(problem_id, units, number).parts:
            parts.setdefault(part.name, []).append(part)
    return Outline(parts)


@lru_cache(_IN_MEMORY)
def _text(problem_id: str, build: object) -> str:
    problem = assignable(problem_id)
    texts = [problem.id, problem.title, TOPICS[problem.topic]]
    with suppress(Invalid):
        instance = sample(problem_id, "si")
        texts += [instance.statement, *(part.prompt for part in instance.parts)]
    return "".join(f" {word}" for word in _words(" ".join(texts)))
