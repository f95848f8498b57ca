import base64
import json
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest

from server import clock
from server.services.lti import platform_keys, platforms
from tests.server.browsing import ON_SQLITE
from tests.server.lti.campus import words
from tests.server.lti.lms import ABSENT, CLAIM, INSTRUCTOR, key_pair
from tests.server.school import START, wait

NOW = int(START.timestamp())
DEEP_LINK = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
WRONG_CLAIMS = [
    ({"iss": "https://other.example"}, "issuer (iss)"),
    ({"aud": "other"}, "audience (aud)"),
    ({"aud": "the client of another"}, "audience (aud)"),
    ({"aud": ["other"]}, "audience (aud)"),
    ({"aud": ABSENT}, "audience (aud)"),
    ({"azp": "other"}, "authorised party (azp)"),
    ({"aud": ["client", "other"]}, "no azp"),
    ({"exp": NOW - 61}, "has expired"),
    ({"exp": ABSENT}, "when it expires (exp)"),
    ({"exp": float("nan")}, "when it expires (exp)"),
    ({"exp": 10**400}, "when it expires (exp)"),
    ({"iat": "now"}, "when it was issued (iat)"),
    ({"iat": NOW + 61}, "in the future"),
    ({"iat": NOW - 3600}, "before this launch began"),
    ({"nonce": "0" * 32}, "nonce is not the one"),
    ({"nonce": ABSENT}, "nonce is not the one"),
    ({"sub": ABSENT}, "no user (sub)"),
    ({"sub": "s\x001"}, "no user (sub)"),
    ({"sub": "s" * 256}, "no user (sub)"),
    ({CLAIM + "deployment_id": "2"}, "deployment '2' is not registered"),
    ({CLAIM + "deployment_id": ABSENT}, "no deployment_id"),
    ({CLAIM + "version": "1.1"}, "version is not 1.3.0"),
    ({CLAIM + "message_type": "LtiSubmissionReviewRequest"}, "message_type is 'LtiSubmissionReviewRequest'"),
    ({CLAIM + "message_type": ["x"]}, "message_type"),
    ({CLAIM + "message_type": "LtiDeepLinkingRequest"}, "no deep_link_return_url"),
    ({CLAIM + "roles": ABSENT}, "no list of roles"),
    ({CLAIM + "roles": [{}]}, "none of instructor"),
    ({CLAIM + "target_link_uri": "http://localhost.other.example/lti/launch"}, "target_link_uri"),
    ({CLAIM + "target_link_uri": "http://localhost@other.example/"}, "target_link_uri"),
    ({CLAIM + "target_link_uri": ABSENT}, "target_link_uri"),
    ({CLAIM + "resource_link": {"title": "x"}}, "no resource_link.id"),
    ({CLAIM + "context": "c1"}, "no course (context.id)"),
    (
        {
            CLAIM + "message_type": "LtiDeepLinkingRequest",
            DEEP_LINK: {"deep_link_return_url": "https://other.example/"},
        },
        "https://other.example is not among",
    ),
]


def encoded(part):
    return base64.urlsafe_b64encode(json.dumps(part).encode()).rstrip(b"=").decode()


@pytest.mark.parametrize("lms", ["moodle", "canvas"], indirect=True)
@ON_SQLITE
def test_a_launch_signs_a_student_in_and_opens_the_assignment(campus, school):
    homework = school.assign()
    launched = campus.launch(assignment=homework.id, name="Sample Ada Student", email="ada@example.edu")
    assert launched.location == f"{school.url}/work/{homework.id}"
    assert homework.title in launched.browser.get(launched.location, follow_redirects=True).text
    member = campus.member()
    assert (member.role, member.first_name, member.last_name) == ("student", "Sample Ada", "Student")
    assert campus.signed_in(campus.launch().browser).id == member.user_id


@ON_SQLITE
def test_each_wrong_claim_is_refused_by_name_and_stores_nothing(campus, row_counts):
    before = row_counts()
    for claims, cause in WRONG_CLAIMS:
        refused = campus.launch(claims=claims)
        assert (refused.status_code, cause in words(refused)) == (403, True), claims
        assert campus.signed_in(refused.browser) is None
    assert row_counts() == before
    within_leeway = {"aud": ["client", "other"], "azp": "client", "iat": NOW + 59, "exp": NOW - 59}
    assert campus.launch(claims=within_leeway).status_code == 303


