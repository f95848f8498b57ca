"""People, courses, assignments and graded work."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "courses",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("code", sa.String(40), nullable=False),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("time_zone", sa.String(64), nullable=False),
        sa.Column("join_code", sa.String(16)),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("code"),
        sa.UniqueConstraint("join_code"),
    )
    op.create_table(
        "rate_limits",
        sa.Column("digest", sa.String(64), nullable=False),
        sa.Column("count", sa.Integer, nullable=False),
        sa.Column("ends_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("digest"),
    )
    op.create_index("ix_rate_limits_ends_at", "rate_limits", ["ends_at"])
    op.create_table(
        "site_options",
        sa.Column("name", sa.String(40), nullable=False),
        sa.Column("value", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("name"),
    )
    op.create_table(
        "users",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("login", sa.String(254), nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("password_hash", sa.Text),
        sa.Column("is_admin", sa.Boolean, nullable=False),
        sa.Column("may_teach", sa.Boolean, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("login"),
    )
    op.create_table(
        "assignments",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("course_id", sa.Integer, nullable=False),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("policy", sa.Text, nullable=False),
        sa.Column("opens_at", sa.DateTime),
        sa.Column("due_at", sa.DateTime),
        sa.Column("published", sa.Boolean, nullable=False),
        sa.Column("released_at", sa.DateTime),
        sa.Column("archived_at", sa.DateTime),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"]),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("ix_assignments_course_id", "assignments", ["course_id"])
    op.create_table(
        "credentials",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("digest", sa.String(64), nullable=False),
        sa.Column("user_id", sa.Integer, nullable=False),
        sa.Column("kind", sa.String(10), nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("expires_at", sa.DateTime),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"]),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("digest"),
    )
    op.create_index("ix_credentials_user_id", "credentials", ["user_id"])
    op.create_table(
        "members",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("course_id", sa.Integer, nullable=False),
        sa.Column("user_id", sa.Integer, nullable=False),
        sa.Column("role", sa.String(12), nullable=False),
        sa.Column("student_id", sa.Text, nullable=False),
        sa.Column("last_name", sa.Text, nullable=False),
        sa.Column("first_name", sa.Text, nullable=False),
        sa.Column("email", sa.Text, nullable=False),
        sa.Column("username", sa.Text, nullable=False),
        sa.Column("section", sa.Text, nullable=False),
        sa.Column("lms", sa.String(12), nullable=False),
        sa.Column("identity", sa.Text, nullable=False),
        sa.Column("waiting_since", sa.DateTime),
        sa.Column("archived_at", sa.DateTime),
        sa.ForeignKeyConstraint(["course_id"], ["courses.id"]),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"]),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("course_id", "user_id"),
    )
    op.create_index("ix_members_user_id", "members", ["user_id"])
    op.create_table(
        "links",
        sa.Column("digest", sa.String(64), nullable=False),
        sa.Column("purpose", sa.String(16), nullable=False),
        sa.Column("user_id", sa.Integer),
        sa.Column("member_id", sa.Integer),
        sa.Column("issuer_id", sa.Integer),
        sa.Column("expires_at", sa.DateTime, nullable=False),
        sa.ForeignKeyConstraint(["issuer_id"], ["users.id"]),
        sa.ForeignKeyConstraint(["member_id"], ["members.id"]),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"]),
        sa.PrimaryKeyConstraint("digest"),
    )
    op.create_index("ix_links_user_id", "links", ["user_id"])
    op.create_table(
        "questions",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("assignment_id", sa.Integer, nullable=False),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("points", sa.Double, nullable=False),
        sa.Column("problems", sa.Text, nullable=False),
        sa.Column("topic", sa.String(40), nullable=False),
        sa.Column("rules", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["assignment_id"], ["assignments.id"]),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("ix_questions_assignment_id", "questions", ["assignment_id"])
    op.create_table(
        "sittings",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("assignment_id", sa.Integer, nullable=False),
        sa.Column("member_id", sa.Integer, nullable=False),
        sa.Column("extended_to", sa.DateTime),
        sa.Column("extra_minutes", sa.Integer, nullable=False),
        sa.Column("extra_attempts", sa.Integer, nullable=False),
        sa.Column("is_trial", sa.Boolean, nullable=False),
        sa.Column("started_at", sa.DateTime),
        sa.Column("handed_in_at", sa.DateTime),
        sa.Column("closes_at", sa.DateTime),
        sa.Column("closed_at", sa.DateTime),
        sa.Column("earned", sa.Double, nullable=False),
        sa.Column("override", sa.Double),
        sa.Column("score", sa.Double, nullable=False),
        sa.ForeignKeyConstraint(["assignment_id"], ["assignments.id"]),
        sa.ForeignKeyConstraint(["member_id"], ["members.id"]),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("assignment_id", "member_id"),
    )
    op.create_index("ix_sittings_closed_at_closes_at", "sittings", ["closed_at", "closes_at"])
    op.create_index("ix_sittings_member_id", "sittings", ["member_id"])
    op.create_table(
        "variants",
        sa.Column("instance_id", sa.String(32), nullable=False),
        sa.Column("sitting_id", sa.Integer, nullable=False),
        sa.Column("question_id", sa.Integer, nullable=False),
        sa.Column("number", sa.Integer, nullable=False),
        sa.Column("problem", sa.String(80), nullable=False),
        sa.Column("superseded", sa.Boolean, nullable=False),
        sa.Column("tally", sa.Text, nullable=False),
        sa.Column("drafts", sa.Text, nullable=False),
        sa.Column("overrides", sa.Text, nullable=False),
        sa.Column("score", sa.Double, nullable=False),
        sa.Column("needs_review", sa.Boolean, nullable=False),
        sa.ForeignKeyConstraint(["instance_id"], ["instances.id"]),
        sa.ForeignKeyConstraint(["question_id"], ["questions.id"]),
        sa.ForeignKeyConstraint(["sitting_id"], ["sittings.id"]),
        sa.PrimaryKeyConstraint("instance_id"),
        sa.UniqueConstraint("sitting_id", "question_id", "number"),
    )
    op.create_index("ix_variants_question_id", "variants", ["question_id"])
    op.create_table(
        "events",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), nullable=False),
        sa.Column("instance_id", sa.String(32), nullable=False),
        sa.Column("request_key", sa.String(64)),
        sa.Column("kind", sa.String(12), nullable=False),
        sa.Column("answers", sa.Text, nullable=False),
        sa.Column("attempts_allowed", sa.Integer),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("verdicts", sa.Text, nullable=False),
        sa.Column("score", sa.Double, nullable=False),
        sa.ForeignKeyConstraint(["instance_id"], ["variants.instance_id"]),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("instance_id", "request_key"),
    )
    op.create_table(
        "flags",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("instance_id", sa.String(32), nullable=False),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("reply", sa.Text, nullable=False),
        sa.Column("resolved_at", sa.DateTime),
        sa.ForeignKeyConstraint(["instance_id"], ["variants.instance_id"]),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("ix_flags_instance_id", "flags", ["instance_id"])
