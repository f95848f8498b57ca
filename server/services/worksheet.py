"""An instance with the work done on it, and what of it the student may see."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from bank import Instance, Progress
from bank.marking import Answer, Marker
from bank.records import Part
from bank.solution import Line, hints, shown_key, worked_solution
from grader import Verdict
from grader.numbers import read_key
from grader.verdict import Refusal

Drafts = Mapping[str, Sequence[str]]
"""By part, what stands in its boxes: one text, or a diagram's cells."""


@dataclass(frozen=True)
class Submission:
    """`score` is that of the whole instance once this had been marked."""

    id: int
    answers: Mapping[str, str]
    verdicts: Mapping[str, Verdict]
    score: float
    after_reveal: bool
    created_at: datetime


class Marked(NamedTuple):
    text: str
    verdict: Verdict


@dataclass(frozen=True)
class Worksheet:
    id: str
    instance: Instance
    progress: Progress
    hints_opened: Mapping[str, int]
    drafts: Drafts
    submissions: Sequence[Submission]

    def latest(self, part: Part) -> Marked | None:
        """A part's right answer or else its last, with the verdict on it as that now stands."""
        standing = self.progress.parts[part.name]
        if standing.is_right and standing.verdict:
            return Marked(standing.text, standing.verdict)
        for submission in reversed(self.submissions):
            if part.name in submission.verdicts:
                return Marked(submission.answers.get(part.name, standing.text), submission.verdicts[part.name])
        return None

    def hints(self, part: Part) -> list[Line]:
        """Those opened so far."""
        opened = self.hints_opened.get(part.name, 0)
        return hints(self.instance, part.name, self.progress.solved)[:opened] if opened else []

    def hints_left(self, part: Part) -> int:
        return len(hints(self.instance, part.name)) - self.hints_opened.get(part.name, 0)

    def may_see_key(self, part: Part) -> bool:
        return self.progress.revealed or self.progress.parts[part.name].is_right

    def exact(self, part: Part) -> str | None:
        standing = self.progress.parts[part.name]
        if standing.is_right:
            return exact_value(self.progress.marker, part, standing.text)
        return shown_key(part) if self.progress.revealed else None

    def solution(self) -> list[Line]:
        return worked_solution(self.instance) if self.progress.revealed else []


def exact_value(marker: Marker, part: Part, right_answer: str) -> str:
    """Of several accepted keys, it is the one by the student's own convention."""
    if part.kind == "choice":
        return marker.read(part, right_answer).reading
    if part.kind == "number" and part.also:
        value = marker.read(part, right_answer).value
        part = replace(part, key=min((part.key, *part.also), key=lambda key: abs(read_key(key)[0] - value)))
    return shown_key(part)


def read(marker: Marker, part: Part, typed: str) -> Answer | Verdict:
    """How a text is understood, or the free verdict that refuses it. Neither depends on the key."""
    try:
        return marker.read(part, typed)
    except Refusal as refusal:
        return refusal.verdict
