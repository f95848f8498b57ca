"""What the API's modules share."""

from collections.abc import Callable
from typing import Any

from apiflask import APIBlueprint

from server.bodies import View

Json = dict[str, Any]
REFUSALS: dict[int, str] = {
    400: "The body is not valid JSON",
    401: "No valid token was sent",
    403: "Your role does not allow this",
    404: "There is no such thing, or none that you may see",
    409: "The rules do not allow this now",
    413: "The body is too large",
    415: "The body is not sent as JSON",
    422: "A value cannot be used",
    429: "Too many requests. Wait for as long as Retry-After says",
    503: "The database is not available. It is safe to try again",
}


def about(description: str, *, required: bool = True) -> Json:
    """A field's arguments."""
    return {"required": required, "metadata": {"description": description}}


def needs_token(blueprint: APIBlueprint) -> Callable[[View], View]:
    """Describes a route as one for people who are signed in."""
    return blueprint.doc(security="token", responses=REFUSALS)
