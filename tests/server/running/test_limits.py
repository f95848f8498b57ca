import logging
from dataclasses import replace
from datetime import timedelta
from ipaddress import ip_network
from threading import Event

import pytest
from flask import request

from server import clock, limits, logs
from server.access import Rule, allow
from server.app import create_app
from server.context import services
from server.services import practice_room
from server.serving.chores import close_gently
from server.settings import Settings
from tests.server.samples import RIGHT, TIE
from tests.server.school import DUE, wait

ON_SQLITE = pytest.mark.parametrize("settings", ["sqlite"], indirect=True)


def lower(monkeypatch, name, most):
    monkeypatch.setattr(limits, name, replace(getattr(limits, name), most=most))


def submit(client, id, text):
    return client.post(f"/api/v1/instances/{id}/submissions", json={"answers": {"area": text}})


def test_new_practice_is_limited_by_address_on_all_servers_together(school, client, make_app, monkeypatch):
    lower(monkeypatch, "PRACTICE_OF_ADDRESS", 2)
    other, body = make_app().test_client(), {"problem": TIE}
    assert client.post("/api/v1/practice", json=body).status_code == 201
    assert other.post("/practice", data=body).status_code == 303
    refused = client.post("/api/v1/practice", json=body, headers={"X-Forwarded-For": "192.0.2.9"})
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "60")
    assert "too many new practice problems" in refused.json["message"]
    assert other.post("/practice", data=body).status_code == 429
    assert school.student.browser.post("/practice", data=body).status_code == 303
    assert client.post("/practice", data=body, environ_base={"REMOTE_ADDR": "192.0.2.9"}).status_code == 303
    wait(minutes=1)
    assert client.post("/api/v1/practice", json=body).status_code == 201


def test_one_account_flooding_is_refused_and_keeps_its_text_while_others_go_on(school, monkeypatch):
    monkeypatch.setattr(limits, "STORED_AT_ONCE", 2)
    lower(monkeypatch, "REQUESTS_OF_ACCOUNT", 4)
    homework = school.assign()
    (mine,), (theirs,) = school.begin(homework), school.begin(homework, school.classmate)
    statuses = [school.student.api.get(f"/api/v1/instances/{mine}").status_code for _ in range(8)]
    assert statuses == [200] * 5 + [429] * 3
    page = school.student.browser.post(f"{school.url}/problems/{mine}", data={"answer.area": "1369 mm2"})
    assert page.status_code == 429 and 'value="1369 mm2"' in page.text and "too many requests" in page.text
    assert submit(school.classmate.api, theirs, "1369").status_code == 201


