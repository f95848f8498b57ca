"""Instances, practice or graded, and the work done in practice."""

from sqlalchemy import BigInteger, Boolean, Column, Double, ForeignKey, Integer, String, Table, UniqueConstraint

from server import clock
from server.storage.columns import Document, Instant, metadata

# Written once. What changes is in `worksheets`, so that a submission never rewrites the figures.
instances = Table(
    "instances",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("problem", String(80), nullable=False),
    Column("seed", String(64), nullable=False),
    Column("content", Document, nullable=False),
    Column("created_at", Instant, nullable=False),
)

# Every change to an instance's work locks its row here first. `stored_bytes` counts the instance and its submissions.
worksheets = Table(
    "worksheets",
    metadata,
    Column("instance_id", ForeignKey("instances.id"), primary_key=True),
    Column("progress", Document, nullable=False),
    Column("hints", Document, nullable=False),
    Column("drafts", Document, nullable=False),
    Column("revealed_at", Instant),
    Column("stored_bytes", Integer, nullable=False, default=0),
    Column("touched_at", Instant, nullable=False, default=clock.now, onupdate=clock.now),
)

submissions = Table(
    "submissions",
    metadata,
    Column("id", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
    Column("instance_id", ForeignKey("instances.id"), nullable=False),
    Column("request_key", String(64)),
    Column("answers", Document, nullable=False),
    Column("verdicts", Document, nullable=False),
    Column("score", Double, nullable=False),
    Column("after_reveal", Boolean, nullable=False),
    Column("created_at", Instant, nullable=False),
    UniqueConstraint("instance_id", "request_key"),
)
