"""The examples on the page about typing. The grader reads each one, so the page cannot drift from it."""

from functools import cache
from typing import NamedTuple

from grader import Verdict, check
from grader.formulas import dimensions_of, read_formula
from grader.maths.tree import Node
from grader.numbers import read_key


class Example(NamedTuple):
    typed: str
    unit: str
    verdict: Verdict


class Examples(NamedTuple):
    numbers: list[Example]
    senses: list[Example]
    refused: list[Example]
    formulas: dict[str, Node]


_SYMBOLS = {"P": "N", "w": "N/m", "L": "m", "E": "Pa", "I": "m^4", "A": "m^2", "sigma": "Pa"}


@cache
def examples() -> Examples:
    dimensions = dimensions_of(_SYMBOLS)
    formulas = ("PL^3/3EI", "5wL^4/(384 E I)", "sqrt(I/A)", "pi^2 EI/L^2", "sigma L/E")
    return Examples(
        _checked("12.5 kN*m", "12.5", "12.5 kNm", "12500 N m", "12,5", "100/8")
        + _checked("4.5e7 mm^4", "4.5e7", "45 x 10^6 mm4", "4500 cm^4"),
        _checked("-50 MPa", "50 MPa (C)", sense="tension")
        + _checked("-12 kN*m", "12 kNm hogging", sense="sagging")
        + _checked("5 mm", "5 mm downward", sense="downward"),
        _checked("12.5 kN*m", "12.5 kN", "12 or 13"),
        {typed: read_formula(typed, dimensions, None)[0].tree for typed in formulas},
    )


def _checked(key: str, *texts: str, sense: str = "") -> list[Example]:
    return [Example(typed, read_key(key)[1].printed, check(typed, key, sense=sense)) for typed in texts]
