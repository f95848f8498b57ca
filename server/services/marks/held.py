"""The problems that a class holds, as they were stored, whatever has happened to their templates since."""

from contextlib import suppress

from sqlalchemy import Connection, select

from bank import Instance
from bank.exams import exam_set
from server.scoring.records import Assignment, Question
from server.services.errors import Invalid, Missing
from server.services.questions import sample
from server.storage.course_tables import variants
from server.storage.models import instances


def part_label(question: Question, instance: Instance, part: str) -> str:
    """Such as 2b."""
    return exam_set.part_label(question.position, [each.name for each in instance.parts].index(part))


def specimens(connection: Connection, assignment: Assignment, question: Question, problem: str) -> list[Instance]:
    """A held instance for each set of parts that the problem has asked. If nobody holds it, a sample."""
    theirs = select(variants.c.instance_id, variants.c.tally).order_by(variants.c.instance_id)
    rows = connection.execute(theirs.where(variants.c.question_id == question.id, variants.c.problem == problem))
    ids = {tuple(row.tally["progress"]["parts"]): row.instance_id for row in rows}
    query = select(instances.c.content).where(instances.c.id.in_(ids.values())).order_by(instances.c.id)
    found = [Instance.from_dict(content) for content in connection.scalars(query)]
    with suppress(Invalid, Missing):
        return found or [sample(problem, assignment.policy.units)]
    return []
