"""All that a student does to a graded instance. Each change is one transaction, under a lock on the sitting's row.

Callers have settled who is asking, by `holder`. The assignment's rules are kept here, by the clock as it stands once
the lock is held.
"""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache, partial
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, insert, select, update

from bank import Instance
from bank.solution import hints
from server import clock
from server.scoring.drafts import with_draft
from server.scoring.tally import Event, Kind
from server.services import closing, dealing, instances
from server.services.errors import Conflict, Invalid, Missing
from server.services.sittings import add_up, assignment_from, lock_sitting, question_from, sitting_from
from server.services.variant import UPDATE_VARIANT, Entry, Variant, entry_from
from server.storage.course_tables import assignments, courses, events, flags, members, questions, sittings, variants
from server.storage.database import Database

Cells = Mapping[str, Sequence[str]]
MOST_FLAGS, LONGEST_FLAG = 10, 2000

_THIS = variants.c.instance_id == bindparam("instance_id")
_LOCK = select(sittings.c.id).where(sittings.c.id == bindparam("sitting_id")).with_for_update()
_TABLES = (variants, sittings, questions, assignments)
_WHOLE = (
    select(*_TABLES, courses.c.time_zone)
    .select_from(variants.join(sittings).join(assignments).join(courses))
    .join(questions, questions.c.id == variants.c.question_id)
    .where(_THIS)
)
_HISTORY = select(events).where(events.c.instance_id == bindparam("instance_id")).order_by(events.c.id)
_REPEATED = _HISTORY.where(events.c.request_key == bindparam("request_key"))
_HOLDER = (
    select(members.c.course_id, members.c.user_id, members.c.id, sittings.c.assignment_id, sittings.c.id)
    .select_from(variants.join(sittings).join(members))
    .where(_THIS)
)


class Holder(NamedTuple):
    course_id: int
    user_id: int
    member_id: int
    assignment_id: int
    sitting_id: int


@dataclass(frozen=True)
class _Work:
    connection: Connection
    variant: Variant
    now: datetime

    def record(self, kind: Kind, answers: Mapping[str, str], request_key: str | None = None) -> Entry:
        event = Event(kind, self.now, answers, self.variant.sitting.attempts_allowed)
        return self.variant.record(self.connection, event, request_key)

    def check_open(self) -> None:
        if refusal := why_shut(self.variant, self.now):
            raise Conflict(refusal)


def why_shut(variant: Variant, now: datetime) -> str:
    """Why no more work is taken, or nothing if it is."""
    if variant.sitting.is_over(now) or variant.sitting.closed_at:
        return "This assignment has closed, so that was not taken. What you had saved before the close counts."
    if variant.superseded:
        return "You have taken fresh numbers for this question. Answer those instead."
    return ""


def may_reveal(variant: Variant, now: datetime) -> bool:
    sitting, tally, when = variant.sitting, variant.tally, variant.tally.policy.solutions
    if when == "never" or not sitting.shows_marks(now):
        return False
    if tally.progress.revealed or sitting.is_released(now) or (when != "on_release" and sitting.is_over_for_class(now)):
        return True
    open_parts = tally.progress.parts.keys() - tally.progress.solved - tally.void
    is_finished = all(tally.attempts_left(name, sitting.attempts_allowed) == 0 for name in open_parts)
    return not variant.superseded and (when == "on_request" or (when == "when_finished" and is_finished))


