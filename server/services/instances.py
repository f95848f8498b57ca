"""Stores an instance once, for practice and graded work alike."""

import re
import secrets
from collections.abc import Iterable
from functools import cache

from sqlalchemy import Table, bindparam, insert, select

from bank import Instance
from bank.records import Part
from server import clock
from server.services.errors import Invalid, Missing
from server.storage.database import Database
from server.storage.instance_tables import instances
from server.storage.prepared import Prepared, Transaction

NO_INSTANCE = "There is no problem at this address. Check that all of it was copied."
IN_MEMORY = 2048
_INSERT = Prepared(insert(instances), *instances.c.keys())
_ID = re.compile(r"[0-9a-f]{32}")


def check_id(instance_id: str) -> None:
    if not _ID.fullmatch(instance_id):
        raise Missing(NO_INSTANCE)


def parts_named(instance: Instance, names: Iterable[str]) -> list[Part]:
    try:
        return [instance.part(name) for name in names]
    except ValueError as unknown:
        raise Invalid(str(unknown)) from None


def store(connection: Transaction, instance: Instance, seed: str) -> str:
    instance_id = secrets.token_hex(16)
    stored = {"problem": instance.problem, "seed": seed, "content": instance.to_dict()}
    _INSERT.queue(connection, {"id": instance_id, "created_at": clock.now()} | stored)
    return instance_id


def load(database: Database, holder: Table, instance_id: str) -> Instance:
    """Only an instance with a row in `holder` is found, so practice can never open a graded one."""
    check_id(instance_id)
    for (content,) in database.glance(_content_in(holder), {"id": instance_id}):
        return Instance.from_dict(content)
    raise Missing(NO_INSTANCE)


@cache
def _content_in(holder: Table) -> Prepared:
    return Prepared(select(instances.c.content).join(holder).where(instances.c.id == bindparam("id")))
