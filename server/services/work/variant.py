"""One student's graded instance, loaded with all that is needed to mark it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, insert, update

from bank import Instance
from grader import Verdict
from server.scoring.drafts import NO_DRAFT, StoredDrafts, once_closed, taken_at_close
from server.scoring.records import Question, Sitting
from server.scoring.tally import Event, Kind, Tally
from server.storage.course_tables import events, variants
from server.storage.prepared import Prepared, Transaction

UPDATE_VARIANT = update(variants).where(variants.c.instance_id == bindparam("variant_id"))
STORE_VARIANT = Prepared(UPDATE_VARIANT, "tally", "drafts", "overrides", "score", "needs_review")
_INSERT_EVENT = Prepared(insert(events).returning(events.c.id), *(c.name for c in events.c if not c.primary_key))


@dataclass(frozen=True)
class Entry:
    """A stored event and what came of it. `score` is the variant's, from 0 to 1, before any override."""

    id: int
    event: Event
    verdicts: Mapping[str, Verdict]
    score: float


def event_from(row: Mapping[Any, Any]) -> Event:
    return Event(Kind(row["kind"]), row["created_at"], row["answers"], row["attempts_allowed"])


def entry_from(row: Mapping[Any, Any]) -> Entry:
    verdicts = {name: Verdict.from_dict(verdict) for name, verdict in row["verdicts"].items()}
    return Entry(row["id"], event_from(row), verdicts, float(row["score"]))


def stored_verdicts(verdicts: Mapping[str, Verdict]) -> dict[str, Any]:
    return {name: verdict.to_dict() for name, verdict in verdicts.items()}


@dataclass
class Variant:
    """It holds keys and marks. What of them a student may see is settled in `sight`."""

    id: str
    sitting: Sitting
    question: Question
    number: int
    superseded: bool
    tally: Tally
    drafts: StoredDrafts
    overrides: dict[str, float]

    @classmethod
    def of(cls, row: Mapping[Any, Any], instance: Instance, sitting: Sitting, question: Question) -> "Variant":
        """From a row of `variants`."""
        tally = Tally(instance, sitting, question, row["tally"])
        details = row["number"], row["superseded"], tally, row["drafts"], row["overrides"]
        return cls(row["instance_id"], sitting, question, *details)

    @property
    def instance(self) -> Instance:
        return self.tally.instance

    @property
    def score(self) -> float:
        return self.tally.score(self.overrides)

    def draft(self, name: str) -> Mapping[str, Any]:
        return self.drafts.get(name, NO_DRAFT)

    def columns(self) -> dict[str, Any]:
        """The parameters of UPDATE_VARIANT."""
        marks = {"score": self.score, "needs_review": bool(self.tally.to_review(self.overrides))}
        work = {"tally": self.tally.to_dict(), "drafts": self.drafts, "overrides": self.overrides}
        return {"variant_id": self.id} | work | marks

    def record(self, connection: Transaction, event: Event, request_key: str | None = None) -> Callable[[], Entry]:
        """Applies an event and stores it. The caller stores the variant. The entry can be had after the transaction."""
        verdicts, score = self.tally.apply(event), self.tally.score({})
        values = vars(event) | {"answers": dict(event.answers), "kind": event.kind.value, "request_key": request_key}
        values |= {"instance_id": self.id, "verdicts": stored_verdicts(verdicts), "score": score}
        stored = _INSERT_EVENT.queue(connection, values)
        return lambda: Entry(stored[0][0], event, verdicts, score)

    def close(self, connection: Transaction, moment: datetime) -> None:
        if not self.tally.progress.revealed:
            for event in taken_at_close(self.drafts, self.tally):
                self.record(connection, event)
        self.drafts = {name: once_closed(draft) for name, draft in self.drafts.items()}
        self.record(connection, Event(Kind.CLOSE, moment, {}))
