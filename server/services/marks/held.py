"""The problems that a class holds, as they were stored, whatever has happened to their templates since."""

from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import Connection, select

from bank import Instance
from bank.exams import exam_set
from bank.exams.exam_set import FILE_NAME, ExamSet
from server.scoring.records import Assignment, Question
from server.services.building.problems import sample
from server.services.errors import Invalid, Missing
from server.services.jobs import files, queue
from server.services.jobs.queue import JobKind, State
from server.storage.course_tables import variants
from server.storage.instance_tables import instances


def part_label(question: Question, instance: Instance, part: str) -> str:
    """Such as 2b."""
    return exam_set.part_label(question.position, [each.name for each in instance.parts].index(part))


def specimens(connection: Connection, assignment: Assignment, question: Question, problem: str) -> list[Instance]:
    """A held instance for each set of parts that the problem has asked. If nobody holds it, a sample or a paper's."""
    theirs = select(variants.c.instance_id, variants.c.tally).order_by(variants.c.instance_id)
    rows = connection.execute(theirs.where(variants.c.question_id == question.id, variants.c.problem == problem))
    ids = {tuple(row.tally["progress"]["parts"]): row.instance_id for row in rows}
    query = select(instances.c.content).where(instances.c.id.in_(ids.values())).order_by(instances.c.id)
    found = [Instance.from_dict(content) for content in connection.scalars(query)]
    with suppress(Invalid, Missing):
        return found or [sample(problem, assignment.policy.units)]
    return _printed(connection, assignment, problem)


def _printed(connection: Connection, assignment: Assignment, problem: str) -> list[Instance]:
    """From the newest set of papers that asks the problem."""
    for job in queue.jobs_of(connection, assignment.id):
        if (job.kind, job.state) == (JobKind.EXAM_SET, State.DONE):
            with (
                TemporaryDirectory() as folder,
                ExamSet(files.fetch(connection, job.id, FILE_NAME, Path(folder))) as exam,
            ):
                asked = (item.instance for version in exam for item in version.items)
                if found := next((instance for instance in asked if instance.problem == problem), None):
                    return [found]
    return []
