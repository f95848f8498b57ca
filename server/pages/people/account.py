"""Signing in and out, one-time links, and one's own account."""

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from server import access, browser_session
from server.access import Rule, allow
from server.addresses import local_path
from server.context import services
from server.headers import never_stored
from server.pages.forms import back_to, done, text
from server.pages.people.entering import new_session
from server.pages.rendering import render
from server.services.people import credentials, links, signing_in
from server.services.people.accounts import SHORTEST_PASSWORD

pages = Blueprint("account", __name__)
pages.add_app_template_global(lambda: SHORTEST_PASSWORD, "shortest_password")


@pages.get("/sign-in")
@allow(Rule.PUBLIC)
def sign_in() -> str | Response:
    if request.method == "GET" and access.visitor():
        return redirect(_next(), 303)
    return render("people/sign_in.html", next=_next())


@pages.post("/sign-in")
@allow(Rule.PUBLIC)
@back_to(sign_in)
def check_password() -> Response:
    asker = services().database, access.limiter()
    browser_session.replace(signing_in.sign_in(*asker, text("login"), _password(), new_session()))
    return redirect(_next(), 303)


@pages.post("/sign-out")
@allow(Rule.PUBLIC)
def sign_out() -> Response:
    credentials.end(services().database, browser_session.secret())
    browser_session.replace()
    return done("You are signed out.", "account.sign_in")


@pages.get("/links/<secret>")
@allow(Rule.PUBLIC)
def link(secret: str) -> Response:
    """Looking does not use it up, since mail systems follow links to scan them."""
    return never_stored(render("people/link.html", offer=links.offer_of(services().database, secret), secret=secret))


@pages.post("/links/<secret>")
@allow(Rule.PUBLIC)
@back_to(link)
def use_link(secret: str) -> Response:
    asker = services().database, access.limiter()
    offer, session = links.use(*asker, secret, _password(), new_session(), text("login"), text("name"))
    browser_session.replace(session)
    if offer.user is None:
        return done("You are the administrator. Now create your first course.", "courses.index")
    message = f"From now on, sign in as {offer.user.login}." if offer.sets_password else "You are in the course."
    return done(message, "work.home", course_id=offer.course.id) if offer.course else done(message, "courses.index")


@pages.get("/account")
@allow(Rule.SIGNED_IN)
def show(new_token: str = "") -> str:
    tokens = credentials.tokens_of(services().database, access.user().id)
    return render("people/account.html", tokens=tokens, new_token=new_token)


@pages.post("/account/password")
@allow(Rule.SIGNED_IN)
@back_to(show)
def change_password() -> Response:
    asker = services().database, access.limiter(), access.user()
    browser_session.replace(signing_in.change_password(*asker, _password(), _password("new_password"), new_session()))
    return done("Your password is changed. Your other sessions and your tokens have ended.", "account.show")


@pages.post("/account/tokens")
@allow(Rule.SIGNED_IN)
@back_to(show)
def make_token() -> Response:
    return never_stored(show(credentials.make_token(services().database, access.user().id, text("name"))))


@pages.post("/account/tokens/<int:token_id>/revoke")
@allow(Rule.SIGNED_IN)
def revoke_token(token_id: int) -> Response:
    credentials.revoke_token(services().database, access.user().id, token_id)
    return done("The token is revoked.", "account.show")


def _password(name: str = "password") -> str:
    return request.form.get(name, "")


def _next() -> str:
    return local_path(request.values.get("next", "")) or url_for("courses.index")
