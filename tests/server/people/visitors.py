"""People who are not signed in yet, and what instructors do for them."""

import io
import re
from urllib.parse import urlsplit

from tests.server.school import PASSWORD

NEW_PASSWORD = "another sample password"


class Visitor:
    """A browser at one address, which sends forms as a page would."""

    def __init__(self, app, address="192.0.2.1"):
        self.client = app.test_client()
        self.client.environ_base["REMOTE_ADDR"] = address
        self.get = self.client.get

    def post(self, path, **fields):
        token = re.search(r'name="csrf_token" value="(\w+)"', self.get("/join").text)[1]
        return self.client.post(path, data={"csrf_token": token} | fields)

    def sign_in(self, login, password=PASSWORD, **fields):
        return self.post("/sign-in", login=login, password=password, **fields)


def path_of(link):
    assert link.status_code == 201, link.json
    return urlsplit(link.json["url"]).path


def use(app, path, password=NEW_PASSWORD, **fields):
    return app.test_client().post(f"/api/v1{path}", json={"password": password} | fields)


def bearer(response):
    assert "token" in response.json, response.json
    return {"Authorization": f"Bearer {response.json['token']}"}


def api_of(teacher):
    return f"/api/v1/courses/{teacher.member.course_id}"


def add(teacher, login, role="student"):
    """Gives the address of their place."""
    added = teacher.api.post(f"{api_of(teacher)}/people", json={"login": login, "role": role})
    assert added.status_code == 201, added.json
    return f"{api_of(teacher)}/people/{added.json['id']}"


def invite(teacher, login, role="student"):
    return path_of(teacher.api.post(f"{add(teacher, login, role)}/link", json={}))


def send_roster(teacher, content, **fields):
    data = content.encode() if isinstance(content, str) else content
    return teacher.api.post(f"{api_of(teacher)}/roster", data={"file": (io.BytesIO(data), "class.csv")} | fields)
