"""An exam's spec: the TOML file in which an instructor says what to ask, and how to print and mark it."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median_low

from bank.discovery import discover, find
from bank.exams.exam_set import Style
from bank.kit.template import LEVELS, Problem
from bank.marking import Rules
from bank.toml_tables import Table, parse_toml, read_toml
from bank.topics import TOPICS, Formula, formula_sheet
from grader.numbers import read_tolerance
from grader.units import read_unit

MOST_QUESTIONS = 50
_MOST_POINTS = 10_000
_MOST_SPACE = 2.0
_EVEN_MINUTES = 1.5
_SOURCES = ("problem", "any_of", "topic")
_UNITS = {"si": "si", "us": "us"}
_SPACES = {"none": 0.0, "small": 0.04, "medium": 0.08, "large": 0.14, "page": None}
_EXAM_KEYS = ("title", "subtitle", "instructions", "units", "paper", "space", "shuffle", "formula_sheet")
_MARKING_KEYS = ("tolerance", "follow_credit", "decimal", "require_unit")


@dataclass(frozen=True)
class Question:
    """One [[question]], numbered from 1. Each version asks one problem of the `pool`.

    `parts` names the parts to ask, or counts them from the first; empty means all. `space` is the height of the working
    space in metres, or None for the rest of a page of its own. `place` starts a message about this question.
    """

    number: int
    pool: tuple[Problem, ...]
    points: float
    units: str = "si"
    rules: Rules = Rules()  # noqa: RUF009
    parts: tuple[str, ...] | int = ()
    space: float | None = None
    place: str = ""


@dataclass(frozen=True)
class Spec:
    """`formula_topics` are the topics on the formula sheet, and `notes` are warnings to show the instructor."""

    style: Style
    questions: tuple[Question, ...]
    shuffle: bool = False
    formula_topics: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return self.style.title

    @property
    def formulas(self) -> dict[str, list[Formula]]:
        return {TOPICS[topic]: sheet for topic in self.formula_topics if (sheet := formula_sheet(topic))}


def read_spec(path: Path) -> Spec:
    """Raises ValueError, naming the place and the cause, for anything wrong in the file."""
    return _spec(read_toml(path))


def parse_spec(data: bytes, name: str) -> Spec:
    """As `read_spec`, for an upload. `name` is what messages call it."""
    return _spec(parse_toml(data, name))


def _spec(exam: Table) -> Spec:
    exam.allow(*_EXAM_KEYS, *_MARKING_KEYS, "question")
    style = Style(
        _line(exam, "title", None),
        _line(exam, "subtitle", ""),
        exam.text("instructions", "").strip(),
        exam.choice("paper", {"A4": "a4", "Letter": "letter", "US Letter": "letter"}, "A4"),
    )
    if not style.title:
        raise exam.error("the exam needs a title.", "title")
    tables = exam.tables("question")
    if not 1 <= len(tables) <= MOST_QUESTIONS:
        raise exam.error(f"an exam needs from 1 to {MOST_QUESTIONS} [[question]] tables, not {len(tables)}.")
    usual = Question(0, (), 10, exam.choice("units", _UNITS, "si"), _rules(exam), space=_space(exam, None))
    questions = tuple(_question(table, number, usual) for number, table in enumerate(tables, 1))
    notes = tuple(note for question in questions for note in _warnings(question))
    return Spec(style, questions, exam.flag("shuffle"), _formula_topics(exam, questions), notes)


def _line(exam: Table, key: str, default: str | None) -> str:
    text = " ".join(exam.text(key, default).split())
    if len(text) > 200:
        raise exam.error("this is longer than 200 characters. Put the rest in instructions.", key)
    return text


def _rules(exam: Table) -> Rules:
    tolerance, credit = _percentage(exam, "1%"), exam.quantity("follow_credit", "", 1.0)
    decimal, require_unit = exam.text("decimal", "auto"), exam.flag("require_unit")
    try:
        return Rules(credit, decimal, require_unit, tolerance)
    except ValueError as error:
        raise exam.error(str(error)) from None


def _percentage(table: Table, default: str) -> str:
    given = table.data.get("tolerance", default)
    try:
        if isinstance(given, str) and given.strip().endswith("%") and read_tolerance(given, read_unit("")).relative < 1:
            return given.strip()
    except ValueError as error:
        raise table.error(str(error), "tolerance") from None
    raise table.error(f'this must be a percentage under 100 in quotes, such as "2%", not {given!r}.', "tolerance")


def _question(table: Table, number: int, usual: Question) -> Question:
    table.allow(*_SOURCES, "level", "points", "parts", "units", "tolerance", "space")
    points = table.quantity("points", "", usual.points)
    if not 0 < points <= _MOST_POINTS:
        raise table.error(f"this must be more than 0 and at most {_MOST_POINTS}, not {points:g}.", "points")
    if isinstance(table.data.get("tolerance"), dict):
        by_part = table.table("tolerance")
        rules = replace(usual.rules, tolerances={name: by_part.text(name) for name in by_part.data})
    else:
        rules = replace(usual.rules, tolerance=_percentage(table, usual.rules.tolerance))
    units = table.choice("units", _UNITS, usual.units)
    return Question(number, _pool(table), points, units, rules, _parts(table), _space(table, usual.space), table.place)


def _pool(table: Table) -> tuple[Problem, ...]:
    sources = [key for key in _SOURCES if key in table]
    if len(sources) != 1:
        raise table.error("give exactly one of problem, any_of and topic.")
    if "topic" in table:
        return _of_topic(table)
    if "level" in table:
        raise table.error("a level goes only with a topic.", "level")
    names = [table.text("problem")] if "problem" in table else _texts(table, "any_of")
    try:
        return tuple(map(find, dict.fromkeys(name.strip() for name in names)))
    except ValueError as error:
        raise table.error(str(error), sources[0]) from None


def _of_topic(table: Table) -> tuple[Problem, ...]:
    """Problems of one level and of about one length, so that versions are equally hard."""
    topic = table.choice("topic", {name: name for name in TOPICS})
    fit = [problem for problem in discover().problems if problem.topic == topic and problem.fit_for_exams]
    if not fit:
        raise table.error(f"{topic} has no problem that is fit for exams. Name one with problem.", "topic")
    levels = Counter(problem.level for problem in fit)
    level = table.quantity("level", "", levels.most_common(1)[0][0])
    if level not in levels:
        cause = f"{topic} has no exam problem at level {level:g}" if level in LEVELS else f"there is no level {level:g}"
        raise table.error(f"{cause}. Choose from {', '.join(map(str, sorted(levels)))}.", "level")
    level_pool = [problem for problem in fit if problem.level == level]
    middle = median_low(problem.minutes for problem in level_pool)
    return tuple(problem for problem in level_pool if 1 / _EVEN_MINUTES <= problem.minutes / middle <= _EVEN_MINUTES)


def _texts(table: Table, key: str) -> list[str]:
    items = table.items(key)
    if not items or not all(isinstance(item, str) for item in items):
        raise table.error(f"this must be a list of one or more names in quotes, not {items!r}.", key)
    return items


def _parts(table: Table) -> tuple[str, ...] | int:
    given = table.data.get("parts")
    if type(given) is int:
        if given < 1:
            raise table.error("a question needs at least one part.", "parts")
        return given
    return () if given is None else tuple(dict.fromkeys(_texts(table, "parts")))


def _space(table: Table, default: float | None) -> float | None:
    if "space" not in table:
        return default
    if str(table.data["space"]).strip()[:1].isalpha():
        return table.choice("space", _SPACES)
    height = 0.0 if table.data["space"] == 0 else table.quantity("space", "mm")
    if not 0 <= height <= _MOST_SPACE:
        raise table.error(f"this must be from 0 to {_MOST_SPACE:g} m, or one of {', '.join(_SPACES)}.", "space")
    return height


def _formula_topics(exam: Table, questions: tuple[Question, ...]) -> tuple[str, ...]:
    if isinstance(exam.data.get("formula_sheet"), list):
        wanted = set(_texts(exam, "formula_sheet"))
        if unknown := sorted(wanted - TOPICS.keys()):
            raise exam.error(f"there is no topic {unknown[0]!r}. The topics are {', '.join(TOPICS)}.", "formula_sheet")
    else:
        wanted = {problem.topic for q in questions for problem in q.pool} if exam.flag("formula_sheet") else set()
    return tuple(topic for topic in TOPICS if topic in wanted)


def _warnings(question: Question) -> list[str]:
    start, pool = f"Question {question.number}:", question.pool
    notes = [
        f"{start} {problem.id} is meant for practice, since classmates often share its answers."
        for problem in pool
        if not problem.fit_for_exams
    ]
    if len({problem.level for problem in pool}) > 1:
        levels = ", ".join(f"{problem.id} is level {problem.level}" for problem in pool)
        notes.append(f"{start} its versions are not equally hard: {levels}.")
    return notes
