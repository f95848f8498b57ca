"""What the tests of marks share."""

from contextlib import contextmanager

from sqlalchemy import Engine, event

from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker


@contextmanager
def counted_queries():
    queries = []

    def note(connection, cursor, statement, *_):
        queries.append(statement)

    event.listen(Engine, "before_cursor_execute", note)
    try:
        yield queries
    finally:
        event.remove(Engine, "before_cursor_execute", note)


class Desk:
    """The instructor's API for one assignment."""

    def __init__(self, school, assignment):
        self.school, self.assignment, self.api = school, assignment, school.instructor.api
        self.url = f"{school.api_url}/assignments/{assignment.id}"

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
