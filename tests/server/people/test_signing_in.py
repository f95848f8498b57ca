from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import event, select
from sqlalchemy.engine import Engine

from server.browser_session import COOKIE
from server.services.errors import TooMany
from server.services.people import accounts, signing_in
from server.services.people.rate_limits import Limit, Limiter
from server.storage.people_tables import credentials
from tests.server.browsing import ON_SQLITE
from tests.server.people.visitors import NEW_PASSWORD, Visitor, bearer
from tests.server.school import PASSWORD, wait


def token_from(app, address, login, password=PASSWORD):
    body = {"login": login, "password": password}
    return app.test_client().post("/api/v1/tokens", json=body, environ_base={"REMOTE_ADDR": address})


def test_signing_in_gives_a_new_cookie_and_signing_out_ends_it(app, school):
    visitor, copy = Visitor(app), Visitor(app)
    assert visitor.get("/account").location == "/sign-in?next=/account"
    refused = visitor.sign_in(school.student.user.login, "not the password")
    assert refused.status_code == 401 and f'value="{school.student.user.login}"' in refused.text
    assert "not the password" not in refused.text
    before = visitor.client.get_cookie(COOKIE).value
    assert visitor.sign_in(f" {school.student.user.login.upper()} ").location == "/courses"
    cookie = visitor.client.get_cookie(COOKIE)
    assert cookie.value != before and cookie.http_only and cookie.same_site == "Lax"
    with school.database.reading() as connection:
        assert cookie.value not in str(connection.execute(select(credentials)).all())
    copy.client.set_cookie(COOKIE, cookie.value)
    assert copy.get("/account").status_code == 200
    assert (
        app.test_client().get("/api/v1/account", headers={"Authorization": f"Bearer {cookie.value}"}).status_code == 401
    )
    visitor.post("/sign-out")
    assert copy.get("/account").status_code == visitor.get("/account").status_code == 303


@ON_SQLITE
def test_signing_in_never_leads_off_the_site(app, school):
    away = ["https://example.org", "//example.org", "/\\example.org", "/\t/example.org", "javascript:x", "/a\r\nb: c"]
    with_answers = "/courses/1/problems/a?answer.k=" + "62.5+mm%2F" * 400
    for asked, reached in {with_answers: with_answers, **dict.fromkeys(away, "/courses")}.items():
        visitor = Visitor(app)
        assert visitor.sign_in(school.student.user.login, next=asked).location == reached
        assert visitor.get("/sign-in", query_string={"next": asked}).location == reached
    unasked = {"login": school.student.user.login, "password": PASSWORD}
    assert app.test_client().post("/sign-in", data=unasked).status_code == 403


def test_a_password_change_ends_every_other_session_and_token(app, school):
    student, visitor = school.student, Visitor(app)
    assert student.api.get("/api/v1/account").status_code == student.browser.get("/account").status_code == 200
    visitor.sign_in(student.user.login)
    assert visitor.post("/account/password", password="wrong", new_password=NEW_PASSWORD).status_code == 422
    assert "from 10 to" in visitor.post("/account/password", password=PASSWORD, new_password="short").text
    assert student.api.get("/api/v1/account").status_code == 200
    assert visitor.post("/account/password", password=PASSWORD, new_password=NEW_PASSWORD).status_code == 303
    assert visitor.get("/account").status_code == 200
    assert (student.api.get("/api/v1/account").status_code, student.browser.get("/account").status_code) == (401, 303)
    assert token_from(app, "192.0.2.1", student.user.login).status_code == 401
    old, body = bearer(token_from(app, "192.0.2.1", student.user.login, NEW_PASSWORD)), {"new_password": "caf\xe9" * 3}
    new = bearer(visitor.client.post("/api/v1/account/password", json=body | {"password": NEW_PASSWORD}, headers=old))
    assert [visitor.get("/api/v1/account", headers=each).status_code for each in (old, new)] == [401, 200]
    assert token_from(app, "192.0.2.1", student.user.login, "cafe\u0301" * 3).status_code == 201