@ON_SQLITE
def test_only_one_submission_in_a_batch_asks_the_database_about_limits(school, monkeypatch):
    (id,), spent = school.begin(school.assign()), []
    monkeypatch.setattr(limits, "STORED_AT_ONCE", 3)
    monkeypatch.setattr(limits.Limiter, "spend", lambda self, limit, subject, amount: spent.append(amount))
    for n in range(1, 6):
        assert submit(school.student.api, id, str(n)).status_code == 201
        assert spent == [3] * (n // 3)


@ON_SQLITE
def test_one_practice_instance_cannot_grow_without_end_even_with_rate_limits_off(settings, monkeypatch):
    monkeypatch.setattr(practice_room, "MOST_BYTES_EACH", 100_000)
    lower(monkeypatch, "PRACTICE_OF_ADDRESS", 0)
    app = create_app(replace(settings, rate_limits=False))
    client = app.test_client()
    id = client.post("/api/v1/practice", json={"problem": TIE}).json["id"]
    address = f"/api/v1/instances/{id}/submissions"
    sent = [
        client.post(address, json={"answers": {"area": n * 40_000}}, headers={"Idempotency-Key": n}) for n in "0121"
    ]
    assert [each.status_code for each in sent] == [201, 201, 409, 201] and sent[3].json == sent[1].json
    assert "Start a new one" in sent[2].json["message"]
    assert len(client.get(f"/api/v1/instances/{id}").json["submissions"]) == 2
    services(app).database.close()


def test_pruning_takes_the_practice_left_longest_and_never_graded_work(school, client, start, row_counts):
    (graded,) = school.begin(school.assign())
    submit(school.student.api, graded, "1369")
    ids = []
    for _ in range(4):
        ids.append(start())
        submit(client, ids[-1], "9" * 100_000)
        wait(minutes=1)
    submit(client, ids[0], "1369")
    assert practice_room.prune(school.database, 500_000) == 0
    assert practice_room.prune(school.database, 300_000) == 2
    assert [client.get(f"/api/v1/instances/{id}").status_code for id in ids] == [200, 404, 404, 200]
    assert submit(client, ids[1], "1369").status_code == 404
    practice_room.prune(school.database, 1)
    assert [row_counts()[name] for name in ("instances", "worksheets", "submissions", "events")] == [1, 0, 0, 1]


@ON_SQLITE
def test_overdue_work_is_closed_with_nobody_asking_and_a_stop_is_heeded(school):
    exam, people, stopping = school.assign(kind="exam", minutes=30), [school.student, school.classmate], Event()
    for person in people:
        person.api.put(f"/api/v1/instances/{school.begin(exam, person)[0]}/drafts", json={"answers": RIGHT})
    clock.stop_at(DUE + timedelta(seconds=1))
    stopping.set()
    close_gently(school.database, stopping)
    assert sorted(school.sitting(exam, person).score for person in people) == [0, 12]
    close_gently(school.database, Event())
    assert [school.sitting(exam, person).score for person in people] == [12, 12]


@ON_SQLITE
def test_only_a_trusted_proxy_is_believed(settings):
    app = create_app(replace(settings, trusted_proxies=(ip_network("10.0.0.0/24"),)))
    app.get("/who")(allow(Rule.PUBLIC)(lambda: f"{request.scheme} {request.remote_addr}"))
    for peer, forwarded, seen in [
        ("192.0.2.1", "10.0.0.9", "http 192.0.2.1"),
        ("10.0.0.1", "192.0.2.1", "https 192.0.2.1"),
        ("10.0.0.1", "198.51.100.6, 192.0.2.1, 10.0.0.2", "https 192.0.2.1"),
        ("::ffff:10.0.0.1", "2001:db8::1", "https 2001:db8::1"),
        ("10.0.0.1", "198.51.100.6, nonsense", "https 10.0.0.1"),
    ]:
        headers = {"X-Forwarded-For": forwarded, "X-Forwarded-Proto": "https"}
        assert app.test_client().get("/who", headers=headers, environ_base={"REMOTE_ADDR": peer}).text == seen
    services(app).database.close()


@ON_SQLITE
def test_a_crash_is_logged_by_its_place_and_gives_the_answer_back(app, capsys, monkeypatch):
    app.post("/crash/<secret>")(allow(Rule.PRACTICE)(lambda secret: float(request.form["answer.area"])))
    monkeypatch.setattr(logging.root, "handlers", [])
    monkeypatch.setattr(app.logger, "handlers", [])
    logs.to_standard_error(every_request=False)
    page = app.test_client().post("/crash/short-secret", data={"answer.area": "7 acres"})
    assert page.status_code == 500 and 'value="7 acres"' in page.text
    log = capsys.readouterr().err
    assert "POST /crash/<secret> 500" in log and "ValueError, at" in log and "test_limits.py" in log
    assert "acres" not in log and "short-secret" not in log


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("TRUSTED_PROXIES", "nginx"),
        ("PRACTICE_MB", "0"),
        ("RATE_LIMITS", "of"),
        ("PUBLIC_URL", "example.edu"),
        ("PUBLIC_URL", "https://example.edu/flexure"),
    ],
)
def test_a_bad_setting_is_named(environment, monkeypatch, name, value):
    monkeypatch.setenv(f"FLEXURE_{name}", value)
    with pytest.raises(ValueError, match=f"FLEXURE_{name} must"):
        Settings.from_environment()
