"""Reads and marks what people type. Knows no mechanics, no web and no database."""

from grader.formulas import check_formula
from grader.numbers import check
from grader.verdict import Code, Verdict

__all__ = ["Code", "Verdict", "check", "check_formula"]
