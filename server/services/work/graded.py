"""All that a student does to a graded instance. Each change is one transaction, under a lock on the sitting's row.

Callers have settled who is asking. The assignment's rules are kept here, by the time at which the request
arrived.
"""

import hashlib
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache, partial
from typing import NamedTuple

from sqlalchemy import bindparam, insert, select

from bank.solution import hints
from server import clock
from server.scoring.drafts import Typed, is_stale, is_unsent, less_late, once_sent, with_typed
from server.scoring.tally import Event, Kind
from server.services import instances
from server.services.errors import Conflict, Invalid, Missing
from server.services.work import closing, dealing
from server.services.work.sight import GradedWorksheet, may_reveal, seen_submission, seen_worksheet, why_shut
from server.services.work.sittings import add_up, course_of
from server.services.work.variant import STORE_VARIANT, UPDATE_VARIANT, Entry, Variant
from server.services.work.variant_queries import Record, current_instances, flags_on, get_variant, history_of, record_of
from server.services.worksheet import Submission
from server.storage.course_tables import flags, members, sittings, variants
from server.storage.database import Database
from server.storage.instance_tables import instances as stored_instances
from server.storage.prepared import Prepared, Quick

MOST_FLAGS, LONGEST_FLAG = 10, 2000

_LOCK = Prepared(select(sittings.c.id).where(sittings.c.id == bindparam("sitting_id")).with_for_update())
_SUPERSEDE = Prepared(UPDATE_VARIANT, "superseded")
_FLAG = Prepared(insert(flags), "instance_id", "message", "reply", "created_at")
_HOLDER = Prepared(
    select(members.c.course_id, sittings.c.assignment_id, sittings.c.id)
    .select_from(stored_instances.outerjoin(variants).outerjoin(sittings).outerjoin(members))
    .where(stored_instances.c.id == bindparam("instance_id"))
)


class Holder(NamedTuple):
    """Where a graded instance belongs. Whose sitting that is can change, when two of a student's places are merged."""

    course_id: int
    assignment_id: int
    sitting_id: int


class Checked(NamedTuple):
    """The parts that a form `sent`, those for which it held `stale` text, and whether marking waits for the close."""

    sent: list[str]
    stale: list[str]
    is_saved: bool


@dataclass
class _Work:
    connection: Quick
    variant: Variant
    now: datetime
    repeats: int | None = None
    """The event that an earlier request with the same key stored."""
    is_changed: bool = False

    def check_open(self) -> None:
        if refusal := why_shut(self.variant, self.now):
            raise Conflict(refusal)

    def record(self, kind: Kind, answers: Mapping[str, str], request_key: str | None = None) -> Callable[[], Entry]:
        event, self.is_changed = Event(kind, self.now, answers, self.variant.sitting.attempts_allowed), True
        return self.variant.record(self.connection, event, request_key)

    def keep(self, texts: Mapping[str, Typed]) -> None:
        variant = self.variant
        for name, typed in texts.items():
            if (draft := with_typed(variant.draft(name), variant.tally, name, typed, self.now)) != variant.draft(name):
                variant.drafts[name], self.is_changed = draft, True

    def send(self, names: Collection[str], request_key: str | None = None) -> Callable[[], Entry]:
        """Submits what these parts' drafts hold."""
        variant, allowed = self.variant, self.variant.sitting.attempts_allowed
        answers = {name: variant.draft(name)["text"] for name in names}
        taken = [name for name, text in answers.items() if variant.tally.takes(name, text, allowed)]
        if answers and not taken:
            raise Conflict("No attempt is left for that, so it was not marked.")
        if variant.sitting.days_late(self.now) and not variant.tally.progress.revealed:
            for event in less_late({name: dict(variant.draft(name)) for name in taken}, variant.tally, self.now):
                variant.record(self.connection, event)
        entry = self.record(Kind.SUBMISSION, answers, request_key)
        variant.drafts |= {name: once_sent(variant.draft(name), variant.tally, name) for name in taken}
        return entry


