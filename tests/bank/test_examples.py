"""Each worked example, through the template that mirrors it."""

import tomllib
from pathlib import Path

import pytest
import sympy

import bank
import grader

EXAMPLES = tomllib.loads((Path(__file__).parents[1] / "data" / "worked-examples.toml").read_text("utf-8"))["example"]


def assert_equivalent(key, expected, instance):
    """sympy is the judge here, so that the grader's own parser is not marking its own work."""
    names = {name: sympy.Symbol(name) for name in instance.symbols}
    ours, theirs = (sympy.parse_expr(text, names) for text in (key, expected))
    assert ours.free_symbols <= theirs.free_symbols, f"{key} has a symbol that {expected} lacks"
    for point in instance.working.samples[:4]:
        values = {symbol: point[name] for name, symbol in names.items()}
        assert float(ours.subs(values)) == pytest.approx(float(theirs.subs(values)), rel=1e-9)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: f"{example['topic']}/{example['id']}")
def test_every_answer_of_the_example(example):
    instance = bank.example(example["id"])
    assert instance.topic == example["topic"]
    for name, expected in example["answers"].items():
        part = instance.part(name)
        if " " in expected:
            assert part.kind == "number"
            verdict = grader.check(part.key, expected, tolerance="0.02%")
            assert verdict.code == "right", f"{name}: {part.key} against {expected}"
        else:
            assert part.kind == "formula"
            assert_equivalent(part.key, expected, instance)
    verdicts = instance.mark(example["answers"])
    assert {name: verdicts[name].code for name in example["answers"]} == dict.fromkeys(example["answers"], "right")
