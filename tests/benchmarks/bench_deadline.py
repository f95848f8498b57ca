"""The server on deadline night, on loopback and on both databases. It takes about half an hour."""

from tests.benchmarks.deadline import exam_night, growth, throughput
from tests.benchmarks.deadline.site import DATABASES


def run():
    for part in (throughput, exam_night, growth):
        for database in DATABASES:
            yield from part.run(database)
