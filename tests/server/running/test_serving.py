import json
import os
import re
import resource
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import timedelta
from http.client import HTTPResponse

import pytest
from sqlalchemy import func, select, update

from server import clock
from server.storage.course_tables import sittings
from server.storage.instance_tables import submissions, worksheets
from tests.server.running.processes import PATIENCE, eventually, http
from tests.server.samples import RIGHT, TIE

HEALTH = b"GET /healthz HTTP/1.1\r\nHost: here\r\n\r\n"


def connect(server):
    return socket.create_connection(("127.0.0.1", server.port), PATIENCE)


def status_from(connection):
    with HTTPResponse(connection) as response:
        response.begin()
        response.read()
        return response.status


def is_refusing(server):
    try:
        connect(server).close()
    except ConnectionError:
        return True
    return False


def test_sigterm_lets_requests_finish_whether_running_queued_or_half_sent(serve, live_school, start):
    id, server = start(), serve("--workers", "2").ready()
    body = json.dumps({"answers": RIGHT})
    head = f"POST /api/v1/instances/{id}/submissions HTTP/1.1\r\nHost: here\r\nContent-Type: application/json\r\n"
    request = f"{head}Content-Length: {len(body)}\r\n\r\n{body}".encode()
    with ExitStack() as stack:
        idle, half_sent, *waiting = (stack.enter_context(connect(server)) for _ in range(14))
        with live_school.database.writing() as holding_the_lock:
            holding_the_lock.execute(update(worksheets).values(hints={}))
            half_sent.sendall(request[:-5])
            for connection in waiting:
                connection.sendall(request)
            server.process.terminate()
            eventually(lambda: is_refusing(server))
            assert server.process.poll() is None
        half_sent.sendall(request[-5:])
        assert [status_from(connection) for connection in (half_sent, *waiting)] == [201] * 13
        assert idle.recv(1) == b""
        assert server.process.wait(PATIENCE) == 0
    with live_school.database.reading() as connection:
        assert connection.scalar(select(func.count()).select_from(submissions)) == 13


@pytest.mark.slow
def test_an_answer_that_arrived_in_time_counts_however_long_the_server_keeps_it_waiting(serve, live_school):
    server, token = serve("--workers", "1").ready(), live_school.student.token
    due_at = clock.now() + timedelta(seconds=5)
    homework = live_school.assign(due_at=due_at)
    url = f"{server.url}/api/v1/instances/{live_school.begin(homework)[0]}/submissions"
    with ThreadPoolExecutor(8) as senders:
        with live_school.database.writing() as holding_the_lock:
            holding_the_lock.execute(update(sittings).values(extra_minutes=0))
            in_time = [senders.submit(http(token).post, url, json={"answers": RIGHT}) for _ in range(7)]
            eventually(lambda: clock.now() > due_at)
            late = senders.submit(http(token).post, url, json={"answers": RIGHT})
        assert [each.result().status_code for each in (*in_time, late)] == [201] * 7 + [409]
    assert live_school.sitting(homework).score == 12


@pytest.mark.slow
def test_it_holds_more_connections_than_the_usual_limit_on_open_files(serve):
    hard = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(hard, 4096), hard))
    server = serve("--workers", "1", launcher=["prlimit", "--nofile=1024:"]).ready()
    with ExitStack() as stack:
        silent = [stack.enter_context(connect(server)) for _ in range(1200)]
        assert http().get(f"{server.url}/healthz", timeout=PATIENCE).status_code == 200
        for connection in silent:
            connection.sendall(HEALTH)
        assert {status_from(connection) for connection in silent} == {200}
    server.stop()


@pytest.mark.slow
@pytest.mark.parametrize("settings", ["postgresql"], indirect=True)
def test_a_dead_worker_is_replaced_and_none_outlives_its_supervisor(serve):
    server = serve("--workers", "2").ready()
    first, second = eventually(lambda: len(found := server.workers()) == 2 and found)
    os.kill(first, signal.SIGKILL)
    eventually(lambda: len(set(server.workers()) - {first, second}) == 1)
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda _: http().get(f"{server.url}/healthz").status_code, range(8))) == {200}
    server.process.kill()
    eventually(lambda: is_refusing(server))


@pytest.mark.parametrize("settings", ["sqlite"], indirect=True)
def test_the_first_link_is_printed_and_the_log_holds_no_secret(serve):
    server = serve(LOG_REQUESTS="on", PUBLIC_URL="https://flexure.example.edu").ready()
    assert "first administrator" in server.process.stdout.readline()
    path = re.fullmatch(r" *https://flexure\.example\.edu(/links/\S+)\n", server.process.stdout.readline())[1]
    assert "password" in http().get(server.url + path).text
    id = http().post(f"{server.url}/api/v1/practice", json={"problem": TIE}).json()["id"]
    http("a-token").post(
        f"{server.url}/api/v1/instances/{id}/submissions?x=a-query", json={"answers": {"area": "7 acres"}}
    )
    http().get(f"{server.url}/no{path}")
    server.stop()
    assert re.search(r"INFO POST /api/v1/instances/<id>/submissions 201 \d+ ms from=127.0.0.1", server.log)
    assert not any(secret in server.log for secret in (path[7:], id, "a-token", "a-query", "acres"))


@pytest.mark.parametrize("settings", ["sqlite"], indirect=True)
def test_a_huge_body_is_refused_in_words_before_it_is_sent(serve):
    with connect(serve().ready()) as connection, HTTPResponse(connection) as response:
        connection.sendall(b"POST /api/v1/practice HTTP/1.1\r\nHost: here\r\nContent-Length: 900000000\r\n\r\n")
        response.begin()
        assert response.status == 413 and "at most 128 KB" in json.load(response)["message"]
