"""Public practice: the published problems, and a fresh instance of any of them."""

import secrets

import bank
from bank import Problem
from bank.topics import TOPICS
from server.services.errors import Invalid, Missing
from server.services.practice_work import PracticeWork

UNITS = {"si": "SI", "us": "US customary"}


def problems_by_topic() -> dict[str, list[Problem]]:
    """In teaching order, without the topics that have no problem."""
    topics: dict[str, list[Problem]] = {}
    for problem in bank.catalogue():
        topics.setdefault(problem.topic, []).append(problem)
    return topics


def check_topic(topic: str) -> None:
    if topic not in TOPICS:
        raise Missing(f"There is no topic {topic!r}.")


def problems_in(topic: str) -> list[Problem]:
    check_topic(topic)
    return problems_by_topic().get(topic, [])


def published(problem_id: str) -> Problem:
    """An unpublished problem, or a broken one, is refused in the same words as one that does not exist."""
    for problem in bank.catalogue():
        if problem.id == problem_id:
            return problem
    raise Missing(f"There is no problem {problem_id!r}.")


def any_problem(topic: str = "") -> Problem:
    problems = problems_in(topic) if topic else bank.catalogue()
    if not problems:
        raise Missing("This topic has no problems yet.")
    return secrets.choice(problems)


def start(practice_work: PracticeWork, problem: Problem, units: str) -> str:
    """Returns the new instance's id."""
    if units not in UNITS:
        raise Invalid(f"The units must be {' or '.join(UNITS)}, not {units!r}.")
    seed = secrets.token_hex(16)
    return practice_work.create(problem.generate(seed, units), seed)