class GradedWork:
    def __init__(self, database: Database) -> None:
        self._database = database
        # None of these ever changes, so copies in memory are right whatever other servers do.
        self.instance = lru_cache(instances.IN_MEMORY)(partial(instances.load, database, variants))
        self.holder_if_graded = lru_cache(16 * instances.IN_MEMORY)(self._load_holder)
        self.course_of = lru_cache(instances.IN_MEMORY)(partial(course_of, database))

    def get(self, instance_id: str) -> tuple[Variant, list[Entry]]:
        """The variant and its history, oldest first. Nothing in them is hidden."""
        record, _ = self._settled(instance_id)
        return record.variant, record.history

    def worksheet(self, instance_id: str) -> GradedWorksheet:
        record, now = self._settled(instance_id)
        return seen_worksheet(record.variant, now, record.history, record.flags, record.current)

    def submit(self, instance_id: str, answers: Mapping[str, str], request_key: str = "") -> tuple[Variant, Submission]:
        """With a `request_key` that was seen before, it returns what that request stored, even after the close."""
        instances.parts_named(self.instance(instance_id), answers)
        digest = hashlib.sha256(request_key.encode()).hexdigest() if request_key else None
        with self._locked(instance_id, digest) as work:
            variant, after_reveal = work.variant, work.variant.tally.progress.revealed
            if work.repeats:
                *earlier, entry = (each for each in history_of(work.connection, instance_id) if each.id <= work.repeats)
                if entry.event.answers != answers:
                    raise Invalid("This Idempotency-Key has been used for different answers. Use a new one.")
                after_reveal = any(each.event.kind is Kind.REVEAL for each in earlier)
                return variant, seen_submission(variant, entry, after_reveal=after_reveal)
            work.check_open()
            work.keep({name: Typed(text) for name, text in answers.items()})
            stored = work.send(answers, digest)
        return variant, seen_submission(variant, stored(), after_reveal=after_reveal)

    def check(self, instance_id: str, texts: Mapping[str, Typed]) -> Checked:
        """Keeps all that a form holds, and submits only the parts that have changed since they were last submitted."""
        with self._locked(instance_id) as work:
            work.check_open()
            stale = [name for name, typed in texts.items() if is_stale(work.variant.draft(name), typed)]
            work.keep(texts)
            drafts = {name: work.variant.draft(name) for name in texts if name not in stale}
            if changed := [name for name, draft in drafts.items() if is_unsent(draft)]:
                work.send(changed)
        return Checked(changed, stale, work.variant.tally.policy.marked_at_close)

    def save_drafts(self, instance_id: str, texts: Mapping[str, str | Typed]) -> GradedWorksheet:
        """Text that is older than a part's draft is passed over. The worksheet comes without its history."""
        instances.parts_named(self.instance(instance_id), texts)
        with self._locked(instance_id) as work:
            work.check_open()
            work.keep({name: Typed(typed) if isinstance(typed, str) else typed for name, typed in texts.items()})
        return seen_worksheet(work.variant, work.now)

    def open_hint(self, instance_id: str, name: str, line: int | None = None) -> None:
        """Opens a part's next hint, unless hint number `line` is open already."""
        instances.parts_named(self.instance(instance_id), [name])
        count = len(hints(self.instance(instance_id), name))
        with self._locked(instance_id) as work:
            if not work.variant.tally.policy.hints:
                raise Conflict("This assignment gives no hints.")
            work.check_open()
            if seen_worksheet(work.variant, work.now).parts[name].is_locked:
                raise Conflict("That part is finished, so it has no more hints.")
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
        if variant.number > variant.tally.policy.retries and not variant.superseded:
            raise Conflict("You cannot take fresh numbers for this question.")
        dealt = None if variant.superseded else dealing.fresh_numbers(self._database, variant)
        with self._locked(instance_id) as work:
            if dealt is None or work.variant.superseded:
                return current_instances(work.connection, variant.sitting.id)[variant.question.id]
            work.check_open()
            if work.variant.tally.progress.revealed != variant.tally.progress.revealed:
                raise Conflict("The solution was opened just now. Ask for fresh numbers again.")
            _SUPERSEDE.queue(work.connection, {"variant_id": instance_id, "superseded": True})
            return dealing.hold(work.connection, work.variant.sitting, work.variant.question, dealt, variant.number + 1)

    def hand_in(self, assignment_id: int, member_id: int) -> None:
        closing.hand_in(self._database, assignment_id, member_id)

    def flag(self, instance_id: str, message: str) -> None:
        """Tells the course's staff of a fault in the problem. The same message again is dropped."""
        if not 0 < len(message := message.strip()) <= LONGEST_FLAG:
            raise Invalid(f"Say what is wrong, in at most {LONGEST_FLAG} characters.")
        with self._locked(instance_id) as work:
            sent = [flag.message for flag in flags_on(work.connection, instance_id)]
            if message in sent:
                return
            if len(sent) >= MOST_FLAGS:
                raise Conflict(f"A problem can be flagged at most {MOST_FLAGS} times.")
            values = {"instance_id": instance_id, "message": message, "reply": "", "created_at": work.now}
            _FLAG.queue(work.connection, values)

    def _load_holder(self, instance_id: str) -> Holder | None:
        instances.check_id(instance_id)
        for row in self._database.glance(_HOLDER, {"instance_id": instance_id}):
            return Holder(*row) if row[0] else None
        raise Missing(instances.NO_INSTANCE)

    def _settled(self, instance_id: str) -> tuple[Record, datetime]:
        """As it stands now. Work whose time is up is closed first."""
        instance, holder, now = self.instance(instance_id), self.holder_if_graded(instance_id), clock.now()
        assert holder
        record = record_of(self._database, instance_id, instance, holder.sitting_id)
        sitting = record.variant.sitting
        if sitting.is_over(now) and not sitting.closed_at:
            closing.close_overdue(self._database, member_id=sitting.member_id)
            record = record_of(self._database, instance_id, instance, holder.sitting_id)
        return record, now

    @contextmanager
    def _locked(self, instance_id: str, request_key: str | None = None) -> Iterator[_Work]:
        instance, holder = self.instance(instance_id), self.holder_if_graded(instance_id)
        assert holder
        with self._database.quick_writing() as connection:
            if not self._database.is_sqlite:
                _LOCK.queue(connection, {"sitting_id": holder.sitting_id})
            variant, repeats = get_variant(connection, instance_id, instance, request_key)
            score, work = variant.score, _Work(connection, variant, clock.arrival(), repeats)
            yield work
            if work.is_changed:
                STORE_VARIANT.queue(connection, columns := variant.columns())
                if columns["score"] != score:
                    variant.sitting = add_up(connection, variant.sitting)
