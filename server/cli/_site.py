"""What the commands that work on an installation's people share."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING

from server.cli._listening import USUAL_PORT
from server.services.errors import Conflict, Missing
from server.settings import Settings

if TYPE_CHECKING:
    from server.storage.database import Database


@contextmanager
def opened(*, may_be_new: bool = False) -> Iterator["Database"]:
    """The database, upgraded. Any refusal leaves as a ValueError."""
    from server.storage.database import Database, StorageError
    from server.storage.schema import check_exists
    from server.storage.setup import prepare

    with closing(Database(Settings.from_environment())) as database:
        if not may_be_new:
            check_exists(database)
        prepare(database)
        try:
            yield database
        except (Conflict, Missing, StorageError) as refusal:
            raise ValueError(str(refusal)) from None


def address(path: str) -> str:
    port = os.environ.get("FLEXURE_PORT") or USUAL_PORT
    return f"{Settings.from_environment().public_url or f'http://127.0.0.1:{port}'}{path}"
