"""All that is done to a practice instance. Each change is one transaction, under a lock on the worksheet's row."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache, partial
from typing import Any, TypeVar

from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.dialects import postgresql, sqlite

from bank import Instance, Progress
from bank.records import Part
from bank.solution import hints
from grader import Verdict
from server import clock
from server.services import instances, practice_room
from server.services.errors import Conflict, Invalid, Missing
from server.services.worksheet import Drafts, Submission, Worksheet
from server.storage.database import Database
from server.storage.instance_tables import submissions, worksheets
from server.storage.prepared import ByTable, Prepared, Quick, Rows

Row = TypeVar("Row")
_THIS = worksheets.c.instance_id == bindparam("id")
_WORK = [worksheets.c[name] for name in ("progress", "hints", "drafts", "revealed_at", "stored_bytes")]
_READ = Prepared(select(*_WORK).where(_THIS))
_LOCK = Prepared(select(*_WORK).where(_THIS).with_for_update())
_STORE = Prepared(update(worksheets).where(_THIS), *(column.name for column in _WORK), "touched_at")
_SENT = select(submissions).where(submissions.c.instance_id == bindparam("id"))
_HISTORY = Prepared(_SENT.order_by(submissions.c.id))
_LAST = Prepared(_SENT.order_by(submissions.c.id.desc()).limit(1))
_UNDER_KEY = Prepared(_SENT.where(submissions.c.request_key == bindparam("key")))
_SUBMISSIONS = ByTable(submissions)
_INSERT = {
    name: Prepared(
        dialect.insert(submissions).on_conflict_do_nothing().returning(submissions.c.id),
        *(column.name for column in submissions.c if not column.primary_key),
    )
    for name, dialect in {"sqlite": sqlite, "postgresql": postgresql}.items()
}


class _Repeated(Exception):
    """The request's key has stored a submission already."""


@dataclass
class _Work:
    """A locked worksheet. What is changed here is written back."""

    connection: Quick
    id: str
    progress: Progress
    hints: dict[str, int]
    drafts: dict[str, Any]
    revealed_at: datetime | None
    stored_bytes: int


class PracticeWork:
    def __init__(self, database: Database) -> None:
        self._database = database
        # An instance never changes, so a copy in memory is right whatever other servers do.
        self.instance = lru_cache(instances.IN_MEMORY)(partial(instances.load, database, worksheets))

    def create(self, instance: Instance, seed: str) -> str:
        blank = {"progress": Progress(instance.marker()).to_dict(), "hints": {}, "drafts": {}}
        size = {"stored_bytes": practice_room.size_of(instance.to_dict())}
        with self._database.writing() as connection:
            instance_id = instances.store(connection, instance, seed)
            connection.execute(insert(worksheets), {"instance_id": instance_id} | blank | size)
        return instance_id

    def get(self, instance_id: str) -> Worksheet:
        instance, this = self.instance(instance_id), {"id": instance_id}
        with self._database.quick_reading() as connection:
            work, history = _READ.queue(connection, this), _HISTORY.queue(connection, this)
        progress, opened, drafts, *_ = _only(work)
        sent = list(map(_submission, history))
        return Worksheet(instance_id, instance, Progress(instance.marker(), progress), opened, drafts, sent)

    def parts(self, instance_id: str, names: Iterable[str]) -> list[Part]:
        return instances.parts_named(self.instance(instance_id), names)

    def submit(self, instance_id: str, answers: Mapping[str, str], request_key: str = "") -> Submission:
        """Marks and stores answers. With a `request_key` that was seen before, it returns what that request stored."""
        self.parts(instance_id, answers)
        digest = hashlib.sha256(request_key.encode()).hexdigest() if request_key else None
        try:
            with self._locked(instance_id, {}) as work:
                work.drafts = {name: cells for name, cells in work.drafts.items() if name not in answers}
                return _mark(work, answers, digest)
        except (_Repeated, Conflict) as refusal:
            earlier = _first(self._database.glance(_UNDER_KEY, {"id": instance_id, "key": digest}))
            if earlier is None and isinstance(refusal, Conflict):
                raise
        if earlier is None or earlier.answers != answers:
            raise Invalid("This Idempotency-Key has been used for different answers. Use a new one.")
        return earlier

    def submit_form(self, instance_id: str, answers: Mapping[str, str], drafts: Drafts) -> Submission:
        """As `submit`, keeping what is in the boxes. Answers that only repeat the last submission store nothing."""
        with self._locked(instance_id, drafts) as work:
            last = _first(_LAST.rows(work.connection, {"id": instance_id}))
            return last if last and answers.items() <= last.answers.items() else _mark(work, answers, None)

    def open_hint(self, instance_id: str, part_name: str, line: int | None, drafts: Drafts) -> None:
        """Opens a part's next hint, unless hint number `line` is open already."""
        self.parts(instance_id, [part_name])
        count = len(hints(self.instance(instance_id), part_name))
        with self._locked(instance_id, drafts) as work:
            opened = work.hints.get(part_name, 0)
            if line is None or line > opened:
                work.hints[part_name] = min(opened + 1, count)

    def reveal(self, instance_id: str, drafts: Drafts) -> None:
        with self._locked(instance_id, drafts) as work:
            work.progress.reveal()
            work.revealed_at = work.revealed_at or clock.now()

    @contextmanager
    def _locked(self, instance_id: str, drafts: Drafts) -> Iterator[_Work]:
        marker = self.instance(instance_id).marker()
        with self._database.quick_writing() as connection:
            progress, opened, saved, *rest = _only(_LOCK.rows(connection, {"id": instance_id}))
            work = _Work(connection, instance_id, Progress(marker, progress), opened, {**saved, **drafts}, *rest)
            yield work
            _STORE.queue(connection, vars(work) | {"progress": work.progress.to_dict(), "touched_at": clock.now()})


def _only(rows: Sequence[Row]) -> Row:
    """Old practice is pruned, even while its instance is still in memory."""
    if not rows:
        raise Missing(instances.NO_INSTANCE)
    return rows[0]


def _mark(work: _Work, answers: Mapping[str, str], request_key: str | None) -> Submission:
    verdicts, now = work.progress.submit(answers), clock.now()
    values = {
        "instance_id": work.id,
        "request_key": request_key,
        "answers": dict(answers),
        "verdicts": {name: verdict.to_dict() for name, verdict in verdicts.items()},
        "score": work.progress.score,
        "after_reveal": work.progress.revealed,
        "created_at": now,
    }
    work.stored_bytes = practice_room.grown(work.stored_bytes, values["answers"], values["verdicts"])
    stored = _INSERT[work.connection.dialect.name].rows(work.connection, values)
    if not stored:
        raise _Repeated
    return Submission(stored[0][0], answers, verdicts, work.progress.score, work.progress.revealed, now)


def _first(rows: Rows) -> Submission | None:
    return _submission(rows[0]) if rows else None


def _submission(stored: Sequence[Any]) -> Submission:
    (row,) = _SUBMISSIONS.split(stored)
    verdicts = {name: Verdict.from_dict(verdict) for name, verdict in row["verdicts"].items()}
    return Submission(row["id"], row["answers"], verdicts, float(row["score"]), row["after_reveal"], row["created_at"])
