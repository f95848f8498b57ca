"""Reads the text typed for a part. Nothing here looks at a key, so a reading or a refusal tells nothing of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from bank.records import DEFAULT_TOLERANCE, Part
from bank.working import Working
from grader import Verdict
from grader.choices import read_choice
from grader.diagrams import Stretch, read_diagram, write_diagram
from grader.dimensions import LENGTH, Dimension
from grader.formulas import read_formula
from grader.maths.tree import Node
from grader.numbers import Tolerance, read_tolerance
from grader.typed.numerals import check_decimal
from grader.typed.origins import without_origin
from grader.typed.quantity import read_quantity
from grader.units import read_unit


@dataclass(frozen=True)
class Rules:
    """`tolerance` replaces the default wherever a part has none of its own, and `tolerances` sets it by part.

    `follow_credit` is the share of a part's credit that `follows` earns.
    """

    follow_credit: float = 1.0
    decimal: str = "auto"
    require_unit: bool = False
    tolerance: str = DEFAULT_TOLERANCE
    tolerances: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        check_decimal(self.decimal)
        if not 0 <= self.follow_credit <= 1:
            raise ValueError(f"follow_credit must lie between 0 and 1, not {self.follow_credit}")

    def tolerance_of(self, part: Part) -> Tolerance:
        usual = self.tolerance if part.tolerance == DEFAULT_TOLERANCE else part.tolerance
        return read_tolerance(self.tolerances.get(part.name, usual), read_unit(part.unit))


@dataclass(frozen=True)
class Answer:
    """How a text was understood. A number has `value` in its part's unit, a formula `tree`, a diagram `stretches`.

    `others` are the other fair readings of a formula.
    """

    reading: str
    value: float = 0.0
    last_place: float = 0.0
    tree: Node | None = None
    stretches: tuple[Stretch, ...] = ()
    others: tuple["Answer", ...] = ()

    def as_marked(self, verdict: Verdict) -> "Answer":
        """The reading that earned this verdict."""
        return next((other for other in self.others if other.reading == verdict.reading), self)


def read_answer(part: Part, typed: str, working: Working, rules: Rules) -> Answer:
    """Raises grader.verdict.Refusal, which holds the free verdict, for text that is not an answer yet."""
    if part.kind == "choice":
        return Answer(read_choice(typed, part.options))
    if not part.layout and read_unit(part.unit).dimension == LENGTH:
        typed = without_origin(typed, part.prompt)
    if part.kind == "formula":
        dimensions = tuple((name, working.dimensions[name]) for name in part.symbols)
        return _formula(typed, part.unit, part.sense, rules.decimal, dimensions)
    if part.layout:
        return _diagram(typed, part.unit, part.sense, rules.decimal, len(part.layout.middles), part.layout.length_unit)
    return _number(typed, part.unit, part.sense, rules.decimal, rules.require_unit)


# Every submission reads the standing answers again, to follow through from them.
@lru_cache(8192)
def _number(typed: str, unit: str, sense: str, decimal: str, require_unit: bool) -> Answer:
    number = read_quantity(typed, read_unit(unit), decimal=decimal, require_unit=require_unit, sense=sense)
    return Answer(number.text, number.value, number.last_place)


@lru_cache(256)
def _formula(typed: str, unit: str, sense: str, decimal: str, dimensions: tuple[tuple[str, Dimension], ...]) -> Answer:
    first, *others = read_formula(typed, dict(dimensions), read_unit(unit).dimension.without_angle(), decimal, sense)
    return Answer(first.text, tree=first.tree, others=tuple(Answer(text, tree=tree) for tree, text in others))


@lru_cache(1024)
def _diagram(typed: str, unit: str, sense: str, decimal: str, count: int, length_unit: str) -> Answer:
    stretches = read_diagram(typed, count, read_unit(unit), read_unit(length_unit), decimal=decimal, sense=sense)
    return Answer(write_diagram(stretches), stretches=tuple(stretches))
