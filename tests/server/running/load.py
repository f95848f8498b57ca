"""A class that submits without pause, and sends again whatever was not acknowledged."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from threading import Event

import requests
from sqlalchemy import select

from server.services.work.replay import replay
from server.services.work.sittings import get_assignment, questions_of
from server.storage.course_tables import events
from tests.server.running.processes import PATIENCE, eventually, http
from tests.server.samples import RIGHT, TIE


class Class:
    def __init__(self, school, size=6, **settings):
        self.school, self.acknowledged, self.refusals = school, [], []
        self.assignment = school.assign(TIE, TIE, TIE, **{"due_at": None, "attempts": None} | settings)
        self.people = [school.enrol() for _ in range(size)]
        self.work = [(person.token, school.begin(self.assignment, person)) for person in self.people]

    @contextmanager
    def submitting(self, url, client=http):
        self._stopping, self._abandoned = Event(), False
        with ThreadPoolExecutor(len(self.work)) as pool:
            students = [pool.submit(self._submit, url, client(token), ids) for token, ids in self.work]
            try:
                yield
            except BaseException:
                self._abandoned = True
                raise
            finally:
                self._stopping.set()
            for student in students:
                student.result()

    def wait_for(self, more):
        goal = len(self.acknowledged) + more
        eventually(lambda: len(self.acknowledged) >= goal)

    def _submit(self, url, session, ids):
        for n in count():
            if self._stopping.is_set():
                return
            # No two are alike, and now and then one is right, so that scores move.
            part = "area" if n < 30 else "stress"
            answers = {part: f"{RIGHT[part]}{' ' * n}" if n % 17 == 16 and n < 200 else str(100_000 + n)}
            id = ids[n % len(ids)]
            address, key = f"{url}/api/v1/instances/{id}/submissions", {"Idempotency-Key": str(n)}
            response = eventually(lambda: self._post(session, address, {"answers": answers}, key))  # noqa: B023
            self.acknowledged.append((response.json()["id"], id, answers))

    def _post(self, session, address, body, headers):
        assert not self._abandoned
        try:
            response = session.post(address, json=body, headers=headers, timeout=PATIENCE)
        except (requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
            self.refusals.append("no answer")
            return None
        assert response.status_code in (201, 503), response.text
        if response.status_code == 503:
            self.refusals.append(response.json()["message"])
        return response.status_code == 201 and response

    def check_each_is_stored_once(self, earlier=0):
        """After so many `earlier` submissions, which were not theirs."""
        assert stored_in(self.school.database)[earlier:] == sorted(self.acknowledged)
        check_scores_equal_a_replay(self.school.database, self.assignment.id)


def stored_in(database):
    query = select(events.c.id, events.c.instance_id, events.c.answers).where(events.c.kind == "submission")
    with database.reading() as connection:
        return [tuple(row) for row in connection.execute(query.order_by(events.c.id))]


def check_scores_equal_a_replay(database, assignment_id):
    with database.reading() as connection:
        rules = get_assignment(connection, assignment_id), questions_of(connection, assignment_id)
        replayed = list(replay(connection, *rules))
    assert replayed
    for each in replayed:
        assert (each.changed_variants, each.changed_events, each.earned) == ([], [], each.sitting.score)
