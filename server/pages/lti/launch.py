"""The three addresses that an LMS knows."""

from datetime import timedelta
from urllib.parse import urlencode

from flask import Blueprint, current_app, jsonify, make_response, redirect, request, url_for
from werkzeug import Response

from server import browser_session
from server.access import Rule, allow
from server.addresses import in_full
from server.context import services
from server.pages.lti.addresses import ours
from server.pages.lti.arrival import go_on
from server.pages.rendering import render
from server.services.errors import Forbidden, Invalid
from server.services.lti import handshake, keys, launches
from server.services.lti.handshake import Login
from server.services.lti.text import tidy

pages = Blueprint("lti", __name__, url_prefix="/lti")
_PROBE = "flexure_lti_probe"
_LOGIN_LIFE = timedelta(seconds=handshake.LOGIN_SECONDS)


@pages.route("/login", methods=["GET", "POST"])
@allow(Rule.PLATFORM)
def login() -> Response | str:
    """Moodle lets a login go on only once. So cookies are tried first, while a new window can still take it over."""
    platform, begun = handshake.begin(services().database, request.values, in_full(""))
    if _may_be_framed() and not browser_session.cookie(_PROBE):
        if "probed" in request.args:
            return _offer_new_window(begun)
        response = redirect(_login_url(begun) + "&probed=yes", 303)
        browser_session.set_twice(response, _PROBE, "yes", timedelta(minutes=1), url_for(".login"))
        return response
    secret_key, launch_url = current_app.config["SECRET_KEY"], ours()["launch_url"]
    response = redirect(handshake.authentication_url(platform, begun, secret_key, launch_url))
    browser_session.set_twice(response, _cookie_of(begun), begun.nonce, _LOGIN_LIFE, url_for(".launch"), same_site=None)
    return response


@pages.post("/launch")
@allow(Rule.PLATFORM)
def launch() -> Response:
    database, form = services().database, request.form
    if "error" in form:
        raise Forbidden(
            f"The LMS would not launch Flexure: {tidy(form['error'])} {tidy(form.get('error_description'))}"
        )
    begun = handshake.login_of(form.get("state", ""), current_app.config["SECRET_KEY"])
    launches.check_unspent(database, begun.nonce)
    if browser_session.cookie(_cookie_of(begun)) != begun.nonce:
        return make_response(_offer_new_window(begun, is_refusal=True), 403)
    message = handshake.verify(database, begun, form.get("id_token", ""), in_full(""))
    launches.spend(database, begun.nonce, message)
    if arrival := launches.admit(database, message):
        browser_session.replace(
            launches.session_for(database, arrival.user_id, browser_session.secret()), by_launch=True
        )
    response = go_on(arrival, begun.nonce)
    browser_session.set_twice(response, _cookie_of(begun), "", timedelta(), url_for(".launch"), same_site=None)
    return response


@pages.get("/jwks")
@allow(Rule.PUBLIC)
def jwks() -> Response:
    return jsonify(keys.key_set(services().database))


@pages.errorhandler(Forbidden)
@pages.errorhandler(Invalid)
def _refused(refusal: Exception) -> tuple[str, int]:
    """It is logged too, since a platform that is not registered may not even frame the reason."""
    current_app.logger.warning("An LTI launch was refused. %s", refusal)
    page = render("lti/notice.html", heading="Flexure could not be opened", message=str(refusal))
    return page, 400 if isinstance(refusal, Invalid) else 403


def _may_be_framed() -> bool:
    """Over plain http, a browser does not say."""
    unsaid = "iframe" if "text/html" in request.headers.get("Accept", "") else "document"
    return request.headers.get("Sec-Fetch-Dest", unsaid) in ("iframe", "frame", "object", "embed")


def _cookie_of(begun: Login) -> str:
    """Each login has its own, so that several tabs can launch at once."""
    return f"flexure_lti_{begun.nonce[:8]}"


def _login_url(begun: Login) -> str:
    return f"{url_for('.login')}?{urlencode(begun.asked)}"


def _offer_new_window(begun: Login, *, is_refusal: bool = False) -> str:
    return render("lti/new_window.html", address=_login_url(begun), is_refusal=is_refusal)
