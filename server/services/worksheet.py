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
    """`score` is that of the whole instance once this had been marked, or None if it was only saved.

    In graded work an answer may have no verdict: it was only saved, or its part had no attempt left.
    A `draft` was taken as it had been saved, without being submitted.
    """

    id: int
    answers: Mapping[str, str]
    verdicts: Mapping[str, Verdict]
    score: float | None
    after_reveal: bool
    created_at: datetime
    draft: bool = False


class Marked(NamedTuple):
    text: str
    verdict: Verdict


@dataclass(frozen=True)
class Worksheet:
    """With `shows_exact`, the key of a part that is right may be seen."""

    id: str
    instance: Instance
    progress: Progress
    hints_opened: Mapping[str, int]
    drafts: Drafts
    submissions: Sequence[Submission]
    shows_exact: bool = True

    @property
    def score(self) -> float | None:
        return self.progress.score

    @property
    def shows_solution(self) -> bool:
        return self.progress.revealed

    def credit(self, part: Part) -> float:
        return self.progress.parts[part.name].credit

    def is_locked(self, part: Part) -> bool:
        return self.progress.parts[part.name].is_right

    def text(self, part: Part) -> str:
        """What a part's boxes hold if `drafts` has nothing for them."""
        marked = self.latest(part)
        return marked.text if marked else ""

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
        opened, known = self.hints_opened.get(part.name, 0), self.progress.solved if self.shows_exact else ()
        return hints(self.instance, part.name, known)[:opened] if opened else []

    def hints_left(self, part: Part) -> int:
        return len(hints(self.instance, part.name)) - self.hints_opened.get(part.name, 0)

    def may_see_key(self, part: Part) -> bool:
        return self.shows_solution or (self.shows_exact and self.progress.parts[part.name].is_right)

    def exact(self, part: Part) -> str | None:
        standing = self.progress.parts[part.name]
        if not self.may_see_key(part):
            return None
        return exact_value(self.progress.marker, part, standing.text) if standing.is_right else shown_key(part)

    def solution(self) -> list[Line]:
        return worked_solution(self.instance) if self.shows_solution else []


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
