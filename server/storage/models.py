"""The tables. A change here needs a migration: `alembic revision --autogenerate -m "What changed"`."""

import json
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Integer,
    MetaData,
    String,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
)

from server import clock

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Document(TypeDecorator[Any]):
    """JSON kept as ASCII text, so that both databases hold any string, even a NUL or a lone surrogate."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str:
        return _encode(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else json.loads(value)


class Instant(TypeDecorator[datetime]):
    """A moment in UTC. SQLite keeps no time zone, so neither database is given one."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)

secrets = Table(
    "secrets",
    metadata,
    Column("name", String(40), primary_key=True),
    Column("value", Text, nullable=False),
)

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
