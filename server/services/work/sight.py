"""What of graded work its student may see. Pages and the API are given only what comes from here.

Marks (verdicts that needed a key, credit, attempts and scores) wait for the assignment's feedback. Keys wait for its
solutions: even a right part's exact value, since a regrade may yet make that part wrong.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from bank import Progress
from bank.records import Part
from server.scoring.drafts import is_unsent
from server.scoring.policy import Policy
from server.scoring.records import Question, Sitting
from server.scoring.tally import Kind
from server.services.work.variant import Entry, Variant
from server.services.worksheet import Marked, Submission, Worksheet


class Flag(NamedTuple):
    id: int
    message: str
    created_at: datetime
    reply: str
    resolved_at: datetime | None


class SeenPart(NamedTuple):
    """`answer` is the latest readable text, `unread` any later one, and `draft` what was last put in the boxes.

    `amended` is "void" or "overridden" if staff have set the credit.
    """

    answer: str
    unread: str
    draft: str
    stamp: int
    is_unsent: bool
    is_locked: bool
    attempts_left: int | None = None
    credit: float = 0.0
    amended: str = ""


@dataclass(frozen=True, kw_only=True)
class GradedWorksheet(Worksheet):
    """While marks are hidden, `progress` is blank and `score` is None. `current` is the sitting's live instances."""

    sitting: Sitting
    question: Question
    parts: Mapping[str, SeenPart]
    marks: float | None
    why_shut: str
    superseded: bool
    retries_left: int
    may_reveal: bool
    flags: Sequence[Flag]
    current: Mapping[int, str]

    @property
    def policy(self) -> Policy:
        return self.sitting.assignment.policy

    @property
    def score(self) -> float | None:
        return self.marks

    @property
    def shows_solution(self) -> bool:
        return self.progress.revealed and self.may_reveal

    def credit(self, part: Part) -> float:
        return self.parts[part.name].credit

    def is_locked(self, part: Part) -> bool:
        return self.parts[part.name].is_locked

    def text(self, part: Part) -> str:
        seen = self.parts[part.name]
        return (seen.answer or seen.draft) if seen.is_locked else seen.draft

    def latest(self, part: Part) -> Marked | None:
        standing = self.progress.parts[part.name]
        if standing.verdict and self.text(part) == standing.text:
            return Marked(standing.text, standing.verdict)
        return super().latest(part)

    def hints_left(self, part: Part) -> int:
        return super().hints_left(part) if self.policy.hints and not self.why_shut else 0


def why_shut(variant: Variant, now: datetime) -> str:
    """Why no more work is taken, or nothing if it is."""
    if variant.sitting.is_over(now) or variant.sitting.closed_at:
        ended = "You have handed this exam in" if variant.sitting.handed_in_at else "This assignment has closed"
        return f"{ended}. What was saved before then counts."
    return "You have taken fresh numbers for this question. Answer those instead." if variant.superseded else ""


def may_reveal(variant: Variant, now: datetime) -> bool:
    sitting, tally, when = variant.sitting, variant.tally, variant.tally.policy.solutions
    if when == "never" or not sitting.shows_marks(now):
        return False
    if tally.progress.revealed or sitting.is_released(now) or (when != "on_release" and sitting.is_over_for_class(now)):
        return True
    open_parts = tally.progress.parts.keys() - tally.progress.solved - tally.void
    is_finished = all(tally.attempts_left(name, sitting.attempts_allowed) == 0 for name in open_parts)
    return not variant.superseded and (when == "on_request" or (when == "when_finished" and is_finished))


def seen_sitting(sitting: Sitting, now: datetime) -> Sitting:
    return sitting if sitting.shows_marks(now) else replace(sitting, earned=0.0, override=None, score=0.0)


def seen_submission(variant: Variant, entry: Entry, *, after_reveal: bool) -> Submission:
    """Work that is marked at the close gets only free verdicts and no score, whatever has been stored since."""
    event, is_saved = entry.event, variant.tally.policy.marked_at_close
    verdicts = {name: verdict for name, verdict in entry.verdicts.items() if verdict.code.is_free or not is_saved}
    score, is_draft = None if is_saved else entry.score, event.kind is Kind.DRAFT
    return Submission(entry.id, event.answers, verdicts, score, after_reveal, event.created_at, is_draft)


def seen_worksheet(
    variant: Variant,
    now: datetime,
    history: Sequence[Entry] = (),
    flags: Sequence[Flag] = (),
    current: Mapping[int, str] | None = None,
) -> GradedWorksheet:
    tally, shows_marks, shut = variant.tally, variant.sitting.shows_marks(now), why_shut(variant, now)
    progress = tally.progress if shows_marks else Progress(tally.marker)
    progress.revealed = tally.progress.revealed
    parts = {name: _unmarked(variant, name, is_locked=bool(shut)) for name in progress.parts}
    if shows_marks:
        credits = tally.credits(variant.overrides)
        parts = {name: _marked(variant, name, part, credits[name]) for name, part in parts.items()}
    cells = {name: d["cells"] for name, d in variant.drafts.items() if d["cells"] and _holds_draft(parts[name])}
    shows_keys = may_reveal(variant, now)
    return GradedWorksheet(
        *(variant.id, variant.instance, progress, tally.hints, cells, _submissions(variant, history)),
        shows_exact=shows_keys,
        sitting=seen_sitting(variant.sitting, now),
        question=replace(variant.question, problems=(), rules={}),
        parts=parts,
        marks=variant.score if shows_marks else None,
        why_shut=shut,
        superseded=variant.superseded,
        retries_left=0 if shut else max(0, tally.policy.retries - variant.number + 1),
        may_reveal=shows_keys,
        flags=flags,
        current=current or {},
    )


def _holds_draft(part: SeenPart) -> bool:
    return not part.is_locked or part.answer in ("", part.draft)


def _unmarked(variant: Variant, name: str, *, is_locked: bool) -> SeenPart:
    draft, tally = variant.draft(name), variant.tally
    answer = draft["readable"][0] if draft["readable"] else tally.texts.get(name, "")
    return SeenPart(answer, tally.unread.get(name, ""), draft["text"], draft["stamp"], is_unsent(draft), is_locked)


def _marked(variant: Variant, name: str, part: SeenPart, credit: float) -> SeenPart:
    tally, standing = variant.tally, variant.tally.progress.parts[name]
    left = tally.attempts_left(name, variant.sitting.attempts_allowed)
    is_locked = part.is_locked or standing.is_right or (left == 0 and not tally.progress.revealed)
    amended = "overridden" if name in variant.overrides else "void" if name in tally.void else ""
    answer = standing.text if is_locked or not variant.draft(name)["readable"] else part.answer
    return part._replace(answer=answer, is_locked=is_locked, attempts_left=left, credit=credit, amended=amended)


def _submissions(variant: Variant, history: Sequence[Entry]) -> list[Submission]:
    submissions, after_reveal = [], False
    for entry in history:
        after_reveal |= entry.event.kind is Kind.REVEAL
        if entry.event.kind in (Kind.SUBMISSION, Kind.DRAFT):
            submissions.append(seen_submission(variant, entry, after_reveal=after_reveal))
    return submissions
