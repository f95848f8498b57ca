"""Runs migrations on the server's own connection or, from the alembic command, on the database that FLEXURE_* names."""

from contextlib import nullcontext

from alembic import context

from server.settings import Settings
from server.storage.columns import metadata
from server.storage.database import Database

given = context.config.attributes.get("connection")
with nullcontext(given) if given else Database(Settings.from_environment()).writing() as connection:
    context.configure(connection=connection, target_metadata=metadata, render_as_batch=True)
    context.run_migrations()
