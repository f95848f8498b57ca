from statistics import median

import pytest

from bank.discovery import discover
from bank.markup import as_html
from bank.topics import TOPICS, formula_sheet
from bank.vetting import vet
from grader.maths.mathml import mathml
from grader.maths.parse import parse

PROBLEMS, FAULTS = discover()


def test_every_template_loads():
    assert FAULTS == []


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem.id)
def test_vetting_finds_no_fault(problem):
    assert [str(fault) for fault in vet(problem, seeds=6).faults] == []


def test_templates_are_short():
    assert median(len(problem.path.read_text("utf-8").splitlines()) for problem in PROBLEMS) <= 60


@pytest.mark.parametrize("topic", [topic for topic in TOPICS if topic != "other"])
def test_every_topic_has_problems_and_a_formula_sheet(topic):
    assert any(problem.topic == topic for problem in PROBLEMS)
    assert 3 <= len(formula_sheet(topic)) <= 14
    for formula in formula_sheet(topic):
        assert "$" not in as_html(formula.note)
        assert all(mathml(parse(equation)).startswith("<math>") for equation in formula.equations)
