"""The platforms that an administrator has registered."""

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from typing import Any
from weakref import WeakKeyDictionary

from sqlalchemy import Connection, insert, select, update

from server.services.errors import Conflict, Forbidden, Invalid, Missing
from server.services.lti.calls import origin_of
from server.services.lti.text import tidy
from server.services.text import one_line
from server.storage.database import Database, StorageError
from server.storage.lti_tables import lti_platforms

MOST_LISTED = 500
_REMEMBERED_SECONDS = 5
_ADDRESSES = {"auth_url": "The authentication URL", "token_url": "The access token URL", "jwks_url": "The keyset URL"}
_remembered: WeakKeyDictionary[Database, tuple[float, list[str]]] = WeakKeyDictionary()


@dataclass(frozen=True, kw_only=True)
class Platform:
    """One registration: an issuer, and the client id that it gave us. An empty `token_audience` is the `token_url`."""

    id: int = 0
    name: str
    issuer: str
    client_id: str
    deployment_ids: Sequence[str]
    auth_url: str
    token_url: str
    jwks_url: str
    token_audience: str = ""
    other_origins: Sequence[str] = ()
    enabled: bool = True

    @property
    def origins(self) -> list[str]:
        """The only places that may frame our pages, take a form from them, or be called."""
        addresses = (self.issuer, self.auth_url, self.token_url, self.jwks_url, *self.other_origins)
        return sorted({origin_of(address) for address in addresses} - {""})

    @property
    def is_unencrypted(self) -> bool:
        return any(origin.startswith("http:") for origin in self.origins)


def every_platform(connection: Connection) -> list[Platform]:
    return [Platform(**row) for row in connection.execute(select(lti_platforms).order_by("id")).mappings()]


def get_platform(connection: Connection, platform_id: int) -> Platform:
    row = connection.execute(select(lti_platforms).where(lti_platforms.c.id == platform_id)).mappings().first()
    if row is None:
        raise Missing("There is no such platform.")
    return Platform(**row)


def enabled_platform(connection: Connection, platform_id: int) -> Platform:
    platform = get_platform(connection, platform_id)
    if not platform.enabled:
        raise Forbidden(f"Flexure's administrator has disabled launches from {platform.name}.")
    return platform


def platform_for(connection: Connection, issuer: str, client_id: str) -> Platform:
    """A platform need not say its client id, if its issuer has only one."""
    theirs = [platform for platform in every_platform(connection) if platform.issuer == issuer]
    if not theirs:
        raise Forbidden(
            f"No platform with the issuer {tidy(issuer)!r} is registered with Flexure. "
            "Its Platform ID must match exactly, down to capitals and a final slash."
        )
    found = [platform for platform in theirs if client_id in ("", platform.client_id)]
    if not found:
        raise Forbidden(f"The client ID {tidy(client_id)!r} is not registered for {issuer}.")
    enabled = [platform for platform in found if platform.enabled]
    if len(enabled) > 1:
        raise Invalid(f"{issuer} is registered more than once, so its login must send a client_id.")
    return enabled_platform(connection, (enabled or found)[0].id)


def register(database: Database, **details: Any) -> Platform:
    with database.writing() as connection:
        columns = _columns(connection, Platform(**details))
        made = Platform(**connection.execute(insert(lti_platforms).returning(lti_platforms), columns).mappings().one())
    _remembered.pop(database, None)
    return made


def change(database: Database, platform_id: int, **details: Any) -> Platform:
    """What is not given stays as it is."""
    with database.writing() as connection:
        columns = _columns(connection, replace(get_platform(connection, platform_id), **details))
        connection.execute(update(lti_platforms).where(lti_platforms.c.id == platform_id), columns)
        changed = get_platform(connection, platform_id)
    _remembered.pop(database, None)
    return changed


def framing_origins(database: Database) -> list[str]:
    """Those of every enabled platform. They are remembered for a few seconds, so that a page costs no query.

    While the database is down they stay as they were, so that the page which says so can still be seen in a frame.
    """
    until, origins = _remembered.get(database, (0.0, []))
    if time.monotonic() >= until:
        with suppress(StorageError), database.reading() as connection:
            origins = sorted({origin for each in every_platform(connection) if each.enabled for origin in each.origins})
        _remembered[database] = time.monotonic() + _REMEMBERED_SECONDS, origins
    return origins


def _columns(connection: Connection, platform: Platform) -> dict[str, Any]:
    if max(len(platform.deployment_ids), len(platform.other_origins)) > MOST_LISTED:
        raise Invalid(f"A platform can have at most {MOST_LISTED} deployments, and as many other addresses.")
    columns = asdict(platform) | {
        "name": one_line(platform.name, "The name", 80),
        "issuer": one_line(platform.issuer, "The issuer", 255),
        "client_id": one_line(platform.client_id, "The client ID", 255),
        "deployment_ids": sorted({one_line(each, "A deployment ID", 255) for each in platform.deployment_ids}),
        "token_audience": one_line(platform.token_audience, "The token's audience", 255, required=False),
        "other_origins": sorted({origin_of(_address(each, "Each other address")) for each in platform.other_origins}),
    }
    columns |= {name: _address(getattr(platform, name), what) for name, what in _ADDRESSES.items()}
    if not columns["deployment_ids"]:
        raise Invalid("Give at least one deployment ID.")
    for other in every_platform(connection):
        if other.id != platform.id and (other.issuer, other.client_id) == (columns["issuer"], columns["client_id"]):
            raise Conflict(f"That issuer and client ID are registered already, as {other.name}.")
    del columns["id"]
    return columns


def _address(typed: str, what: str) -> str:
    address = one_line(typed, what, 1000)
    if not origin_of(address) or "#" in address:
        raise Invalid(f"{what} must be a web address, such as https://lms.example.edu/path, not {address[:80]!r}.")
    return address
