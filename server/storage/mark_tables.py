"""Changes that staff make to marks, and long work with its files."""

from sqlalchemy import BigInteger, Column, ForeignKey, Integer, LargeBinary, String, Table, Text

from server.storage.columns import Document, Instant, metadata

# The audit trail: rows are only ever added. An undo is a change of its own, which names the one that it `undoes`.
mark_changes = Table(
    "mark_changes",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("assignment_id", ForeignKey("assignments.id"), nullable=False, index=True),
    Column("author_id", ForeignKey("members.id"), nullable=False),
    Column("summary", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Column("edits", Document, nullable=False),
    Column("moves", Document, nullable=False),
    Column("undoes", ForeignKey("mark_changes.id"), unique=True),
    Column("created_at", Instant, nullable=False),
)

# A running job belongs to the worker that holds its `claim`, until `claimed_until`. Then any other may take it.
# `change_id` is the latest change that was made from what the job proposed.
jobs = Table(
    "jobs",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("assignment_id", ForeignKey("assignments.id"), nullable=False, index=True),
    Column("author_id", ForeignKey("members.id"), nullable=False),
    Column("kind", String(20), nullable=False),
    Column("title", Text, nullable=False),
    Column("request", Document, nullable=False),
    Column("state", String(10), nullable=False, index=True),
    Column("claim", String(32)),
    Column("claimed_until", Instant),
    Column("tries", Integer, nullable=False),
    Column("step", Text, nullable=False),
    Column("done", Integer, nullable=False),
    Column("total", Integer, nullable=False),
    Column("result", Document, nullable=False),
    Column("error", Document, nullable=False),
    Column("change_id", ForeignKey("mark_changes.id")),
    Column("created_at", Instant, nullable=False),
)

# A file is kept in pieces, so that none is ever whole in memory. `start` is a piece's offset.
job_files = Table(
    "job_files",
    metadata,
    Column("job_id", ForeignKey("jobs.id"), primary_key=True),
    Column("name", String(80), primary_key=True),
    Column("start", BigInteger, primary_key=True),
    Column("content", LargeBinary, nullable=False),
)
