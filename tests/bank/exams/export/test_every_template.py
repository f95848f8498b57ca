"""Each template's exports, read back and marked beside the grader."""

import re
from decimal import Decimal
from itertools import pairwise
from types import SimpleNamespace

import pytest

import bank
from bank.exams.exam_set import Style
from bank.exams.export import export
from bank.exams.spec import Question, Spec
from bank.marking import Rules
from bank.marking.diagrams import true_diagram
from bank.working import value_of
from grader import Code
from grader.diagrams import write_diagram
from grader.maths.parse import parse
from grader.maths.tex import tex
from grader.numbers import read_key
from grader.typed.text import plain
from grader.units import read_unit
from tests.bank.exams.export.readers import read_canvas, read_moodle

pytestmark = pytest.mark.usefixtures("quick_figures")
NEAR = (1, 0.99, 1.01, 0.9901, 1.0099, 0.989, 1.011, 0.98, 1.02, 0.9, 1.3, -1, 1000, 0.001)


@pytest.mark.parametrize("problem", bank.catalogue(), ids=lambda problem: problem.id)
def test_both_formats_mark_as_the_grader_does(problem, tmp_path):
    instances = {"si": problem.generate(1), "us": problem.generate(2, "us")}
    pool = (SimpleNamespace(id=problem.id, generate=lambda seed, units: instances[units]),)
    questions = (Question(1, pool, 12), Question(2, pool, 10, "us", Rules(tolerance="2%")))
    for lms in ("moodle", "canvas"):
        export(Spec(Style("Test"), questions), lms, 1, tmp_path / lms, "secret")
    quiz = read_canvas(tmp_path / "canvas")
    assert sum(points for _, points, _ in quiz.groups) == quiz.points == 22
    groups = iter(quiz.groups)
    for question, exported in zip(questions, read_moodle(tmp_path / "moodle"), strict=True):
        instance = instances[question.units]
        assert sum(blank.weight for blank in exported.blanks) == max(question.points, len(exported.blanks))
        assert [image["alt"] for image in exported.page.images] == ([instance.figure.alt] if instance.figure else [])
        blanks = iter(exported.blanks)
        for part in instance.parts:
            *_, items = next(groups)
            assert all(item.feedback["general_fb"].text == exported.feedback.text for item in items)
            pairs = [(next(blanks), item) for item in items]
            CHECKS[part.kind](instance, part, question.rules, pairs, exported.page.text)
        assert next(blanks, None) is None
    assert next(groups, None) is None


def agree(blank, item, value, is_right):
    """Canvas may be kinder, by its rounding to four decimals and no more."""
    typed = Decimal(f"{value:.12g}") * item.multiplier
    assert (blank.mark(f"{value:.12g}")[0] == 100) == is_right, value
    if is_right:
        assert item.accepts(typed), typed
    elif abs(typed) < 1e20 and item.accepts(typed):
        assert any(blank.mark((typed + step) / item.multiplier)[0] for step in map(Decimal, ("1e-4", "-1e-4")))
    assert all(abs(exact) >= Decimal("0.1") or abs(exact) <= margin for exact, margin in item.answers)


def check_number(instance, part, rules, pairs, _):
    ((blank, item),) = pairs
    marker, keys = instance.marker(rules), [read_key(key)[0] for key in (part.key, *part.also)]
    margin = rules.tolerance_of(part).margin(keys[0])
    values = [key * factor for key in keys for factor in NEAR] + [keys[0] + n * margin for n in (-1.01, -1, 1, 1.01)]
    for value in values + [read_key(slip.value)[0] for slip in part.slips]:
        verdict = marker.mark_alone(part.name, f"{value:.11e}")
        agree(blank, item, value, verdict.code is Code.RIGHT)
        if verdict.code in (Code.SLIP, Code.WRONG_SIGN):
            assert blank.mark(value)[1] == verdict.message
    for slip in part.slips:
        if marker.mark_alone(part.name, slip.value).code is not Code.RIGHT:
            assert slip.message in item.feedback["general_incorrect_fb"].text
    assert not part.unit or f"in {part.printed_unit}," in item.page.text


def check_choice(instance, part, rules, pairs, _):
    ((blank, item),) = pairs
    for option in part.options:
        assert item.accepts(option) == (blank.mark(option)[0] == 100) == (option == part.key)


def check_formula(instance, part, rules, pairs, moodle_text):
    """The key is evaluated at the values that the student reads."""
    ((blank, item),) = pairs
    asked = re.search(
        r"Find the formula, then give its value for (.*)\.Enter the answer(?: in (.*?))?,", item.page.text
    )
    assert asked[1] in moodle_text
    stated = dict(re.findall(r"\\\((.*?)\\\)\s=\s([^,]+)", asked[1].replace("\xa0", " ")))
    point = {}
    for name in part.symbols:
        number, unit = read_key(plain(stated[tex(parse(name))]))
        point[name] = number * unit.si
    unit, allowed = read_unit(plain(asked[2]) if asked[2] else ""), float(rules.tolerance.strip("%")) / 100
    assert unit.dimension == read_unit(part.unit).dimension
    key = value_of(part.key, point) / unit.si
    for share in (0, 0.999, -0.999, 1.01, -1.01, 30):
        agree(blank, item, key * (1 + share * allowed), abs(share) < 1 or not key)
    messages = [slip.message for slip in part.slips]
    for value in (value_of(slip.value, point) / unit.si for slip in part.slips):
        if abs(value - key) > 1.001 * allowed * abs(key):
            agree(blank, item, value, False)
            assert blank.mark(value)[1] in messages


def check_diagram(instance, part, rules, pairs, _):
    """Each value asked is put into the true diagram, at the place that its words name, for the grader to mark."""
    true, spans, asked = true_diagram(part), list(pairwise(part.layout.stations)), set()
    for blank, item in pairs:
        where = re.search(r"Its value (.*?)\.Enter", item.page.text)[1]
        places = {
            words: (index, end)
            for index, (a, b) in enumerate(spans)
            for words, end in {
                f"midway between {a} and {b}": "start",
                f"just right of {a}": "start",
                f"just left of {b}": "end",
                f"at the turning point between {a} and {b}": "peak",
            }.items()
        }
        index, end = places[where]
        assert "midway" not in where or true[index].degree == 0
        key, margin = getattr(true[index], end), float(blank.answers[0][1].split(":")[1])
        asked.add(key)
        for value in (key + share * margin for share in (0, 0.99, -0.99, 1.01, -1.01)):
            drawn = [s._replace(**{end: value}) if i == index else s for i, s in enumerate(true)]
            verdict = instance.marker(rules).mark_alone(part.name, write_diagram(drawn))
            agree(blank, item, value, verdict.items[f"{index + 1}.{end}"] is Code.RIGHT)
    assert asked >= {value for stretch in true for value in (stretch.start, stretch.end, stretch.peak) if value}


CHECKS = {"number": check_number, "choice": check_choice, "formula": check_formula, "diagram": check_diagram}
