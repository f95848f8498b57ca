"""Scores one variant from its events. Live marking applies one event to a saved tally; a regrade applies them all."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

from bank import Instance, Progress
from grader import Code, Verdict
from grader.verdict import Refusal
from server.scoring.policy import marker_for
from server.scoring.records import Question, Sitting


class Kind(StrEnum):
    SUBMISSION = "submission"
    DRAFT = "draft"
    HINT = "hint"
    REVEAL = "reveal"
    CLOSE = "close"


@dataclass(frozen=True)
class Event:
    """A draft is one that was taken, as at the close, and has the time at which it was saved.

    A hint names its part as the one key of `answers`. `attempts_allowed` is the limit that was in force.
    """

    kind: Kind
    created_at: datetime
    answers: Mapping[str, str]
    attempts_allowed: int | None = None


def kept(name: str) -> str:
    """The key, among a variant's overrides, of the least credit that a regrade left a part."""
    return f"{name}:kept"


class Tally:
    """`progress` has each part's standing: its text, verdict, attempts and credit before any penalty.

    `texts` holds each part's latest readable text, and `unread` any later one that could not be read.
    `gains` holds, by part, each rise in credit as [the credit reached, the share left of it after hints and lateness].
    `floor` is the score won in time by the student's own submissions: late work and drafts never take it away.
    """

    def __init__(
        self, instance: Instance, sitting: Sitting, question: Question, saved: Mapping[str, Any] | None = None
    ) -> None:
        self.instance, self.sitting, self.policy = instance, sitting, sitting.assignment.policy
        rules = question.rules.get(instance.problem, {})
        self.void = {name for name, rule in rules.items() if rule.void}
        self.marker = marker_for(instance, self.policy, rules)
        saved = saved or {}
        self.progress = Progress(self.marker, saved.get("progress"))
        self.texts: dict[str, str] = dict(saved.get("texts", {}))
        self.unread: dict[str, str] = dict(saved.get("unread", {}))
        self.hints: dict[str, int] = dict(saved.get("hints", {}))
        self.gains: dict[str, list[list[float]]] = dict(saved.get("gains", {}))
        self.floor: dict[str, float] = saved.get("floor", {})
        self.closed: bool = saved.get("closed", False)

    def to_dict(self) -> dict[str, Any]:
        names = ("texts", "unread", "hints", "gains", "floor", "closed")
        return {"progress": self.progress.to_dict()} | {name: getattr(self, name) for name in names}

    def apply(self, event: Event) -> dict[str, Verdict]:
        """The verdicts that the event brings. A part with no attempt left has none.

        Where marking waits for the close, answers bring only free verdicts, and the close brings the rest.
        """
        self.closed = event.kind is Kind.CLOSE or (self.closed and event.kind is Kind.REVEAL)
        if event.kind is Kind.HINT:
            self.hints |= {name: self.hints.get(name, 0) + 1 for name in event.answers}
        elif event.kind is Kind.REVEAL:
            self.progress.reveal()
        elif event.kind is Kind.CLOSE:
            return self._mark_at_close() if self.policy.marked_at_close and not self.progress.revealed else {}
        else:
            return self._save(event) if self.policy.marked_at_close else self._mark_now(event)
        return {}

    def credits(self, overrides: Mapping[str, float]) -> dict[str, float]:
        """Each part's share from 0 to 1, after penalties, voiding and the overrides."""
        won = self._won()
        if not overrides and not self.void and self.floor in ({}, won):
            return won
        choices = (self._amended(each, overrides) for each in (won, self.floor) if each)
        return max(choices, key=lambda credits: sum(credits.values()))

    def score(self, overrides: Mapping[str, float]) -> float:
        """From 0 to 1, each part counting alike."""
        return round(sum(self.credits(overrides).values()) / len(self.progress.parts), 12)

    def to_review(self, overrides: Mapping[str, float]) -> dict[str, str]:
        """After the close, the final texts that could not be read, where that may have cost credit."""
        if not self.closed:
            return {}
        settled = {*overrides, *self.void, *self.progress.solved}
        return {name: text for name, text in self.unread.items() if name not in settled}

    def attempts_left(self, name: str, allowed: int | None) -> int | None:
        return allowed and max(0, allowed - self.progress.parts[name].attempts)

    def takes(self, name: str, text: str, allowed: int | None) -> bool:
        """Whether a text would be marked. Sending the standing answer again is always free."""
        standing = self.progress.parts[name]
        is_free = self.progress.revealed or standing.is_right or (bool(text) and text == standing.text)
        return is_free or self.attempts_left(name, allowed) != 0

    def refusal(self, name: str, text: str) -> Verdict | None:
        """The free verdict on a text that is not an answer yet."""
        try:
            self.marker.read(self.marker.part(name), text)
        except Refusal as refusal:
            return refusal.verdict
        return None

    def _mark_now(self, event: Event) -> dict[str, Verdict]:
        answers = {name: text for name, text in event.answers.items() if self.takes(name, text, event.attempts_allowed)}
        verdicts = self.progress.submit(answers)
        for name, text in answers.items():
            self._note(name, text, verdicts[name] if verdicts[name].code.is_free else None)
        days_late = self.sitting.days_late(event.created_at)
        self._gain(max(0.0, 1 - days_late * self.policy.late_penalty))
        if event.kind is Kind.SUBMISSION and not days_late:
            self.floor = self._won()
        return verdicts

    def _save(self, event: Event) -> dict[str, Verdict]:
        refusals = {name: self.refusal(name, text) for name, text in event.answers.items()}
        for name, refusal in refusals.items():
            self._note(name, event.answers[name], refusal)
        return {name: refusal for name, refusal in refusals.items() if refusal}

    def _note(self, name: str, text: str, refusal: Verdict | None) -> None:
        if self.progress.revealed:
            return
        if refusal is None:
            self.texts[name] = text
            self.unread.pop(name, None)
        elif refusal.code is not Code.BLANK:
            self.unread[name] = text

    def _mark_at_close(self) -> dict[str, Verdict]:
        self.progress, self.gains = Progress(self.marker), {}
        verdicts = self.progress.submit(self.texts)
        self._gain(1.0)
        return verdicts

    def _gain(self, timely_share: float) -> None:
        for name, standing in self.progress.parts.items():
            gains = self.gains.get(name, [])
            kept = [gain for gain in gains if gain[0] < standing.credit]
            if len(kept) < len(gains):
                share = gains[len(kept)][1]
            else:
                share = timely_share * max(0.0, 1 - self.hints.get(name, 0) * self.policy.hint_cost)
            self.gains[name] = [*kept, [standing.credit, share]] if standing.credit else []

    def _amended(self, won: Mapping[str, float], overrides: Mapping[str, float]) -> dict[str, float]:
        return {
            name: overrides.get(name, 1.0 if name in self.void else max(credit, overrides.get(kept(name), 0.0)))
            for name, credit in won.items()
        }

    def _won(self) -> dict[str, float]:
        won = dict.fromkeys(self.progress.parts, 0.0)
        for name, gains in self.gains.items():
            below = 0.0
            for credit, share in gains:
                won[name] += (credit - below) * share
                below = credit
        return won