class GradedWork:
    def __init__(self, database: Database) -> None:
        self._database = database
        # Neither an instance nor its holder ever changes, so copies in memory are right whatever other servers do.
        self.instance = lru_cache(instances.IN_MEMORY)(partial(instances.load, database, variants))
        self.holder = lru_cache(16 * instances.IN_MEMORY)(self._load_holder)

    def get(self, instance_id: str) -> tuple[Variant, list[Entry]]:
        """The variant and its history, oldest first, closed if its time is up. Nothing in them is hidden."""
        instance = self.instance(instance_id)
        with self._database.reading() as connection:
            variant = _variant(connection, instance_id, instance)
            history = connection.execute(_HISTORY, {"instance_id": instance_id}).mappings().all()
        is_overdue = variant.sitting.is_over(clock.now()) and not variant.sitting.closed_at
        if is_overdue and closing.close_overdue(self._database, member_id=variant.sitting.member_id):
            return self.get(instance_id)
        return variant, [entry_from(row) for row in history]

    def submit(
        self, instance_id: str, answers: Mapping[str, str], request_key: str = "", cells: Cells | None = None
    ) -> tuple[Variant, Entry]:
        """With a `request_key` that was seen before, it returns what that request stored, even after the close."""
        self._check_names(instance_id, answers)
        digest = hashlib.sha256(request_key.encode()).hexdigest() if request_key else None
        with self._locked(instance_id) as work:
            variant, repeat = work.variant, {"instance_id": instance_id, "request_key": digest}
            if digest and (earlier := work.connection.execute(_REPEATED, repeat).mappings().first()):
                if earlier["answers"] != answers:
                    raise Invalid("This Idempotency-Key has been used for different answers. Use a new one.")
                return variant, entry_from(earlier)
            work.check_open()
            allowed = variant.sitting.attempts_allowed
            if answers and not any(variant.tally.takes(name, text, allowed) for name, text in answers.items()):
                raise Conflict("No attempt is left for that, so it was not marked.")
            entry = work.record(Kind.SUBMISSION, answers, digest)
            for name, text in answers.items():
                with_draft(variant.drafts, variant.tally, name, text, (cells or {}).get(name, ()), work.now)
                if name in variant.tally.unread and variant.tally.unread[name] == text:
                    continue
                variant.drafts[name]["last"] = None
                if text.strip():
                    variant.drafts[name]["readable"] = None
            return variant, entry

    def save_drafts(self, instance_id: str, texts: Mapping[str, str], cells: Cells | None = None) -> Variant:
        """`cells` is what stands in a part's boxes, where the page has several for one text."""
        self._check_names(instance_id, texts)
        with self._locked(instance_id) as work:
            work.check_open()
            for name, text in texts.items():
                with_draft(work.variant.drafts, work.variant.tally, name, text, (cells or {}).get(name, ()), work.now)
            return work.variant

    def open_hint(self, instance_id: str, name: str, line: int | None = None) -> None:
        """Opens a part's next hint, unless hint number `line` is open already."""
        self._check_names(instance_id, {name: ""})
        count = len(hints(self.instance(instance_id), name))
        with self._locked(instance_id) as work:
            if not work.variant.tally.policy.hints:
                raise Conflict("This assignment gives no hints.")
            work.check_open()
            opened = work.variant.tally.hints.get(name, 0)
            if opened < count and (line is None or line > opened):
                work.record(Kind.HINT, {name: ""})

    def reveal(self, instance_id: str) -> None:
        """Every sight of the solution is recorded, so that no extension can turn it into credit."""
        self.get(instance_id)
        with self._locked(instance_id) as work:
            sitting = work.variant.sitting
            if not may_reveal(work.variant, work.now) or (sitting.is_over(work.now) and not sitting.closed_at):
                raise Conflict("The solution is not open to you now.")
            if not work.variant.tally.progress.revealed:
                work.record(Kind.REVEAL, {})

    def retry(self, instance_id: str) -> str:
        """Deals the question again, and returns the new instance's id. Asking twice deals once."""
        variant, _ = self.get(instance_id)
        if variant.number > variant.tally.policy.retries:
            raise Conflict("You cannot take fresh numbers for this question.")
        dealt = dealing.fresh_numbers(self._database, variant)
        this_question = variants.c.sitting_id == variant.sitting.id, variants.c.question_id == variant.question.id
        with self._locked(instance_id) as work:
            if work.variant.superseded:
                current = select(variants.c.instance_id).where(*this_question, ~variants.c.superseded)
                return str(work.connection.scalar(current))
            work.check_open()
            if work.variant.tally.progress.revealed != variant.tally.progress.revealed:
                raise Conflict("The solution was opened just now. Ask for fresh numbers again.")
            work.connection.execute(update(variants).where(*this_question).values(superseded=True))
            return dealing.hold(work.connection, variant.sitting, variant.question, dealt, variant.number + 1)

    def hand_in(self, assignment_id: int, member_id: int) -> None:
        """Ends an exam before its time is up."""
        with self._database.writing() as connection:
            sitting, now = lock_sitting(connection, assignment_id, member_id), clock.now()
            if not sitting.assignment.policy.is_exam or not sitting.started_at:
                raise Conflict("Only an exam that you have started can be handed in.")
            if not sitting.is_over(now):
                times = {"handed_in_at": now, "closes_at": now}
                connection.execute(update(sittings).where(sittings.c.id == sitting.id), times)
        closing.close_overdue(self._database, member_id=member_id)

    def flag(self, instance_id: str, message: str) -> None:
        """Tells the course's staff of a fault in the problem. The same message again is dropped."""
        if not 0 < len(message.strip()) <= LONGEST_FLAG:
            raise Invalid(f"Say what is wrong, in at most {LONGEST_FLAG} characters.")
        with self._locked(instance_id) as work:
            sent = work.connection.scalars(select(flags.c.message).where(flags.c.instance_id == instance_id)).all()
            if message.strip() in sent:
                return
            if len(sent) >= MOST_FLAGS:
                raise Conflict(f"A problem can be flagged at most {MOST_FLAGS} times.")
            values = {"instance_id": instance_id, "message": message.strip(), "reply": "", "created_at": work.now}
            work.connection.execute(insert(flags), values)

    def _check_names(self, instance_id: str, answers: Mapping[str, str]) -> None:
        try:
            self.instance(instance_id).marker().check_names(answers)
        except ValueError as unknown:
            raise Invalid(str(unknown)) from None

    def _load_holder(self, instance_id: str) -> Holder:
        instances.check_id(instance_id)
        with self._database.reading() as connection:
            row = connection.execute(_HOLDER, {"instance_id": instance_id}).first()
        if row is None:
            raise Missing(instances.NO_INSTANCE)
        return Holder(*row)

    @contextmanager
    def _locked(self, instance_id: str) -> Iterator[_Work]:
        instance, sitting_id = self.instance(instance_id), self.holder(instance_id).sitting_id
        with self._database.writing() as connection:
            if not self._database.is_sqlite:
                connection.execute(_LOCK, {"sitting_id": sitting_id})
            variant = _variant(connection, instance_id, instance)
            score = variant.score
            yield _Work(connection, variant, clock.now())
            columns = variant.columns()
            connection.execute(UPDATE_VARIANT, columns)
            if columns["score"] != score:
                variant.sitting = add_up(connection, variant.sitting)


def _variant(connection: Connection, instance_id: str, instance: Instance) -> Variant:
    row = connection.execute(_WHOLE, {"instance_id": instance_id}).first()
    if row is None:
        raise Missing(instances.NO_INSTANCE)
    values = iter(row)
    held, sitting, question, assignment = ({name: next(values) for name in table.c.keys()} for table in _TABLES)  # noqa: SIM118
    whole = assignment_from(assignment | {"time_zone": row.time_zone})
    return Variant.of(held, instance, sitting_from(sitting, whole), question_from(question))
