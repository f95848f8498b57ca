"""Reads and locks sittings, and records their scores. A function that takes a connection works in its transaction."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from sqlalchemy import Connection, bindparam, insert, select, update

from server.scoring.policy import Policy, rules_from_dict
from server.scoring.records import Assignment, Question, Sitting
from server.services.errors import Missing
from server.storage.course_tables import assignments, courses, questions, sittings, variants
from server.storage.database import Database
from server.storage.prepared import ByTable, Prepared

ASSIGNMENTS = select(assignments, courses.c.time_zone).join(courses)
_ASSIGNMENT_FIELDS = [field.name for field in fields(Assignment) if field.name != "policy"]
_SITTING_FIELDS = [field.name for field in fields(Sitting) if field.name != "assignment"]
_OWN_TABLES = ByTable(assignments, sittings)
_OWN = Prepared(
    select(*_OWN_TABLES.tables, courses.c.time_zone)
    .select_from(assignments.join(courses))
    .outerjoin(sittings, (sittings.c.assignment_id == assignments.c.id) & (sittings.c.member_id == bindparam("member")))
    .where(assignments.c.id == bindparam("assignment"))
)
_QUESTIONS = select(questions).where(questions.c.assignment_id == bindparam("id")).order_by(questions.c.position)
_SET_SCORE = Prepared(update(sittings).where(sittings.c.id == bindparam("sitting_id")), "earned", "override", "score")
_VARIANT_SCORES = Prepared(
    select(variants.c.question_id, questions.c.points, variants.c.score)
    .join(questions)
    .where(variants.c.sitting_id == bindparam("sitting_id"))
)


def assignment_from(row: Mapping[Any, Any]) -> Assignment:
    """From a row of ASSIGNMENTS."""
    return Assignment(**{name: row[name] for name in _ASSIGNMENT_FIELDS}, policy=Policy(**row["policy"]))


def question_from(row: Mapping[Any, Any]) -> Question:
    rules = rules_from_dict(row["rules"])
    return Question(row["id"], row["position"], row["points"], tuple(row["problems"]), row["topic"], rules)


def sitting_from(row: Mapping[Any, Any], assignment: Assignment) -> Sitting:
    return Sitting(assignment, **{name: row[name] for name in _SITTING_FIELDS})


def get_assignment(connection: Connection, assignment_id: int, *, lock: bool = False) -> Assignment:
    """Lock it before changing its rules. Nobody can then start it until the transaction ends."""
    query = ASSIGNMENTS.where(assignments.c.id == assignment_id)
    row = connection.execute(query.with_for_update(of=assignments) if lock else query).mappings().first()
    if row is None:
        raise Missing("There is no such assignment.")
    return assignment_from(row)


def questions_of(connection: Connection, assignment_id: int) -> list[Question]:
    return [question_from(row) for row in connection.execute(_QUESTIONS, {"id": assignment_id}).mappings()]


def glance_at_sitting(database: Database, assignment_id: int, member_id: int) -> Sitting:
    """As `find_sitting`, in one statement and outside any transaction: every open tab keeps asking for its deadline."""
    for *row, time_zone in database.glance(_OWN, {"assignment": assignment_id, "member": member_id}):
        stored, sitting = _OWN_TABLES.split(row)
        assignment = assignment_from(stored | {"time_zone": time_zone})
        return sitting_from(sitting, assignment) if sitting["id"] else Sitting(assignment, member_id)
    raise Missing("There is no such assignment.")


def find_sitting(connection: Connection, assignment: Assignment, member_id: int, *, lock: bool = False) -> Sitting:
    """Its id is 0 if it has no row."""
    query = select(sittings).where(sittings.c.assignment_id == assignment.id, sittings.c.member_id == member_id)
    row = connection.execute(query.with_for_update() if lock else query).mappings().first()
    return sitting_from(row, assignment) if row else Sitting(assignment, member_id)


def lock_sitting(connection: Connection, assignment_id: int, member_id: int) -> Sitting:
    """Makes the row if there is none. It locks the assignment too, so keep the transaction short."""
    sitting = find_sitting(connection, get_assignment(connection, assignment_id, lock=True), member_id, lock=True)
    if sitting.id:
        return sitting
    values = {name: getattr(sitting, name) for name in _SITTING_FIELDS if name != "id"}
    made = connection.execute(insert(sittings).returning(sittings.c.id), values | {"assignment_id": assignment_id})
    return replace(sitting, id=made.scalar_one())


def points_earned(variant_scores: Iterable[Sequence[Any]]) -> float:
    """From each variant's (question's id, question's points, score). A question's best variant counts."""
    best: dict[int, float] = {}
    for question_id, points, score in variant_scores:
        best[question_id] = max(best.get(question_id, 0.0), points * score)
    return round(sum(best.values()), 9)


def record_score(connection: Connection, sitting: Sitting, earned: float, override: float | None) -> Sitting:
    """Every change of a student's score for an assignment passes through here. The sitting must be locked."""
    values: dict[str, Any] = {"earned": earned, "override": override, "score": earned if override is None else override}
    if (earned, override) != (sitting.earned, sitting.override):
        _SET_SCORE.rows(connection, values | {"sitting_id": sitting.id})
    return replace(sitting, **values)


def add_up(connection: Connection, sitting: Sitting) -> Sitting:
    """Records the score that the stored variants now give."""
    scores = _VARIANT_SCORES.rows(connection, {"sitting_id": sitting.id})
    return record_score(connection, sitting, points_earned(scores), sitting.override)
