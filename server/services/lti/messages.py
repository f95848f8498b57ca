"""What a launch says, read from the claims of a token whose signature has been checked."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from server.services.errors import Forbidden
from server.services.lti.calls import NotRegistered, check_registered, origin_of
from server.services.lti.platforms import Platform
from server.services.lti.text import tidy
from server.services.people.members import Role

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINK_CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ASSIGNMENT_PARAMETER = "flexure_assignment"
VERSION = "1.3.0"
UNNAMED = "LMS user"
_SCORES_CLAIM = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
Claims = Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class Message:
    """One that opens a link has a `link_id`. One that asks for a deep link has a `return_url` instead."""

    platform_id: int
    deployment_id: str
    subject: str
    role: str
    first_name: str
    last_name: str
    email: str
    student_id: str
    context_id: str
    context_label: str
    context_title: str
    link_id: str = ""
    link_title: str = ""
    named: int | None = None
    line_item: str = ""
    return_url: str = ""
    return_data: Any = None

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()


def read_message(claims: Claims, platform: Platform, site: str) -> Message:
    """`site` is our own address."""
    deployment_id = _id(claims.get(CLAIM + "deployment_id"), "deployment_id")
    if deployment_id not in platform.deployment_ids:
        raise Forbidden(f"The deployment {deployment_id!r} is not registered for {platform.name}.")
    if claims.get(CLAIM + "version") != VERSION:
        raise Forbidden(f"The launch's LTI version is not {VERSION}.")
    check_target(claims.get(CLAIM + "target_link_uri"), site)
    kind = claims.get(CLAIM + "message_type")
    if kind not in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest"):
        raise Forbidden(f"Flexure does not take launches whose message_type is {tidy(kind)!r}.")
    context = _group(claims, CLAIM + "context")
    return Message(
        platform_id=platform.id,
        deployment_id=deployment_id,
        role=_role(claims.get(CLAIM + "roles")).value,
        **_person(claims),
        context_id=_id(context.get("id"), "course (context.id)"),
        context_label=tidy(context.get("label"), 40),
        context_title=tidy(context.get("title")) or tidy(context.get("label")) or "Untitled course",
        **(_link(claims) if kind == "LtiResourceLinkRequest" else _deep_link(claims, platform)),
    )


def check_target(target: object, site: str) -> None:
    if not isinstance(target, str) or not origin_of(target) or origin_of(target) != origin_of(site):
        raise Forbidden(
            f"The target_link_uri {tidy(target)!r} is not on this site, {site}. "
            "Correct the tool's URL in the LMS, or set FLEXURE_PUBLIC_URL."
        )


def _role(roles: object) -> Role:
    """Only roles in the course count. Canvas calls an assistant an Instructor too, so the narrower role wins."""
    if not isinstance(roles, list):
        raise Forbidden("The launch has no list of roles.")
    held = {role.removeprefix(_MEMBERSHIP).removeprefix("#") for role in roles if isinstance(role, str)}
    kinds = {role.removeprefix("/Instructor#") for role in held if role.startswith("/Instructor#")}
    assisting = {kind for kind in kinds if kind.startswith("TeachingAssistant") or kind == "Grader"}
    if (assisting and assisting == kinds) or "TeachingAssistant" in held:
        return Role.ASSISTANT
    if kinds or "Instructor" in held:
        return Role.INSTRUCTOR
    if any(role == "Learner" or role.startswith("/Learner#") for role in held):
        return Role.STUDENT
    raise Forbidden("Your roles in this course of the LMS include none of instructor, teaching assistant and learner.")


def _person(claims: Claims) -> dict[str, Any]:
    subject, email = _id(claims.get("sub"), "user (sub)"), tidy(claims.get("email"))
    first, last = tidy(claims.get("given_name")), tidy(claims.get("family_name"))
    if not last:
        first, _, last = (tidy(claims.get("name")) or first).rpartition(" ")
    return {
        "subject": subject,
        "first_name": first,
        "last_name": last or email or tidy(f"{UNNAMED} {subject}"),
        "email": email,
        "student_id": tidy(_group(claims, CLAIM + "lis").get("person_sourcedid")),
    }


def _link(claims: Claims) -> dict[str, Any]:
    link, scores = _group(claims, CLAIM + "resource_link"), _group(claims, _SCORES_CLAIM)
    named = str(_group(claims, CLAIM + "custom").get(ASSIGNMENT_PARAMETER))
    takes_scores = isinstance(scores.get("scope"), list) and SCORE_SCOPE in scores["scope"]
    return {
        "link_id": _id(link.get("id"), "resource_link.id"),
        "link_title": tidy(link.get("title")),
        "named": int(named) if re.fullmatch("[0-9]{1,9}", named) else None,
        "line_item": tidy(scores.get("lineitem"), 2000) if takes_scores else "",
    }


def _deep_link(claims: Claims, platform: Platform) -> dict[str, Any]:
    settings = _group(claims, DEEP_LINK_CLAIM + "deep_linking_settings")
    return_url, kinds = settings.get("deep_link_return_url"), settings.get("accept_types")
    if not isinstance(return_url, str):
        raise Forbidden("The launch has no deep_link_return_url.")
    if isinstance(kinds, list) and "ltiResourceLink" not in kinds:
        raise Forbidden("This place in the LMS does not take links to a tool (ltiResourceLink).")
    try:
        check_registered(return_url, platform.origins)
    except NotRegistered as refusal:
        raise Forbidden(f"The link cannot be handed back (deep_link_return_url). {refusal}") from None
    return {"return_url": return_url, "return_data": settings.get("data")}


def _group(claims: Claims, name: str) -> Claims:
    found = claims.get(name)
    return found if isinstance(found, dict) else {}


def _id(value: object, what: str) -> str:
    """An id is never tidied, since two could then become one."""
    text = str(value) if type(value) is int else value
    if not isinstance(text, str) or not 0 < len(text) <= 255 or not text.isprintable():
        raise Forbidden(f"The launch names no {what}, or one that is not text of up to 255 characters.")
    return text
