"""A class sits a six-question exam through the pages, as browsers would, with an hour pressed into a few minutes.

They all come from one address, with the rate limits on. In the last moments everyone changes an answer and saves it.
"""

import asyncio
import re
import time
from collections import defaultdict
from datetime import timedelta
from pathlib import Path
from random import Random
from statistics import quantiles
from urllib.parse import urljoin

from sqlalchemy import func, select

from server import clock
from server.scoring.tally import Kind
from server.storage.course_tables import events
from tests.benchmarks.deadline.client import Connection
from tests.benchmarks.deadline.site import PROBLEMS, site_on
from tests.benchmarks.measure import Figure
from tests.server.school import PASSWORD

STUDENTS = 1000
# In seconds: by when all have arrived, and when the rush begins.
ARRIVED_BY, RUSH_AT = 180, 330
RUSH, SPARE, POLL_SECONDS = 30, 2, 20


class Night:
    def __init__(self, port, url):
        self.port, self.url, self.opens = port, url, time.monotonic()
        self.seconds, self.errors, self.acknowledged = defaultdict(list), [], 0

    async def until(self, moment):
        await asyncio.sleep(self.opens + moment - time.monotonic())

    async def sat_by(self, logins):
        outcomes = await asyncio.gather(*(Student(self, login).sit() for login in logins), return_exceptions=True)
        self.errors += filter(None, outcomes)


class Student:
    def __init__(self, night, login):
        self.night, self.login, self.chance = night, login, Random(login)
        self.connection, self.turn, self.fetched = Connection(night.port), asyncio.Lock(), set()

    async def sit(self):
        night, arrival = self.night, self.chance.uniform(0, ARRIVED_BY)
        await night.until(arrival)
        self.csrf = _csrf(await self.page("/sign-in"))
        self.csrf = _csrf(
            await self.post("signing in", "/sign-in", login=self.login, password=PASSWORD, next=night.url)
        )
        overview = await self.post("starting", f"{night.url}/start")
        problems = list(dict.fromkeys(re.findall(r'href="([^"]*/problems/\w+)"', overview)))
        assert len(problems) == len(PROBLEMS)
        polling = asyncio.create_task(self.poll())
        moments = iter(sorted(self.chance.uniform(arrival, RUSH_AT) for _ in range(3 * len(problems))))
        for url in problems:
            await self.answer(url, next(moments), next(moments), next(moments))
        last = RUSH_AT + self.chance.uniform(0, RUSH - 1)
        await self.change(problems[-1], last, last + 1)
        polling.cancel()
        await night.until(RUSH_AT + RUSH + SPARE + self.chance.uniform(0, 2 * RUSH))
        await self.page(night.url, "the page after the close")
        self.connection.close()

    async def answer(self, url, *moments):
        self.boxes = dict.fromkeys(re.findall(r'type="text"[^>]*name="(answer\.\w+)"', await self.page(url)), "")
        await self.type(url, moments[0])
        await self.change(url, *moments[1:])

    async def type(self, url, moment):
        await self.night.until(moment)
        self.boxes = {name: f"{self.chance.uniform(1, 999):.4g}" for name in self.boxes}
        await self.send("autosaving", "POST", f"{url}/drafts", 200, self.boxes | {"csrf_token": self.csrf})

    async def change(self, url, typed_at, saved_at):
        await self.type(url, typed_at)
        await self.night.until(saved_at)
        await self.post("submitting", url, **self.boxes)
        self.night.acknowledged += 1

    async def poll(self):
        try:
            while True:
                await asyncio.sleep(POLL_SECONDS * self.chance.uniform(0.75, 1.25))
                await asyncio.shield(self.send("the countdown", "GET", f"{self.night.url}/deadline", 200))
        except Exception as error:
            self.night.errors.append(error)

    async def post(self, what, url, **form):
        (location,) = (await self.send(what, "POST", url, 303, form | {"csrf_token": self.csrf})).header("Location")
        return await self.page(location.partition("#")[0])

    async def page(self, url, what="a page"):
        """With the files that it names."""
        text = (await self.send(what, "GET", url, 200)).body.decode()
        await self.fetch(re.findall(r'"(/static/[^"]+)"', text))
        return text

    async def fetch(self, files):
        """With every font and script that they name in turn, where the browser may not keep them or has yet to."""
        for file in files:
            if file not in self.fetched:
                reply = await self.send("a static file", "GET", file, 200)
                if "immutable" in reply.head:
                    self.fetched.add(file)
                if not file.endswith(".woff2"):
                    named = re.findall(r'(?:url\(|from )"([^"]+)"', reply.body.decode())
                    await self.fetch([urljoin(file, name) for name in named])

    async def send(self, what, method, url, status, form=None):
        async with self.turn:
            start = time.perf_counter()
            reply = await self.connection.send(method, url, form=form)
        self.night.seconds[what].append(time.perf_counter() - start)
        assert reply.status == status, f"{what} gave {reply.status}"
        return reply


def run(database):
    with site_on(database) as site:
        logins, server = [person.user.login for person in site.enrol(STUDENTS)], site.serve()
        due_at = clock.now() + timedelta(seconds=RUSH_AT + RUSH + SPARE)
        exam = site.school.assign(*PROBLEMS, kind="exam", due_at=due_at)
        night = Night(server.port, f"{site.school.url}/work/{exam.id}")
        asyncio.run(night.sat_by(logins))
        megabytes = max(map(_peak_megabytes, [server.process.pid, *server.workers()]))
        with site.school.database.reading() as connection:
            stored = connection.scalar(select(func.count()).where(events.c.kind == Kind.SUBMISSION.value))
    every = [each for kind in night.seconds.values() for each in kind]
    yield Figure(f"{database}: an exam of {STUDENTS} students", len(every), "requests")
    yield Figure(f"  errors {sorted(set(map(repr, night.errors))) or ''}".rstrip(), len(night.errors), "", at_most=0)
    yield Figure("  submissions acknowledged but not stored once", abs(night.acknowledged - stored), "", at_most=0)
    yield Figure("  p99 of all", _p99(every), "ms", at_most=500)
    for what, seconds in night.seconds.items():
        yield Figure(f"  p99 of {what}", _p99(seconds), "ms", at_most=500)
    yield Figure("  memory of the largest process", megabytes, "MB", at_most=300)


def _csrf(page):
    return re.search(r'name="csrf_token" value="(\w+)"', page)[1]


def _p99(seconds):
    return 1000 * quantiles(seconds, n=100, method="inclusive")[-1]


def _peak_megabytes(pid):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024
