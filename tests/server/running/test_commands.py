import json
import re
import socket
import subprocess
import sys
from contextlib import contextmanager
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from server.app import create_app
from tests.server.running.processes import FLEXURE
from tests.server.samples import RIGHT, TIE

pytestmark = pytest.mark.usefixtures("environment")


@contextmanager
def running(*arguments):
    with subprocess.Popen([*FLEXURE, *arguments, "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield next(found[0] for line in server.stdout if (found := re.search(r"http://127\.0\.0\.1:\d+", line)))
        finally:
            server.terminate()
    assert server.returncode == 0


def call(url, body=None):
    request = Request(url, body and json.dumps(body).encode(), {"Content-Type": "application/json"})
    with build_opener(ProxyHandler({})).open(request) as response:
        return json.load(response)


def refusal(*arguments):
    done = subprocess.run([*FLEXURE, *arguments], capture_output=True, text=True, timeout=60)
    assert done.returncode == 2 and "Traceback" not in done.stderr
    return done.stderr


def test_serve_keeps_work_across_a_restart():
    with running("serve", "--workers", "2") as address:
        id = call(f"{address}/api/v1/practice", {"problem": TIE})["id"]
        call(f"{address}/api/v1/instances/{id}/submissions", {"answers": RIGHT})
    with running("serve") as address:
        assert call(f"{address}/api/v1/instances/{id}")["score"] == 1


def test_the_demo_leaves_real_data_alone_and_nothing_behind(monkeypatch, tmp_path):
    monkeypatch.setenv("FLEXURE_DATABASE_URL", f"sqlite:///{tmp_path}/real.sqlite3")
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    with running("demo") as address:
        assert call(f"{address}/api/v1/practice", {"problem": TIE})["title"] == "A tie rod"
        assert list(tmp_path.glob("flexure-demo-*/flexure.sqlite3"))
    assert list(tmp_path.iterdir()) == []


def test_a_busy_port_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port}: Address already in use" in refusal("serve", "--port", str(port))


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("DATABASE_URL", "nonsense", "not a database URL"),
        ("DATABASE_URL", "mysql://me:hunter2@/db", "not this mysql URL"),
        ("DATABASE_URL", "postgresql://me:hunter2@/db?host={folder}", "cannot be used"),
        ("DATABASE_URL", "sqlite:///{folder}/file", "not a database"),
        ("DATA", "{folder}/file", "cannot be made"),
    ],
)
def test_a_bad_database_is_a_clear_error_without_its_password(monkeypatch, tmp_path, name, value, cause):
    (tmp_path / "file").write_text("Not a database, nor a folder. " * 20)
    monkeypatch.setenv(f"FLEXURE_{name}", value.format(folder=tmp_path))
    with pytest.raises(ValueError, match=cause) as refused:
        create_app()
    assert "hunter2" not in str(refused.value)


def test_a_bad_setting_ends_serve_with_its_name(monkeypatch):
    monkeypatch.setenv("FLEXURE_DATABASE_URL", "nonsense")
    assert "FLEXURE_DATABASE_URL" in refusal("serve", "--port", "0")


def test_listing_the_commands_imports_neither_flask_nor_sqlalchemy():
    program = "import sys; from server.cli import main; main(['--help'], standalone_mode=False); print(*sys.modules)"
    words = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert {"serve", "demo", "server.cli.serve"} <= set(words)
    assert not {"flask", "sqlalchemy"} & set(words)
