"""Accounts, what lets a person into one, and the site's own settings. People's secrets are stored only as digests."""

from sqlalchemy import Boolean, Column, ForeignKey, Integer, String, Table, Text

from server.storage.columns import Document, Instant, metadata

# `login` is an email address or a username, in lower case. With no `password_hash`, the person has yet to be invited.
users = Table(
    "users",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("login", String(254), nullable=False, unique=True),
    Column("name", Text, nullable=False),
    Column("password_hash", Text),
    Column("is_admin", Boolean, nullable=False),
    Column("may_teach", Boolean, nullable=False),
    Column("created_at", Instant, nullable=False),
)

# `kind` is session (a browser's cookie) or token (the API's bearer token).
credentials = Table(
    "credentials",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("digest", String(64), nullable=False, unique=True),
    Column("user_id", ForeignKey("users.id"), nullable=False, index=True),
    Column("kind", String(10), nullable=False),
    Column("name", Text, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("expires_at", Instant),
)

# `purpose` is first-admin, password or invitation. A link from an instructor names the `member_id` that it is for.
links = Table(
    "links",
    metadata,
    Column("digest", String(64), primary_key=True),
    Column("purpose", String(16), nullable=False),
    Column("user_id", ForeignKey("users.id"), index=True),
    Column("member_id", ForeignKey("members.id")),
    Column("issuer_id", ForeignKey("users.id")),
    Column("expires_at", Instant, nullable=False),
)

rate_limits = Table(
    "rate_limits",
    metadata,
    Column("digest", String(64), primary_key=True),
    Column("count", Integer, nullable=False),
    Column("ends_at", Instant, nullable=False, index=True),
)

site_options = Table(
    "site_options",
    metadata,
    Column("name", String(40), primary_key=True),
    Column("value", Document, nullable=False),
)

secrets = Table(
    "secrets",
    metadata,
    Column("name", String(40), primary_key=True),
    Column("value", Text, nullable=False),
)