@ON_SQLITE
def test_a_token_that_the_platform_did_not_sign_is_refused(campus, client):
    form = campus.begin(client)
    header, body, signature = form["id_token"].split(".")
    claims, kid = jwt.decode(form["id_token"], options={"verify_signature": False}), campus.lms.registration.get_kid()
    forgeries = {
        f"{encoded({'alg': 'none', 'kid': kid})}.{body}.": "algorithm is 'none'",
        jwt.encode(claims, "a shared secret of thirty-two bytes", "HS256", {"kid": kid}): "algorithm is 'HS256'",
        jwt.encode(claims, key_pair("second")[0], "RS256", {"kid": kid}): "signature is not",
        jwt.encode(claims, key_pair("second")[0], "RS256", {"kid": "other"}): "is not in the keyset",
        jwt.encode(claims, key_pair("first")[0], "RS256"): "is not in the keyset",
        f"{header}.{encoded(claims | {'sub': 't1'})}.{signature}": "signature is not",
        f"{header}.{body}.": "signature is not",
        f"{encoded({'alg': 'RS256', 'kid': kid, 'crit': 1})}.{body}.{signature}": "signature is not",
        f"{header}.{encoded([])}.{signature}": "not a signed JSON Web Token",
        f"{encoded(['alg'])}.{body}.{signature}": "not a signed JSON Web Token",
        "é\x00.a.b": "not a signed JSON Web Token",
        "": "id_token is missing",
    }
    for token, cause in forgeries.items():
        refused = client.post("/lti/launch", data=form | {"id_token": token})
        assert (refused.status_code, cause in words(refused)) == (403, True), (token, refused.text)
    assert campus.signed_in(client) is None
    assert client.post("/lti/launch", data=form).status_code == 303


def test_a_launch_works_once_on_any_server_even_when_replayed_at_the_same_moment(campus, client, make_app):
    form = campus.begin(client)
    cookies = {"Cookie": "; ".join(f"{each.key}={each.value}" for each in client._cookies.values())}
    other = make_app()

    def post(_):
        return other.test_client(use_cookies=False).post("/lti/launch", data=form, headers=cookies)

    with ThreadPoolExecutor(4) as pool:
        assert sorted(each.status_code for each in pool.map(post, range(4))) == [303, 403, 403, 403]
    assert "used already" in client.post("/lti/launch", data=form).text
    wait(hours=3)
    assert "state has expired" in client.post("/lti/launch", data=form).text


@ON_SQLITE
def test_the_state_must_be_ours_and_this_browsers(campus, app, client):
    form, stranger = campus.begin(client), app.test_client()
    campus.begin(stranger, "s2")
    refused = stranger.post("/lti/launch", data=form)
    assert (refused.status_code, campus.signed_in(stranger)) == (403, None)
    assert "Open in a new window" in refused.text
    for state in ("", form["state"][:-3], "é\x00"):
        assert "is not one that Flexure gave out" in client.post("/lti/launch", data=form | {"state": state}).text
    swapped = form | {"id_token": campus.begin(client)["id_token"]}
    assert "nonce is not the one" in client.post("/lti/launch", data=swapped).text
    assert "login_required" in client.post("/lti/launch", data={"error": "login_required"}).text


def test_tabs_launch_together_and_share_one_session(campus, client):
    first, second = campus.begin(client), campus.begin(client)
    assert client.post("/lti/launch", data=second).status_code == 303
    session = client.get_cookie("flexure_session").value
    wait(minutes=1)
    assert client.post("/lti/launch", data=first).status_code == 303
    assert client.get_cookie("flexure_session").value == session
    campus.launch("s2", browser=client)
    assert campus.signed_in(client).id == campus.member("s2").user_id != campus.member("s1").user_id


def test_logins_store_nothing_and_old_launches_are_cleared(campus, app, row_counts):
    before = row_counts()
    for _ in range(5):
        campus.begin(app.test_client())
    assert row_counts() == before
    wait(hours=3)
    campus.launch()
    assert (before["lti_launches"], row_counts()["lti_launches"]) == (1, 1)


