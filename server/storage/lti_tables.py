"""LTI 1.3: the registered platforms, what their people, courses and links are here, and the scores sent to them."""

from sqlalchemy import Boolean, Column, Double, ForeignKey, Integer, String, Table, Text, UniqueConstraint

from server.storage.columns import Document, Instant, metadata

lti_platforms = Table(
    "lti_platforms",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("issuer", String(255), nullable=False),
    Column("client_id", String(255), nullable=False),
    Column("deployment_ids", Document, nullable=False),
    Column("auth_url", Text, nullable=False),
    Column("token_url", Text, nullable=False),
    Column("jwks_url", Text, nullable=False),
    Column("token_audience", Text, nullable=False),
    Column("other_origins", Document, nullable=False),
    Column("enabled", Boolean, nullable=False),
    UniqueConstraint("issuer", "client_id"),
)

# Our own keys. The newest one signs, and each is published until it `expires_at`, which a rotation sets.
lti_keys = Table(
    "lti_keys",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("jwk", Document, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("expires_at", Instant),
)

# A row is made only for a launch that passed every check. It spends the nonce, and holds what the next pages need.
lti_launches = Table(
    "lti_launches",
    metadata,
    Column("nonce", String(32), primary_key=True),
    Column("message", Document, nullable=False),
    Column("expires_at", Instant, nullable=False, index=True),
)

lti_identities = Table(
    "lti_identities",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("platform_id", ForeignKey("lti_platforms.id"), nullable=False),
    Column("subject", String(255), nullable=False),
    Column("user_id", ForeignKey("users.id"), nullable=False, index=True),
    UniqueConstraint("platform_id", "subject"),
)

# A context is a course in the LMS. Several may share one course here. `lms_id` is the platform's own id for a thing.
lti_contexts = Table(
    "lti_contexts",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("platform_id", ForeignKey("lti_platforms.id"), nullable=False),
    Column("deployment_id", String(255), nullable=False),
    Column("lms_id", String(255), nullable=False),
    Column("title", Text, nullable=False),
    Column("course_id", ForeignKey("courses.id"), nullable=False, index=True),
    UniqueConstraint("platform_id", "deployment_id", "lms_id"),
)

# Who has come from each context, and the role that the platform last gave them there.
lti_roles = Table(
    "lti_roles",
    metadata,
    Column("context_id", ForeignKey("lti_contexts.id"), primary_key=True),
    Column("identity_id", ForeignKey("lti_identities.id"), primary_key=True),
    Column("role", String(12), nullable=False),
)

# `named` is the assignment that the link's own parameter names, which in a copied course is another course's.
# A link that is `settled` with no assignment opens the whole course. `line_item` is its column in the LMS's gradebook.
lti_links = Table(
    "lti_links",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("context_id", ForeignKey("lti_contexts.id"), nullable=False),
    Column("lms_id", String(255), nullable=False),
    Column("title", Text, nullable=False),
    Column("named", Integer),
    Column("assignment_id", ForeignKey("assignments.id")),
    Column("settled", Boolean, nullable=False),
    Column("line_item", Text, nullable=False),
    UniqueConstraint("context_id", "lms_id"),
)

# `points` and `out_of` are what the LMS last took; with no `out_of`, what it holds is unknown. A row with a `due_at`
# is in the queue. The queue holds no score: that is read as it is sent, by the server that has the row's `claim`.
lti_scores = Table(
    "lti_scores",
    metadata,
    Column("link_id", ForeignKey("lti_links.id"), primary_key=True),
    Column("identity_id", ForeignKey("lti_identities.id"), primary_key=True),
    Column("points", Double),
    Column("out_of", Double),
    Column("sent_at", Instant),
    Column("due_at", Instant, index=True),
    Column("tries", Integer, nullable=False),
    Column("error", Text, nullable=False),
    Column("claim", String(32)),
    Column("claimed_until", Instant),
)
