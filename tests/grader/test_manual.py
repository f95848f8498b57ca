"""Every example on the students' page."""

import re
from pathlib import Path

import grader
from grader import Code
from grader.diagrams import Stretch, read_diagram
from grader.units import read_unit

PAGE = (Path(__file__).parents[2] / "docs" / "typing-answers.md").read_text("utf-8")


def rows(heading):
    lines = PAGE.split(f"\n| {heading} |")[1].split("\n\n")[0].splitlines()[2:]
    assert lines
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def typed(cell):
    return re.findall("`(.*?)`", cell)


def test_numbers():
    for key, examples in rows("For"):
        assert {grader.check(text, key).code for text in typed(examples)} == {"right"}, key


def test_ambiguities():
    for unclear, clear in rows("Not"):
        assert grader.check(typed(unclear)[0], "7").code == "ambiguous"
        assert all(grader.check(text, "7").costs_attempt for text in typed(clear))


def test_signs():
    for sense, key, examples in rows("Positive is"):
        assert {grader.check(text, key, sense=sense).code for text in typed(examples)} == {"right"}, key


def test_formulas():
    symbols = {"P": "N", "L": "m", "E": "Pa", "I": "m^4", "nu": ""}
    for key, examples in rows("For the formula"):
        assert {grader.check_formula(text, typed(key)[0], symbols).code for text in typed(examples)} == {"right"}, key


def test_the_diagram():
    stretches = read_diagram(re.search(r"\n    (.*)", PAGE)[1], 3, read_unit("kN*m"), read_unit("m"))
    assert stretches[1] == Stretch(25, 45, 2, 56.25, 3.5)


def test_verdicts():
    listed = {code: cost == "no" for codes, _, cost in rows("Verdict") for code in typed(codes)}
    assert listed == {code.value: code.is_free for code in Code}
