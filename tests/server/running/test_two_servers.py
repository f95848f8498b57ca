"""Two servers on one PostgreSQL, behind nginx with the manual's own configuration."""

import re
import shutil
import socket
import subprocess
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from sqlalchemy import insert

from server import limits
from server.browser_session import COOKIE
from server.services.people.rate_limits import Limiter
from server.storage import schema
from server.storage.database import Database
from server.storage.people_tables import secrets
from tests.server.running.load import Class
from tests.server.running.processes import PATIENCE, eventually, hidden_fields, http
from tests.server.samples import TIE
from tests.server.school import PASSWORD, School

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("settings", ["postgresql"], indirect=True)]
MANUAL = Path(__file__).parents[3] / "docs" / "running.md"
NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
CERTIFICATE = (
    "openssl req -x509 -newkey rsa:2048 -nodes -keyout privkey.pem -out fullchain.pem -days 1"
    " -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1"
)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def nginx(folder, servers):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    subprocess.run(CERTIFICATE.split(), cwd=folder, check=True, capture_output=True)
    site = re.search(r"```nginx\n(.*?)```", MANUAL.read_text(), re.DOTALL)[1]
    site = re.sub(
        r"server 127.0.0.1:8000.*", lambda line: "".join(line[0].replace("8000", str(s.port)) for s in servers), site
    )
    site = re.sub("/etc/ssl/flexure|/var/log/nginx", str(folder), site).replace(
        "listen 443", f"listen 127.0.0.1:{port}"
    )
    scratch = "".join(
        f"{kind}_temp_path {folder}/{kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    whole = f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ {scratch} {site} }}"
    (folder / "nginx.conf").write_text(whole)
    with subprocess.Popen([NGINX, "-e", folder / "errors.log", "-c", folder / "nginx.conf"]) as process:
        try:
            eventually(lambda: process.poll() is not None or is_listening(port))
            assert process.poll() is None
            yield f"https://127.0.0.1:{port}"
        finally:
            process.terminate()


@pytest.mark.skipif(NGINX is None, reason="nginx is not installed")
def test_two_servers_start_together_on_an_old_schema_and_share_everything(settings, serve, make_app, tmp_path):
    with closing(Database(settings)) as database, schema.changing(database) as connection:
        schema.migrate(connection, "0001")
        connection.execute(insert(secrets).values(name="secret_key", value="an old key"))
    with closing(Database(settings)) as database, schema.changing(database) as connection:
        options = {"TRUSTED_PROXIES": "127.0.0.1", "LOG_REQUESTS": "on"}
        servers = [serve("--workers", "1", DATA=tmp_path / "unused", **options) for _ in range(2)]
        at_the_gate = "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND NOT granted"
        eventually(lambda: connection.exec_driver_sql(at_the_gate).scalar() == 2)
    for server in servers:
        server.ready()
    school = School(make_app())
    assert school.app.secret_key == "an old key"

    with nginx(tmp_path, servers) as url:

        def client(token=None):
            session = http(token)
            session.verify = str(tmp_path / "fullchain.pem")
            return session

        one_student_alternates(school, url, client(), servers)
        both_hand_out_a_jobs_file(school, url, client(school.instructor.token))
        both_keep_one_rate_limit(school, url, client())
        students = Class(school, 3)
        with students.submitting(url, client):
            students.wait_for(30)
            servers[0].stop()
            students.wait_for(30)
    students.check_each_is_stored_once(earlier=2)
    assert not (tmp_path / "unused").exists()


def one_student_alternates(school, url, browser, servers):
    (id,) = school.begin(school.assign(due_at=None))
    form = hidden_fields(browser.get(f"{url}/sign-in").text) | {
        "login": school.student.user.login,
        "password": PASSWORD,
    }
    assert browser.post(f"{url}/sign-in", data=form, allow_redirects=False).status_code == 303
    assert [cookie.secure for cookie in browser.cookies if cookie.name == COOKIE] == [True]
    address = f"{url}{school.url}/problems/{id}"
    form = hidden_fields(browser.get(address).text) | {"answer.area": "1369 mm2"}
    assert [browser.post(address, data=form, allow_redirects=False).status_code for _ in servers] == [303, 303]
    assert all("Correct." in browser.get(address).text for _ in servers)

    sent = {"Authorization": f"Bearer {school.student.token}", "Idempotency-Key": "once"}
    address, body = f"{url}/api/v1/instances/{id}/submissions", {"answers": {"stress": "1 MPa"}}
    first, second = (browser.post(address, json=body, headers=sent).json() for _ in servers)
    assert first == second and first["parts"]["stress"]["code"] == "wrong"
    for server in servers:
        assert re.findall(r"POST \S+/(<instance_id>|submissions) ", server.log) == ["<instance_id>", "submissions"]


def both_hand_out_a_jobs_file(school, url, staff):
    base = f"{url}{school.api_url}/assignments/{school.assign(due_at=None).id}"
    job = f"{base}/jobs/{staff.post(f'{base}/exports', json={'lms': 'moodle', 'versions': 1}).json()['id']}"
    eventually(lambda: staff.get(job, timeout=PATIENCE).json()["state"] == "done")
    first, second = (staff.get(f"{job}/files/moodle.xml").text for _ in range(2))
    assert first == second and "<quiz>" in first


def both_keep_one_rate_limit(school, url, stranger):
    limit = limits.PRACTICE_OF_ADDRESS
    Limiter(school.database, "127.0.0.1").spend(limit, amount=limit.most - 2)
    statuses = [stranger.post(f"{url}/api/v1/practice", json={"problem": TIE}).status_code for _ in range(4)]
    assert statuses == [201, 201, 429, 429]
