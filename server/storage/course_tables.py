"""Courses, their assignments, and graded work. Rows that hold work are archived, never deleted.

A member's *sitting* of an assignment has a *variant* of each question, and more if they retry with fresh numbers.
A variant's *events* are the record of what happened. Every score can be had again by replaying them.
"""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    String,
    Table,
    Text,
    UniqueConstraint,
)

from server.storage.columns import Document, Instant, metadata

courses = Table(
    "courses",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("code", String(40), nullable=False, unique=True),
    Column("title", Text, nullable=False),
    Column("time_zone", String(64), nullable=False),
    Column("join_code", String(16), unique=True),
    Column("created_at", Instant, nullable=False),
)

# The details are the course's own, so a roster never alters an account. `identity` holds the columns by which the
# `lms` (canvas, moodle, blackboard or empty) knew this student in the last roster, by heading.
# A member who is `waiting_since` a moment has yet to open their invitation.
members = Table(
    "members",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("course_id", ForeignKey("courses.id"), nullable=False),
    Column("user_id", ForeignKey("users.id"), nullable=False, index=True),
    Column("role", String(12), nullable=False),
    Column("student_id", Text, nullable=False),
    Column("last_name", Text, nullable=False),
    Column("first_name", Text, nullable=False),
    Column("email", Text, nullable=False),
    Column("username", Text, nullable=False),
    Column("section", Text, nullable=False),
    Column("lms", String(12), nullable=False),
    Column("identity", Document, nullable=False),
    Column("waiting_since", Instant),
    Column("archived_at", Instant),
    UniqueConstraint("course_id", "user_id"),
)

# Whatever changes the rules of an assignment locks its row here first, and then its sittings.
assignments = Table(
    "assignments",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("course_id", ForeignKey("courses.id"), nullable=False, index=True),
    Column("title", Text, nullable=False),
    Column("policy", Document, nullable=False),
    Column("opens_at", Instant),
    Column("due_at", Instant),
    Column("published", Boolean, nullable=False),
    Column("released_at", Instant),
    Column("archived_at", Instant),
)

# `problems` is the pool from which each student draws one. `topic` is set if the pool was chosen as a whole topic.
questions = Table(
    "questions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("assignment_id", ForeignKey("assignments.id"), nullable=False, index=True),
    Column("position", Integer, nullable=False),
    Column("points", Double, nullable=False),
    Column("problems", Document, nullable=False),
    Column("topic", String(40), nullable=False),
    Column("rules", Document, nullable=False),
)

# Every change to graded work locks its row here first. An extension or an override makes a row that is not started.
# In points, `earned` comes from the variants, and `score` is the `override` or else that. `record_score` sets them.
# `closes_at` is when the work must be closed; `closed_at` is set once it has been.
# `is_trial` marks work begun by staff, for as long as they stay staff. No other work is ever deleted.
sittings = Table(
    "sittings",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("assignment_id", ForeignKey("assignments.id"), nullable=False),
    Column("member_id", ForeignKey("members.id"), nullable=False, index=True),
    Column("extended_to", Instant),
    Column("extra_minutes", Integer, nullable=False),
    Column("extra_attempts", Integer, nullable=False),
    Column("is_trial", Boolean, nullable=False, default=False),
    Column("started_at", Instant),
    Column("handed_in_at", Instant),
    Column("closes_at", Instant),
    Column("closed_at", Instant),
    Column("earned", Double, nullable=False),
    Column("override", Double),
    Column("score", Double, nullable=False),
    UniqueConstraint("assignment_id", "member_id"),
    Index(None, "closed_at", "closes_at"),
)

# `tally` is a `Tally.to_dict()`. `overrides` gives, by part, a credit from 0 to 1 that staff have set by hand.
# `score` runs from 0 to 1 and includes them. `number` counts from 1, and a question's best variant counts.
variants = Table(
    "variants",
    metadata,
    Column("instance_id", ForeignKey("instances.id"), primary_key=True),
    Column("sitting_id", ForeignKey("sittings.id"), nullable=False),
    Column("question_id", ForeignKey("questions.id"), nullable=False, index=True),
    Column("number", Integer, nullable=False),
    Column("problem", String(80), nullable=False),
    Column("superseded", Boolean, nullable=False),
    Column("tally", Document, nullable=False),
    Column("drafts", Document, nullable=False),
    Column("overrides", Document, nullable=False),
    Column("score", Double, nullable=False),
    Column("needs_review", Boolean, nullable=False),
    UniqueConstraint("sitting_id", "question_id", "number"),
)

# Replayed in the order of `id`. A replay may rewrite `verdicts` and `score`; nothing else ever changes.
events = Table(
    "events",
    metadata,
    Column("id", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
    Column("instance_id", ForeignKey("variants.instance_id"), nullable=False),
    Column("request_key", String(64)),
    Column("kind", String(12), nullable=False),
    Column("answers", Document, nullable=False),
    Column("attempts_allowed", Integer),
    Column("created_at", Instant, nullable=False),
    Column("verdicts", Document, nullable=False),
    Column("score", Double, nullable=False),
    UniqueConstraint("instance_id", "request_key"),
)

# A student's note that something is wrong with a problem.
flags = Table(
    "flags",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("instance_id", ForeignKey("variants.instance_id"), nullable=False, index=True),
    Column("message", Document, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("reply", Document, nullable=False),
    Column("resolved_at", Instant),
)
