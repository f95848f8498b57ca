"""Registering platforms, and rotating our keys."""

from apiflask import APIBlueprint

from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.lti import schemas
from server.context import services
from server.pages.lti.addresses import ours
from server.services.lti import keys, platforms
from server.services.lti.keys import Key
from server.services.lti.platforms import Platform

api = APIBlueprint("api_lti_platforms", __name__, url_prefix="/api/v1/admin/lti", tag="LTI")


@api.get("")
@allow(Rule.ADMIN)
@api.output(schemas.LtiAddresses)
@needs_token(api)
def addresses() -> dict[str, str]:
    """The addresses to paste into an LMS"""
    return ours()


@api.get("/platforms")
@allow(Rule.ADMIN)
@api.output(schemas.LtiPlatform(many=True))
@needs_token(api)
def index() -> list[Platform]:
    """List the registered platforms"""
    with services().database.reading() as connection:
        return platforms.every_platform(connection)


@api.post("/platforms")
@allow(Rule.ADMIN)
@api.input(schemas.NewLtiPlatform, arg_name="body")
@api.output(schemas.LtiPlatform, status_code=201)
@needs_token(api)
def register(body: Json) -> Platform:
    """Register a platform"""
    return platforms.register(services().database, **body)


@api.get("/platforms/<int:platform_id>")
@allow(Rule.ADMIN)
@api.output(schemas.LtiPlatform)
@needs_token(api)
def show(platform_id: int) -> Platform:
    """One platform"""
    with services().database.reading() as connection:
        return platforms.get_platform(connection, platform_id)


@api.patch("/platforms/<int:platform_id>")
@allow(Rule.ADMIN)
@api.input(schemas.NewLtiPlatform(partial=True), arg_name="body")
@api.output(schemas.LtiPlatform)
@needs_token(api)
def change(platform_id: int, body: Json) -> Platform:
    """Change or disable a platform"""
    return platforms.change(services().database, platform_id, **body)


@api.get("/keys")
@allow(Rule.ADMIN)
@api.output(schemas.LtiKey(many=True))
@needs_token(api)
def published() -> list[Key]:
    """Our public keys, the one that signs first"""
    return keys.published(services().database)


@api.post("/keys")
@allow(Rule.ADMIN)
@api.input(schemas.LtiRotation, arg_name="body")
@api.output(schemas.LtiKey(many=True), status_code=201)
@needs_token(api)
def rotate(body: Json) -> list[Key]:
    """Make a new signing key. The old one stays published for a week"""
    return keys.rotate(services().database, **body)
