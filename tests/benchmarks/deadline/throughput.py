"""Submissions marked and stored each second, against the bare routes. They take turns, on one database."""

import asyncio
import time
from random import Random
from statistics import median

from server.context import services
from server.services import practice
from tests.benchmarks.deadline import baseline
from tests.benchmarks.deadline.client import Connection
from tests.benchmarks.deadline.site import PROBLEMS, site_on, typed
from tests.benchmarks.measure import Figure

STUDENTS, CONNECTIONS, ROUNDS, REQUESTS = 100, 32, 5, 1200


def run(database):
    with site_on(database) as site:
        bare, ours = site.serve(bare=True, RATE_LIMITS="off"), site.serve(RATE_LIMITS="off")
        loads = {route: (bare.port, _bare(route)) for route in baseline.ROUTES} | {
            "graded": (ours.port, _submissions(_graded(site))),
            "practice": (ours.port, _submissions(_practice(site))),
        }
        # The first round fills the caches.
        rates = [{name: asyncio.run(_rate(*load)) for name, load in loads.items()} for _ in range(1 + ROUNDS)][1:]
    for route, words in baseline.ROUTES.items():
        yield Figure(f"{database}: {words}", median(each[route] for each in rates), "a second")
    for name in ("graded", "practice"):
        yield Figure(f"{database}: {name} submissions", median(each[name] for each in rates), "a second")
        for route, words in baseline.ROUTES.items():
            yield Figure(f"  of {words}", 100 * median(each[name] / each[route] for each in rates), "%", at_least=60)


def _graded(site):
    school = site.school
    homework = school.assign(*PROBLEMS, attempts=None, due_at=None)
    return [
        (id, school.graded.instance(id), [f"Authorization: Bearer {person.token}"])
        for person in site.enrol(STUDENTS)
        for id in school.begin(homework, person)
    ]


def _practice(site):
    practice_work = services(site.school.app).practice
    ids = [practice.start(practice_work, practice.published(problem), "si") for problem in PROBLEMS * STUDENTS]
    return [(id, practice_work.instance(id), []) for id in ids]


def _submissions(held):
    """A part at a time, as students work: wrong three times and then right."""
    chance = Random(0)
    for turn in range((1 + ROUNDS) * REQUESTS):
        for id, instance, headers in chance.sample(held, len(held)):
            part = instance.parts[turn // 4 % len(instance.parts)]
            answers = {part.name: typed(part, chance, right=turn % 4 == 3)}
            yield f"/api/v1/instances/{id}/submissions", [*headers, f"Idempotency-Key: {turn}"], {"answers": answers}


def _bare(route):
    for number in range((1 + ROUNDS) * REQUESTS):
        yield f"/{route}/{1 + number % baseline.ROWS}", [], {"answers": {"area": f"{number} mm^2"}}


async def _rate(port, requests):
    waiting = iter([next(requests) for _ in range(REQUESTS)])

    async def post_all():
        connection = Connection(port)
        for path, headers, body in waiting:
            reply = await connection.send("POST", path, headers, body=body)
            assert reply.status == 201, reply
        connection.close()

    start = time.perf_counter()
    await asyncio.gather(*(post_all() for _ in range(CONNECTIONS)))
    return REQUESTS / (time.perf_counter() - start)
