"""How a draft's values are written in its statement and its figures: as numbers with units, or as symbols."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import permutations
from typing import Self

from bank.kit.display_units import DisplayUnits
from grader.dimensions import Dimension
from grader.printing import print_number, with_unit
from grader.units import read_unit

_SHARES = 5040  # a multiple of every denominator that a label would have


class Shown(float):
    """An SI float that knows how it is written: `200 mm` for a given, `$L$` for a symbol or an unknown."""

    text: str
    name: str
    dimension: Dimension

    def __new__(cls, value: float, text: str = "", name: str = "", unit: str = "") -> Self:
        shown = super().__new__(cls, value)
        shown.text, shown.name, shown.dimension = text, name, read_unit(unit).dimension.without_angle()
        return shown

    def __str__(self) -> str:
        return self.text

    def __format__(self, spec: str) -> str:
        return float.__format__(self, spec) if spec else self.text


def quantity_text(value: float, unit: str, figures: int = 4) -> str:
    read = read_unit(unit)
    return with_unit(print_number(value / read.si, figures), read.printed)


class DraftNotation:
    """A figure's notation. A value that is a simple multiple, sum or difference of `named` ones is written so."""

    def __init__(self, units: DisplayUnits, named: Sequence[Shown], in_symbols: bool) -> None:
        self.units, self.named, self.in_symbols = units, named, in_symbols

    def label(self, value: float, unit: str) -> str:
        if isinstance(value, Shown) and (self.in_symbols or not value.text.startswith("$") or value in self.named):
            return value.text
        shown_in = self.units.suggested(value, unit)
        number = value / read_unit(shown_in).si
        is_round = math.isclose(number, float(f"{number:.5g}"), rel_tol=1e-9)
        if value and (self.in_symbols or not is_round):
            dimension = read_unit(unit).dimension.without_angle()
            alike = [named for named in self.named if named.dimension == dimension and named]
            if formula := next(_formulas(value, alike), ""):
                return f"${formula}$"
        if self.in_symbols and value and not (unit in ("deg", "") and is_round):
            return ""
        return quantity_text(value, shown_in, 5 if is_round else 4) if value else "0"


def _is_simple(ratio: float) -> bool:
    return abs(ratio) < 100 and math.isclose(ratio * _SHARES, round(ratio * _SHARES), rel_tol=1e-10)


def _formulas(value: float, named: Sequence[Shown]) -> Iterator[str]:
    ratios = [(value / one, one) for one in named]
    multiples = [(Fraction(round(r * _SHARES), _SHARES), one) for r, one in ratios if _is_simple(r)]
    for share, one in sorted(multiples, key=lambda pair: abs(pair[0].numerator) + pair[0].denominator):
        top = f"{abs(share.numerator)} {one.name}".removeprefix("1 ")
        yield "-" * (share < 0) + top + (f"/{share.denominator}" if share.denominator > 1 else "")
    for a, b in permutations(named, 2):
        x, y = a.name, b.name
        mixtures = {f"{x} - {y}": a - b, f"{x} + {y}": a + b, f"{x} - 2 {y}": a - 2 * b, f"{x}/2 - {y}": a / 2 - b}
        mixtures |= {f"({x} - {y})/2": (a - b) / 2, f"({x} + {y})/2": (a + b) / 2}
        mixtures |= {f"{x} - {y} - {c.name}": a - b - c for c in named}
        yield from (formula for formula, size in mixtures.items() if math.isclose(value, size, rel_tol=1e-9))
