"""Stores instances and the work done on them. Each change is one transaction, under a lock on the worksheet's row."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache, partial
from typing import Any

from sqlalchemy import Connection, Row, RowMapping, Select, insert, select, update

from bank import Instance, Progress
from bank.records import Part
from bank.solution import hints
from grader import Verdict
from server import clock
from server.services import instances, practice_room
from server.services.errors import Invalid, Missing
from server.services.worksheet import Drafts, Submission, Worksheet
from server.storage.database import Database
from server.storage.models import submissions, worksheets


@dataclass
class _Work:
    """A locked worksheet. What is changed here is written back."""

    connection: Connection
    id: str
    progress: Progress
    hints: dict[str, int]
    drafts: dict[str, Any]
    revealed_at: datetime | None
    stored_bytes: int


class Worksheets:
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
        instance = self.instance(instance_id)
        history = select(submissions).where(submissions.c.instance_id == instance_id).order_by(submissions.c.id)
        with self._database.reading() as connection:
            row = _row(connection, select(worksheets).where(worksheets.c.instance_id == instance_id))
            sent = [_submission(each) for each in connection.execute(history).mappings()]
        return Worksheet(instance_id, instance, Progress(instance.marker(), row.progress), row.hints, row.drafts, sent)

    def parts(self, instance_id: str, names: Iterable[str]) -> list[Part]:
        return instances.parts_named(self.instance(instance_id), names)

    def submit(self, instance_id: str, answers: Mapping[str, str], request_key: str = "") -> Submission:
        """Marks and stores answers. With a `request_key` that was seen before, it returns what that request stored."""
        self.parts(instance_id, answers)
        digest = hashlib.sha256(request_key.encode()).hexdigest() if request_key else None
        with self._locked(instance_id, {}) as work:
            if digest and (earlier := _last_submission(work, submissions.c.request_key == digest)):
                if earlier.answers != answers:
                    raise Invalid("This Idempotency-Key has been used for different answers. Use a new one.")
                return earlier
            work.drafts = {name: cells for name, cells in work.drafts.items() if name not in answers}
            return _mark(work, answers, digest)

    def submit_form(self, instance_id: str, answers: Mapping[str, str], drafts: Drafts) -> Submission:
        """As `submit`, keeping what is in the boxes. Answers that only repeat the last submission store nothing."""
        with self._locked(instance_id, drafts) as work:
            last = _last_submission(work)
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
        marker, this = self.instance(instance_id).marker(), worksheets.c.instance_id == instance_id
        with self._database.writing() as connection:
            row = _row(connection, select(worksheets).where(this).with_for_update())
            progress = Progress(marker, row.progress)
            stored = row.hints, {**row.drafts, **drafts}, row.revealed_at, row.stored_bytes
            work = _Work(connection, instance_id, progress, *stored)
            yield work
            changed = {name: getattr(work, name) for name in ("hints", "drafts", "revealed_at", "stored_bytes")}
            connection.execute(update(worksheets).where(this), {"progress": progress.to_dict()} | changed)


def _row(connection: Connection, query: Select[Any]) -> Row[Any]:
    """Old practice is pruned, even while its instance is still in memory."""
    row = connection.execute(query).first()
    if row is None:
        raise Missing(instances.NO_INSTANCE)
    return row


def _mark(work: _Work, answers: Mapping[str, str], request_key: str | None) -> Submission:
    verdicts = work.progress.submit(answers)
    values = {
        "instance_id": work.id,
        "request_key": request_key,
        "answers": dict(answers),
        "verdicts": {name: verdict.to_dict() for name, verdict in verdicts.items()},
        "score": work.progress.score,
        "after_reveal": work.progress.revealed,
        "created_at": clock.now(),
    }
    work.stored_bytes = practice_room.grown(work.stored_bytes, values["answers"], values["verdicts"])
    return _submission(work.connection.execute(insert(submissions).returning(submissions), values).mappings().one())


def _last_submission(work: _Work, *conditions: Any) -> Submission | None:
    own = select(submissions).where(submissions.c.instance_id == work.id, *conditions)
    row = work.connection.execute(own.order_by(submissions.c.id.desc()).limit(1)).mappings().first()
    return _submission(row) if row else None


def _submission(row: RowMapping) -> Submission:
    verdicts = {name: Verdict.from_dict(verdict) for name, verdict in row["verdicts"].items()}
    return Submission(row["id"], row["answers"], verdicts, float(row["score"]), row["after_reveal"], row["created_at"])