@ON_SQLITE
def test_a_login_is_refused_unless_it_is_a_registered_platforms(unlinked, client):
    good = dict(parse_qsl(urlsplit(unlinked.lms.click()).query))
    for change, status, cause in [
        ({"iss": "https://other.example\x00"}, 403, "issuer 'https://other.example' is registered"),
        ({"iss": good["iss"] + "/"}, 403, "a final slash"),
        ({"client_id": "other"}, 403, "client ID 'other' is not registered"),
        ({"target_link_uri": "https://other.example/"}, 403, "is not on this site"),
        ({"login_hint": ""}, 400, "lacks login_hint"),
        ({"lti_message_hint": "x" * 4001}, 400, "at most 4000"),
    ]:
        refused = client.post("/lti/login", data=good | change)
        assert (refused.status_code, cause in words(refused)) == (status, True), change
    assert client.post("/lti/login", data=good | {"client_id": ""}).status_code == 302
    platforms.register(unlinked.database, **unlinked.lms.details | {"client_id": "second"})
    assert "must send a client_id" in client.post("/lti/login", data=good | {"client_id": ""}).text


@ON_SQLITE
def test_disabling_a_platform_stops_even_a_launch_under_way(campus, client):
    form = campus.begin(client)
    platforms.change(campus.database, campus.platform.id, enabled=False)
    for refused in (client.post("/lti/launch", data=form), client.get(campus.lms.click())):
        assert (refused.status_code, "has disabled" in refused.text) == (403, True)


@ON_SQLITE
def test_the_platforms_keys_are_kept_and_fetched_again_when_it_rotates(campus, lms):
    campus.launch()
    assert lms.calls == ["/jwks"]
    lms.use_key("second")
    assert campus.launch().status_code == 303
    assert lms.calls == ["/jwks"] * 2


@ON_SQLITE
def test_a_keyset_that_hangs_holds_up_one_launch_and_known_keys_still_serve(campus, lms, monkeypatch):
    monkeypatch.setattr(platform_keys, "FETCH_SECONDS", 0.2)
    lms.trouble = lambda: lms.over.wait() and ""
    lms.use_key("second")
    for _ in range(2):
        assert "did not answer within 0.2 seconds" in campus.launch().text
    lms.use_key("first")
    platform_keys._known[campus.platform.jwks_url].fresh_until = 0
    assert campus.launch().status_code == 303
    assert lms.calls == ["/jwks"] * 2


def test_any_text_in_a_launch_is_stored_and_shown_as_text(unlinked):
    odd = "<b>\x00\ud800" + "é" * 300
    claims = {"name": odd, "email": odd, CLAIM + "context": {"id": 7, "title": odd, "label": odd}}
    claims |= {CLAIM + "resource_link": {"id": "1", "title": odd}, CLAIM + "custom": {"flexure_assignment": "9" * 30}}
    launched = unlinked.launch("t1", [INSTRUCTOR], claims=claims)
    page = launched.browser.get(launched.location)
    assert "&lt;b&gt; ééé" in page.text and "<b>" not in page.text
    made = unlinked.post(launched, "course", how="new", code="ODD", title="Odd", time_zone="UTC")
    assert "&lt;b&gt; ééé" in launched.browser.get(made.location).text


@ON_SQLITE
def test_only_registered_platforms_may_frame_and_only_those_who_came_from_one(campus, school, client, lms):
    def ancestors(response):
        allowed = response.headers["Content-Security-Policy"].rpartition("frame-ancestors ")[2]
        assert ("X-Frame-Options" in response.headers) == (allowed == "'none'")
        return allowed

    browser = campus.launch().browser
    assert ancestors(browser.get("/")) == ancestors(client.get("/lti/login")) == lms.address
    for response in (
        client.get("/"),
        school.student.browser.get("/"),
        browser.get("/admin/lti"),
        browser.get("/healthz"),
    ):
        assert ancestors(response) == "'none'"
    assert "form-action 'self';" in browser.get("/").headers["Content-Security-Policy"]
    platforms.change(campus.database, campus.platform.id, enabled=False)
    assert ancestors(browser.get("/")) == "'none'"


@ON_SQLITE
def test_a_launched_session_ends_like_any_other(campus):
    browser = campus.launch().browser
    framed = browser.get_cookie("flexure_session_framed")
    assert (framed.secure, framed.http_only, framed.same_site, framed.max_age) == (True, True, "None", None)
    assert browser.post("/sign-out").status_code == 403
    clock.stop_at(START.replace(month=3))
    assert campus.signed_in(browser) is None