def test_an_old_password_checked_during_a_change_gives_no_session(app, school, monkeypatch):
    user, matches = school.student.user, accounts.password_matches

    def slow_check(*arguments):
        with school.database.writing() as connection:
            accounts.set_password(connection, user.id, accounts.hash_password(NEW_PASSWORD))
        return matches(*arguments)

    monkeypatch.setattr(accounts, "password_matches", slow_check)
    assert token_from(app, "192.0.2.1", user.login).status_code == 401


def test_a_token_is_revoked_only_by_its_owner(client, school):
    made = bearer(school.student.api.post("/api/v1/account/tokens", json={"name": "<b>Script</b>"}))
    token = school.student.api.get("/api/v1/account/tokens").json[-1]
    assert "&lt;b&gt;Script" in school.student.browser.get("/account").text
    assert school.classmate.api.delete(f"/api/v1/account/tokens/{token['id']}").status_code == 404
    assert client.get("/api/v1/account", headers=made).json["login"] == school.student.user.login
    assert school.student.api.delete(f"/api/v1/account/tokens/{token['id']}").status_code == 204
    assert client.get("/api/v1/account", headers=made).status_code == 401
    for login in ("a\x00b", "\ud800", "x" * 300, ""):
        assert client.post("/api/v1/tokens", json={"login": login, "password": "\ud800\x00"}).status_code == 422


def test_guessing_is_slow_on_every_server_and_locks_out_nobody_elsewhere(app, make_app, school):
    login, servers = school.student.user.login, [app, make_app()]
    for guessed in (login, "nobody@example.edu"):
        guesses = [token_from(servers[n % 2], "198.51.100.1", guessed, f"guess {n}").status_code for n in range(11)]
        assert guesses == [401] * 10 + [429]
    refused = Visitor(app, "198.51.100.1").sign_in(login)
    assert refused.status_code == 429 and refused.headers["Retry-After"] == "900" and "15 minutes" in refused.text
    for n in range(20):
        token_from(app, f"2001:db8:{n}::1", login, "guess")
    guesses = [token_from(app, f"2001:db8:ffff::{n}", login, "guess").status_code for n in range(4)]
    assert guesses == [401, 401, 401, 429]
    assert [token_from(app, "192.0.2.1", login, typed).status_code for typed in ("typo", PASSWORD)] == [401, 201]
    wait(minutes=15)
    assert token_from(app, "198.51.100.1", login).status_code == 201
    app.config["RATE_LIMITS"] = False
    assert {token_from(app, "198.51.100.1", login, "guess").status_code for _ in range(12)} == {401}


def test_a_class_gets_in_from_one_address_with_one_write_each(app, school):
    login, campus = school.student.user.login, Limiter(school.database, "192.0.2.1")
    campus.record((signing_in.FROM_ADDRESS, campus.address), amount=2000)
    assert [token_from(app, "192.0.2.1", "nobody", "guess").status_code for _ in range(4)] == [401, 401, 401, 429]
    visitor, writers = Visitor(app), set()
    assert visitor.sign_in(login, "typo").status_code == 401

    def note(connection, _cursor, statement, *_):
        if statement.startswith(("INSERT", "UPDATE", "DELETE")):
            writers.add(connection)
            assert "rate_limits" not in statement

    event.listen(Engine, "before_cursor_execute", note)
    try:
        assert visitor.sign_in(login).status_code == 303
    finally:
        event.remove(Engine, "before_cursor_execute", note)
    assert len(writers) == 1
    campus.record((signing_in.FROM_ADDRESS, campus.address), amount=3000)
    assert token_from(app, "192.0.2.1", "somebody", "guess").status_code == 429


def test_a_limit_holds_under_parallel_requests_and_leaves_no_old_rows(school, row_counts):
    limit, limiter = Limit("tries", 5, timedelta(minutes=1)), Limiter(school.database, "::ffff:192.0.2.1")

    def is_allowed(_):
        try:
            limiter.spend(limit)
        except TooMany:
            return False
        return True

    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(is_allowed, range(12))) == 5
    with pytest.raises(TooMany, match="too many tries"):
        Limiter(school.database, "192.0.2.1").spend(limit)
    wait(minutes=1)
    limiter.spend(limit, "another")
    assert row_counts()["rate_limits"] == 1 and is_allowed(0)
