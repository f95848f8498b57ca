"""Reads and locks sittings, and records their scores. A function that takes a connection works in its transaction."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from sqlalchemy import bindparam, insert, select, update

from server.scoring.policy import Policy, rules_from_dict
from server.scoring.records import Assignment, Question, Sitting
from server.services.errors import Missing
from server.storage.course_tables import assignments, courses, questions, sittings, variants
from server.storage.database import Database
from server.storage.prepared import ByTable, Prepared, Transaction

ASSIGNMENTS = select(assignments, courses.c.time_zone).join(courses)
_ASSIGNMENT_FIELDS = [field.name for field in fields(Assignment) if field.name != "policy"]
_SITTING_FIELDS = [field.name for field in fields(Sitting) if field.name != "assignment"]
_QUESTION_FIELDS = [field.name for field in fields(Question)]
_OWN_TABLES = ByTable(assignments, sittings)
_OWN = Prepared(
    select(*_OWN_TABLES.tables, courses.c.time_zone)
    .select_from(assignments.join(courses))
    .outerjoin(sittings, (sittings.c.assignment_id == assignments.c.id) & (sittings.c.member_id == bindparam("member")))
    .where(assignments.c.id == bindparam("assignment"))
)
_ASSIGNMENT_COLUMNS = ASSIGNMENTS.selected_columns.keys()
_THIS_ASSIGNMENT = ASSIGNMENTS.where(assignments.c.id == bindparam("id"))
_ASSIGNMENT = {False: Prepared(_THIS_ASSIGNMENT), True: Prepared(_THIS_ASSIGNMENT.with_for_update(of=assignments))}
_THEIRS = select(*sittings.c[tuple(_SITTING_FIELDS)]).filter_by(
    assignment_id=bindparam("id"), member_id=bindparam("member")
)
_SITTING = {False: Prepared(_THEIRS), True: Prepared(_THEIRS.with_for_update())}
_NEW_SITTING = Prepared(
    insert(sittings).returning(sittings.c.id), "assignment_id", "is_trial", *(set(_SITTING_FIELDS) - {"id"})
)
_QUESTIONS = Prepared(
    select(*questions.c[tuple(_QUESTION_FIELDS)])
    .filter_by(assignment_id=bindparam("id"))
    .order_by(questions.c.position)
)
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


def get_assignment(connection: Transaction, assignment_id: int, *, lock: bool = False) -> Assignment:
    """Lock it before changing its rules. Nobody can then start it until the transaction ends."""
    for row in _ASSIGNMENT[lock].rows(connection, {"id": assignment_id}):
        return assignment_from(dict(zip(_ASSIGNMENT_COLUMNS, row, strict=True)))
    raise Missing("There is no such assignment.")


def course_of(database: Database, assignment_id: int) -> int:
    with database.quick_reading() as connection:
        return get_assignment(connection, assignment_id).course_id


def questions_of(connection: Transaction, assignment_id: int) -> list[Question]:
    rows = _QUESTIONS.rows(connection, {"id": assignment_id})
    return [question_from(dict(zip(_QUESTION_FIELDS, row, strict=True))) for row in rows]


def glance_at_sitting(database: Database, assignment_id: int, member_id: int) -> Sitting:
    """As `find_sitting`, in one statement and outside any transaction: every open tab keeps asking for its deadline."""
    for *row, time_zone in database.glance(_OWN, {"assignment": assignment_id, "member": member_id}):
        stored, sitting = _OWN_TABLES.split(row)
        assignment = assignment_from(stored | {"time_zone": time_zone})
        return sitting_from(sitting, assignment) if sitting["id"] else Sitting(assignment, member_id)
    raise Missing("There is no such assignment.")


def find_sitting(connection: Transaction, assignment: Assignment, member_id: int, *, lock: bool = False) -> Sitting:
    """Its id is 0 if it has no row."""
    for row in _SITTING[lock].rows(connection, {"id": assignment.id, "member": member_id}):
        return Sitting(assignment, **dict(zip(_SITTING_FIELDS, row, strict=True)))
    return Sitting(assignment, member_id)


def lock_sitting(connection: Transaction, assignment_id: int, member_id: int) -> Sitting:
    """Makes the row if there is none. It locks the assignment too, so keep the transaction short."""
    assignment = get_assignment(connection, assignment_id, lock=True)
    return with_row(connection, find_sitting(connection, assignment, member_id, lock=True))


def with_row(connection: Transaction, sitting: Sitting) -> Sitting:
    """Its assignment must be locked."""
    if sitting.id:
        return sitting
    values = {name: getattr(sitting, name) for name in _SITTING_FIELDS if name != "id"}
    ((sitting_id,),) = _NEW_SITTING.rows(
        connection, values | {"assignment_id": sitting.assignment.id, "is_trial": False}
    )
    return replace(sitting, id=sitting_id)


def points_earned(variant_scores: Iterable[Sequence[Any]]) -> float:
    """From each variant's (question's id, question's points, score). A question's best variant counts."""
    best: dict[int, float] = {}
    for question_id, points, score in variant_scores:
        best[question_id] = max(best.get(question_id, 0.0), points * score)
    return round(sum(best.values()), 9)


def record_score(connection: Transaction, sitting: Sitting, earned: float, override: float | None) -> Sitting:
    """Every change of a student's score for an assignment passes through here. The sitting must be locked."""
    values: dict[str, Any] = {"earned": earned, "override": override, "score": earned if override is None else override}
    if (earned, override) != (sitting.earned, sitting.override):
        _SET_SCORE.queue(connection, values | {"sitting_id": sitting.id})
    return replace(sitting, **values)


def add_up(connection: Transaction, sitting: Sitting) -> Sitting:
    """Records the score that the stored variants now give."""
    scores = _VARIANT_SCORES.rows(connection, {"sitting_id": sitting.id})
    return record_score(connection, sitting, points_earned(scores), sitting.override)
