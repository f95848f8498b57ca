import tomllib
from pathlib import Path

import pytest

import grader

TABLE = tomllib.loads((Path(__file__).parents[1] / "data" / "typed-answers.toml").read_text(encoding="utf-8"))
FREE = {"blank", "unreadable", "ambiguous", "wrong-dimension", "missing-unit"}


def assert_verdict(verdict, code):
    assert verdict.code in ([code] if isinstance(code, str) else code), verdict
    assert verdict.costs_attempt == (verdict.code not in FREE)
    assert verdict.message
    assert verdict.reading or verdict.code in FREE


@pytest.mark.parametrize("row", TABLE["number"], ids=lambda row: row["typed"])
def test_number(row):
    options = {name: value for name, value in row.items() if name != "code"}
    assert_verdict(grader.check(**options), row["code"])


@pytest.mark.parametrize("row", TABLE["formula"], ids=lambda row: row["typed"])
def test_formula(row):
    assert_verdict(grader.check_formula(row["typed"], row["key"], TABLE["symbols"]), row["code"])
