"""The `flexure` command in processes of its own, and HTTP to it on loopback."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from html.parser import HTMLParser
from pathlib import Path

import requests

FLEXURE = [sys.executable, "-c", "from server.cli import main; main()"]
PATIENCE = 60


def eventually(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still not so after {seconds} s"
        time.sleep(0.02)
    return result


def children_of(pid):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            if int(stat.read_text().rpartition(")")[2].split()[1]) == pid:
                found.append(int(stat.parent.name))
    return found


def variables(settings, **more):
    named = {"DATA": settings.data, "DATABASE_URL": settings.database_url} | more
    return {f"FLEXURE_{name}": str(value) for name, value in named.items()}


def flexure(settings, *arguments):
    command, environment = [*FLEXURE, *map(str, arguments)], os.environ | variables(settings)
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=PATIENCE)


def http(token=None):
    session = requests.Session()
    session.trust_env = False
    if token:
        session.headers["Authorization"] = f"Bearer {token}"
    return session


def hidden_fields(page):
    fields = {}

    class Reader(HTMLParser):
        def handle_starttag(self, tag, attributes):
            if (found := dict(attributes)).get("type") == "hidden":
                fields[found["name"]] = found.get("value") or ""

    Reader().feed(page)
    return fields


class Server:
    """`flexure serve` in a process group of its own. `more` is further settings, without FLEXURE_."""

    def __init__(self, settings, log, *arguments, launcher=(), **more):
        self.command = [*launcher, *FLEXURE, "serve", *arguments]
        self.environment, self.log_file, self.port = os.environ | variables(settings, **more), log, 0
        self.launch()

    def launch(self):
        """On the port that it had before, if any."""
        with self.log_file.open("a") as log:
            pipes = {"stdout": subprocess.PIPE, "stderr": log, "text": True}
            command = [*self.command, "--port", str(self.port)]
            self.process = subprocess.Popen(command, env=self.environment, start_new_session=True, **pipes)
        return self

    def ready(self):
        found = re.search(r"http://127\.0\.0\.1:(\d+)", self.process.stdout.readline())
        assert found, self.log
        self.url, self.port = found[0], int(found[1])
        assert http().get(f"{self.url}/healthz", timeout=PATIENCE).status_code == 200, self.log
        return self

    @property
    def log(self):
        return self.log_file.read_text()

    def workers(self):
        return children_of(self.process.pid)

    def stop(self):
        self.process.terminate()
        assert self.process.wait(PATIENCE) == 0, self.log

    def kill(self):
        """`kill -9`, for it and its workers."""
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
        self.process.stdout.close()
