"""The administrator's page of platforms and keys."""

from typing import Any

from flask import Blueprint
from werkzeug import Response

from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.lti.addresses import ours
from server.pages.rendering import render
from server.services.lti import keys, platforms

pages = Blueprint("lti_platforms", __name__, url_prefix="/admin/lti")
_LINES = ("name", "issuer", "client_id", "auth_url", "token_url", "jwks_url", "token_audience")
_LISTS = ("deployment_ids", "other_origins")


@pages.get("")
@allow(Rule.ADMIN)
def index() -> str:
    database = services().database
    with database.reading() as connection:
        every = platforms.every_platform(connection)
    published = keys.published(database)
    return render("lti/platforms.html", platforms=every, ours=ours(), keys=published, kept_days=keys.KEPT_FOR.days)


@pages.post("/platforms")
@allow(Rule.ADMIN)
@forms.back_to(index)
def register() -> Response:
    made = platforms.register(services().database, **_details())
    return forms.done(f"{made.name} is registered. An instructor can now add Flexure to a course there.", ".index")


@pages.get("/platforms/<int:platform_id>")
@allow(Rule.ADMIN)
def show(platform_id: int) -> str:
    with services().database.reading() as connection:
        platform = platforms.get_platform(connection, platform_id)
    return render("lti/platform.html", platform=platform)


@pages.post("/platforms/<int:platform_id>")
@allow(Rule.ADMIN)
@forms.back_to(show)
def change(platform_id: int) -> Response:
    changed = platforms.change(services().database, platform_id, enabled=forms.text("enabled") == "yes", **_details())
    return forms.done(f"{changed.name} is saved{'' if changed.enabled else ', and disabled'}.", ".index")


@pages.post("/keys")
@allow(Rule.ADMIN)
def rotate() -> Response:
    keys.rotate(services().database, keep_old=forms.text("leaked") != "yes")
    return forms.done("A new key signs from now on.", ".index")


def _details() -> dict[str, Any]:
    lists = {name: [line for line in forms.text(name).splitlines() if line.strip()] for name in _LISTS}
    return {**lists, **{name: forms.text(name) for name in _LINES}}
