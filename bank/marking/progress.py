"""A student's standing on one instance, over any number of submissions. A regrade replays them through a new one."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from bank.marking.answers import Answer
from bank.marking.follow_through import Marked, values_of
from bank.marking.marker import Marker
from bank.records import Part
from grader import Code, Verdict
from grader.verdict import Refusal

_LAPSED = "This followed from an earlier answer that you have now changed. Work it again: the retry is free."


@dataclass
class Standing:
    """`text` is the answer that later parts follow from, and `verdict` is its verdict.

    `secure` is credit that stays whatever happens. `borrowed` is that of the text `follower`, which lasts while it
    follows from the earlier parts. `tried` holds each value sent, so that sending one again is free.
    """

    text: str = ""
    verdict: Verdict | None = None
    attempts: int = 0
    secure: float = 0.0
    borrowed: float = 0.0
    follower: str = ""
    tried: list[str] = field(default_factory=list)

    @property
    def credit(self) -> float:
        return max(self.secure, self.borrowed)

    @property
    def is_right(self) -> bool:
        return self.verdict is not None and self.verdict.code is Code.RIGHT


class Progress:
    def __init__(self, marker: Marker, saved: Mapping[str, Any] | None = None) -> None:
        """`saved` is an earlier `to_dict()`."""
        self.marker = marker
        self.revealed = bool(saved and saved["revealed"])
        self.parts = {part.name: Standing() for part in marker.parts}
        for name, stored in saved["parts"].items() if saved else ():
            verdict = stored["verdict"] and Verdict.from_dict(stored["verdict"])
            self.parts[name] = Standing(**stored | {"verdict": verdict, "tried": list(stored["tried"])})

    def to_dict(self) -> dict[str, Any]:
        parts = {
            name: vars(standing) | {"verdict": standing.verdict and standing.verdict.to_dict()}
            for name, standing in self.parts.items()
        }
        return {"revealed": self.revealed, "parts": parts}

    @property
    def score(self) -> float:
        """From 0 to 1, each part counting alike."""
        return sum(standing.credit for standing in self.parts.values()) / len(self.parts)

    @property
    def solved(self) -> set[str]:
        return {name for name, standing in self.parts.items() if standing.is_right}

    def reveal(self) -> None:
        """From now on answers are marked, but the score is frozen."""
        self.revealed = True

    def submit(self, answers: Mapping[str, str]) -> dict[str, Verdict]:
        """A verdict for each part sent, and for each other part whose verdict an earlier answer has changed."""
        self.marker.check_names(answers)
        verdicts: dict[str, Verdict] = {}
        earlier: list[Marked] = []
        changed = False
        for part in self.marker.parts:
            standing = self.parts[part.name]
            before = standing.text, standing.verdict
            if changed and (verdict := self._reconsider(part, standing, earlier)):
                verdicts[part.name] = verdict
            if part.name in answers:
                verdict = self._take(part, answers[part.name], standing, earlier)
                resent = not verdict.costs_attempt and (standing.text == before[0] or verdict.code is Code.BLANK)
                if not (part.name in verdicts and resent and verdict.code in (Code.BLANK, verdicts[part.name].code)):
                    verdicts[part.name] = verdict
                elif verdict.code is not Code.BLANK:
                    standing.verdict = verdicts[part.name]
            changed |= before != (standing.text, standing.verdict)
            if standing.verdict:
                earlier.append(Marked(part, self.marker.read(part, standing.text), standing.verdict.code))
        return verdicts

    def _take(self, part: Part, typed: str, standing: Standing, earlier: list[Marked]) -> Verdict:
        try:
            answer = self.marker.read(part, typed)
        except Refusal as refusal:
            return refusal.verdict
        verdict = self.marker.judge(part, answer, earlier)
        value = self._fingerprint(part, answer)
        if standing.is_right or self.revealed or value in standing.tried:
            verdict = replace(verdict, costs_attempt=False)
        else:
            standing.attempts += 1
            standing.tried.append(value)
        if not standing.is_right:
            standing.text, standing.verdict = typed, verdict
            self._credit(standing, typed, verdict)
        return replace(verdict, credit=0.0) if self.revealed else verdict

    def _reconsider(self, part: Part, standing: Standing, earlier: list[Marked]) -> Verdict | None:
        if standing.verdict is None or standing.is_right:
            return None
        lapsed = False
        if standing.follower and not self.revealed:
            now = self.marker.judge(part, self.marker.read(part, standing.follower), earlier)
            lapsed = max(now.credit, standing.secure) < standing.borrowed or (
                not now.code.earns_credit and standing.verdict.code is Code.FOLLOWS
            )
            follower, standing.follower, standing.borrowed = standing.follower, "", 0.0
            self._credit(standing, follower, now)
            standing.attempts = max(0, standing.attempts - lapsed)
        verdict = replace(self.marker.judge(part, self.marker.read(part, standing.text), earlier), costs_attempt=False)
        if lapsed and not verdict.code.earns_credit:
            verdict = replace(verdict, message=_LAPSED)
        elif (verdict.code, verdict.credit) == (standing.verdict.code, standing.verdict.credit):
            return None
        standing.verdict = verdict
        self._credit(standing, standing.text, verdict)
        return verdict

    def _credit(self, standing: Standing, typed: str, verdict: Verdict) -> None:
        if self.revealed:
            return
        codes = list(verdict.items.values()) or [verdict.code]
        standing.secure = max(standing.secure, codes.count(Code.RIGHT) / len(codes))
        if Code.FOLLOWS in codes and verdict.credit >= standing.borrowed:
            standing.follower, standing.borrowed = typed, verdict.credit

    def _fingerprint(self, part: Part, answer: Answer) -> str:
        if part.kind in ("choice", "diagram"):
            return answer.reading
        values = values_of(part, answer, self.marker.points(part)[:3] if answer.tree else [{}])
        return " ".join(f"{value + 0.0:.9g}" for value in values)
