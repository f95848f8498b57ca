"""What the pages that let a person in, or hand out a secret, share."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from flask import Response, g, make_response

from server import browser_session
from server.addresses import in_full
from server.bodies import View
from server.pages.rendering import render
from server.services.errors import NotSignedIn, TooMany
from server.services.people.credentials import Wanted
from server.services.people.invitations import Link


def new_session() -> Wanted:
    return Wanted("session", replaces=browser_session.secret())


def turned_away_to(page: Callable[..., Any]) -> Callable[[View], View]:
    """As `back_to`, for a wrong password or too many of them."""

    def decorate(view: View) -> View:
        @wraps(view)
        def attempt(**ids: Any) -> Any:
            try:
                return view(**ids)
            except (NotSignedIn, TooMany) as refusal:
                g.refusal = str(refusal)
                if isinstance(refusal, TooMany):
                    return page(**ids), 429, {"Retry-After": str(refusal.seconds)}
                return page(**ids), 401

        return cast(View, attempt)

    return decorate


def unstored(content: Response | str) -> Response:
    response = make_response(content)
    response.headers["Cache-Control"] = "no-store"
    return response


def link_page(link: Link, name: str, back: str) -> Response:
    return unstored(render("people/new_link.html", link=link, url=in_full(link.path), name=name, back=back))
