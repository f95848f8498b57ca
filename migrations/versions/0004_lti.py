"""LTI 1.3: platforms, keys, launches, links and scores."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "lti_platforms",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("issuer", sa.String(255), nullable=False),
        sa.Column("client_id", sa.String(255), nullable=False),
        sa.Column("deployment_ids", sa.Text, nullable=False),
        sa.Column("auth_url", sa.Text, nullable=False),
        sa.Column("token_url", sa.Text, nullable=False),
        sa.Column("jwks_url", sa.Text, nullable=False),
        sa.Column("token_audience", sa.Text, nullable=False),
        sa.Column("other_origins", sa.Text, nullable=False),
        sa.Column("enabled", sa.Boolean, nullable=False),
        sa.UniqueConstraint("issuer", "client_id"),
    )
    op.create_table(
        "lti_keys",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("jwk", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("expires_at", sa.DateTime),
    )
    op.create_table(
        "lti_launches",
        sa.Column("nonce", sa.String(32), primary_key=True),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("expires_at", sa.DateTime, nullable=False),
    )
    op.create_index("ix_lti_launches_expires_at", "lti_launches", ["expires_at"])
    op.create_table(
        "lti_identities",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("platform_id", sa.Integer, sa.ForeignKey("lti_platforms.id"), nullable=False),
        sa.Column("subject", sa.String(255), nullable=False),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), nullable=False),
        sa.UniqueConstraint("platform_id", "subject"),
    )
    op.create_index("ix_lti_identities_user_id", "lti_identities", ["user_id"])
    op.create_table(
        "lti_contexts",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("platform_id", sa.Integer, sa.ForeignKey("lti_platforms.id"), nullable=False),
        sa.Column("deployment_id", sa.String(255), nullable=False),
        sa.Column("lms_id", sa.String(255), nullable=False),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), nullable=False),
        sa.UniqueConstraint("platform_id", "deployment_id", "lms_id"),
    )
    op.create_index("ix_lti_contexts_course_id", "lti_contexts", ["course_id"])
    op.create_table(
        "lti_roles",
        sa.Column("context_id", sa.Integer, sa.ForeignKey("lti_contexts.id"), primary_key=True),
        sa.Column("identity_id", sa.Integer, sa.ForeignKey("lti_identities.id"), primary_key=True),
        sa.Column("role", sa.String(12), nullable=False),
    )
    op.create_table(
        "lti_links",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("context_id", sa.Integer, sa.ForeignKey("lti_contexts.id"), nullable=False),
        sa.Column("lms_id", sa.String(255), nullable=False),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("named", sa.Integer),
        sa.Column("assignment_id", sa.Integer, sa.ForeignKey("assignments.id")),
        sa.Column("settled", sa.Boolean, nullable=False),
        sa.Column("line_item", sa.Text, nullable=False),
        sa.UniqueConstraint("context_id", "lms_id"),
    )
    op.create_table(
        "lti_scores",
        sa.Column("link_id", sa.Integer, sa.ForeignKey("lti_links.id"), primary_key=True),
        sa.Column("identity_id", sa.Integer, sa.ForeignKey("lti_identities.id"), primary_key=True),
        sa.Column("points", sa.Double),
        sa.Column("out_of", sa.Double),
        sa.Column("sent_at", sa.DateTime),
        sa.Column("due_at", sa.DateTime),
        sa.Column("tries", sa.Integer, nullable=False),
        sa.Column("error", sa.Text, nullable=False),
        sa.Column("claim", sa.String(32)),
        sa.Column("claimed_until", sa.DateTime),
    )
    op.create_index("ix_lti_scores_due_at", "lti_scores", ["due_at"])
