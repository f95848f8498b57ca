"""What the pages that let a person in, or hand out a secret, share."""

from flask import Response

from server import browser_session
from server.addresses import in_full
from server.headers import never_stored
from server.pages.rendering import render
from server.services.people.credentials import Wanted
from server.services.people.invitations import Link


def new_session() -> Wanted:
    return Wanted("session", replaces=browser_session.secret())


def link_page(link: Link, name: str, back: str) -> Response:
    return never_stored(render("people/new_link.html", link=link, url=in_full(link.path), name=name, back=back))
