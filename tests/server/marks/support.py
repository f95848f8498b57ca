"""What the tests of marks share."""

from io import BytesIO

import pytest
from sqlalchemy import select

import bank
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from server.storage.course_tables import assignments, events, questions, sittings, variants
from tests.server.samples import TIE


class Desk:
    """The instructor's API for one assignment."""

    def __init__(self, school, assignment):
        self.school, self.assignment, self.api = school, assignment, school.instructor.api
        self.url = f"{school.api_url}/assignments/{assignment.id}"
        self.page = f"{school.url}/assignments/{assignment.id}"

    def answer(self, person=None, question=0, **answers):
        instance_id = self.school.begin(self.assignment, person)[question]
        self.school.graded.submit(instance_id, answers)
        return instance_id

    def score(self, person=None):
        return self.school.sitting(self.assignment, person).score

    def get(self, path):
        response = self.api.get(f"{self.url}/{path}")
        assert response.status_code == 200, response.text
        return response.json

    def start(self, path, body=None, **options):
        response = self.api.post(f"{self.url}/{path}", **options or {"json": body or {}})
        assert response.status_code == 202, response.text
        return response.json["id"]

    def finish(self, job_id):
        Worker(self.school.database, HANDLERS).run_waiting()
        return self.get(f"jobs/{job_id}")

    def run(self, path, body=None, **options):
        job = self.finish(self.start(path, body, **options))
        assert job["state"] == "done", job["error"]
        return job

    def apply(self, proposal, reason="A good reason"):
        return self.run(f"jobs/{proposal['id']}/apply", {"reason": reason})

    def undo(self, applied):
        return self.run(f"changes/{applied['result']['change_id']}/undo", {"reason": "A second thought"})

    def regrade(self, part=None, **change):
        """Gives the finished preview."""
        place = {"question_id": self.get("parts")[0]["question_id"], "part": part} if part else {}
        return self.run("regrades", place | change)

    def refusal(self, path, body, method="post"):
        response = self.api.open(f"{self.url}/{path}", method=method, json=body)
        return response.status_code, response.json["message"]

    def override(self, what, person=None, **body):
        member_id = (person or self.school.student).member.id
        response = self.api.put(f"{self.url}/students/{member_id}/{what}", json={"reason": "By hand"} | body)
        assert response.status_code == 200, response.text
        return response.json

    def work(self, person=None):
        return self.get(f"students/{(person or self.school.student).member.id}/work")

    def download(self, job, name):
        response = self.api.get(f"{self.url}/jobs/{job['id']}/files/{name}")
        assert response.status_code == 200, response.text
        assert len(response.data) == response.content_length
        return response.data

    def upload(self, papers, text, **fields):
        """Gives the job, once it is over."""
        file = BytesIO(text if isinstance(text, bytes) else text.encode()), "answers.csv"
        return self.finish(self.start(f"jobs/{papers['id']}/sheets", data={"file": file} | fields))

    def stored(self):
        """Every row that bears on a score."""
        with self.school.database.reading() as connection:
            tables = assignments, questions, sittings, variants, events
            return [connection.execute(select(table).order_by(*table.primary_key)).all() for table in tables]


def moves(job):
    return [(move["name"], move["before"], move["after"]) for move in job["result"]["moves"]]


def remove_templates(monkeypatch):
    monkeypatch.delenv("FLEXURE_TEMPLATES")
    with pytest.raises(bank.UnknownProblem):
        bank.find(TIE)
