"""The signed answer that tells an LMS which assignment an instructor picked."""

import secrets
from typing import Any, NamedTuple

from server.services.building.assignments import points_of
from server.services.lti import keys
from server.services.lti.messages import ASSIGNMENT_PARAMETER, CLAIM, DEEP_LINK_CLAIM, VERSION, Message
from server.services.lti.platforms import enabled_platform
from server.services.lti.resource_links import in_course
from server.storage.database import Database


class Answer(NamedTuple):
    """The browser posts the `token` to the platform, which may redirect it among its `origins`."""

    token: str
    origins: list[str]


def answer(database: Database, message: Message, course_id: int, assignment_id: int | None, launch_url: str) -> Answer:
    """With no assignment, the link opens the whole course."""
    item: dict[str, Any] = {"type": "ltiResourceLink", "title": "Flexure", "url": launch_url}
    with database.reading() as connection:
        platform = enabled_platform(connection, message.platform_id)
        if assignment_id is not None:
            title = in_course(connection, course_id, assignment_id).title
            # Scores are sent with their own maximum, so the LMS rescales them if the points change later.
            out_of = points_of(connection, course_id).get(assignment_id) or 100
            item |= {"title": title, "custom": {ASSIGNMENT_PARAMETER: str(assignment_id)}}
            item["lineItem"] = {"label": title, "scoreMaximum": out_of}
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_hex(16),
        CLAIM + "deployment_id": message.deployment_id,
        CLAIM + "message_type": "LtiDeepLinkingResponse",
        CLAIM + "version": VERSION,
        DEEP_LINK_CLAIM + "content_items": [item],
    }
    echoed = {} if message.return_data is None else {DEEP_LINK_CLAIM + "data": message.return_data}
    return Answer(keys.sign(database, claims | echoed), platform.origins)
