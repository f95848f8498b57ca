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
    follows from the earlier parts. `tried` holds each value sent, with its last decimal place, so that sending it
    again is free and tells nothing new. `refunded` holds the values whose lapse has given an attempt back.
    """

    text: str = ""
    verdict: Verdict | None = None
    attempts: int = 0
    secure: float = 0.0
    borrowed: float = 0.0
    follower: str = ""
    tried: dict[str, float] = field(default_factory=dict)
    refunded: tuple[str, ...] = ()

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
            copies = {"verdict": verdict, "tried": dict(stored["tried"]), "refunded": tuple(stored["refunded"])}
            self.parts[name] = Standing(**stored | copies)

    def to_dict(self) -> dict[str, Any]:
        parts = {}
        for name, standing in self.parts.items():
            copies = {"tried": dict(standing.tried), "refunded": list(standing.refunded)}
            parts[name] = vars(standing) | copies | {"verdict": standing.verdict and standing.verdict.to_dict()}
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
            before = standing.text, standing.verdict and standing.verdict.code
            review = self._reconsider(part, standing, earlier) if changed else None
            sent = self._take(part, answers[part.name], standing, earlier) if part.name in answers else None
            # A form sends every box again, and that must not hide the news of a lapse.
            is_news = sent and sent.code is not Code.BLANK and answers[part.name] != before[0]
            if verdict := sent if is_news or not review else review:
                verdicts[part.name] = verdict
            changed |= before != (standing.text, standing.verdict and standing.verdict.code)
            if standing.verdict:
                answer = self.marker.read(part, standing.text).as_marked(standing.verdict)
                earlier.append(Marked(part, answer, standing.verdict.code))
        return verdicts

    def _take(self, part: Part, typed: str, standing: Standing, earlier: list[Marked]) -> Verdict:
        try:
            answer = self.marker.read(part, typed)
        except Refusal as refusal:
            return refusal.verdict
        value = self._fingerprint(part, answer)
        verdict = self._judge(part, answer, standing, earlier)
        if standing.is_right or self.revealed or value in standing.tried:
            verdict = replace(verdict, costs_attempt=False)
        else:
            standing.attempts += 1
            standing.tried[value] = answer.last_place
        if not standing.is_right and typed != standing.text:
            standing.text, standing.verdict = typed, verdict
            self._credit(standing, typed, verdict)
        return replace(verdict, credit=0.0) if self.revealed else verdict

    def _reconsider(self, part: Part, standing: Standing, earlier: list[Marked]) -> Verdict | None:
        if standing.verdict is None or standing.is_right:
            return None
        lapsed = bool(standing.follower) and not self.revealed and self._lapses(part, standing, earlier)
        verdict = self._judge(part, self.marker.read(part, standing.text), standing, earlier)
        verdict = replace(verdict, costs_attempt=False)
        if lapsed and not verdict.code.earns_credit:
            verdict = replace(verdict, message=_LAPSED)
        elif (verdict.code, verdict.credit) == (standing.verdict.code, standing.verdict.credit):
            return None
        standing.verdict = verdict
        self._credit(standing, standing.text, verdict)
        return verdict

    def _lapses(self, part: Part, standing: Standing, earlier: list[Marked]) -> bool:
        """Marks the follower afresh. Each value is refunded once, or flipping an earlier part would mint attempts."""
        text, answer = standing.follower, self.marker.read(part, standing.follower)
        now = self._judge(part, answer, standing, earlier)
        lapsed = not now.code.earns_credit and (now.credit < standing.borrowed or not now.items)
        standing.follower, standing.borrowed = "", 0.0
        self._credit(standing, text, now)
        if lapsed and (value := self._fingerprint(part, answer)) not in standing.refunded:
            standing.attempts -= 1
            standing.refunded += (value,)
        return lapsed

    def _judge(self, part: Part, answer: Answer, standing: Standing, earlier: list[Marked]) -> Verdict:
        """As when the value was first sent: `100` and then `1e2` must not tell how near the key is."""
        last_place = standing.tried.get(self._fingerprint(part, answer), answer.last_place)
        return self.marker.judge(part, replace(answer, last_place=last_place), earlier)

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
        points = self.marker.points(part)[:3] if answer.tree else [{}]
        values = [value for reading in (answer, *answer.others) for value in values_of(part, reading, points)]
        return " ".join(f"{value + 0.0:.9g}" for value in values)
