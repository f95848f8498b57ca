"""The pieces of plain data of which an instance is made. Fields named `wording` hold bank.markup."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from bank.markup import as_text
from grader.units import read_unit

Kind = Literal["number", "formula", "choice", "diagram"]
DEFAULT_TOLERANCE = "1%"


@dataclass(frozen=True)
class Figure:
    svg: str
    alt: str


@dataclass(frozen=True)
class Variable:
    """A symbol of a problem asked in symbols. It is sampled from `low` to `high`, or tied to others by `equals`.

    `value` is the one at which the figure was drawn and the core was asked. All three are in SI.
    """

    unit: str
    value: float
    low: float
    high: float
    equals: str = ""


@dataclass(frozen=True)
class Step:
    """A line of the working, or (with no name) a note or a figure between lines.

    `forms` are equal ways to write it: the last gives its value, and the first follows through. With none, the value
    comes from the solver core. `value` is in SI, and is shown in `unit`; it is None for a function of `variable`.
    `slips` maps wrong formulas to their messages, and `also` holds formulas by other conventions that are right too.
    """

    wording: str
    name: str = ""
    forms: tuple[str, ...] = ()
    variable: str = ""
    value: float | None = None
    unit: str = ""
    in_symbols: bool = False
    slips: Mapping[str, str] = field(default_factory=dict)
    also: tuple[str, ...] = ()
    figure: Figure | None = None


@dataclass(frozen=True)
class Slip:
    value: str
    message: str


@dataclass(frozen=True)
class Layout:
    """Where a diagram's stretches lie, and how it follows from earlier parts. Positions are in `length_unit`.

    `middles` are the true mid-stretch ordinates. `reactions` places the steps that are upward reactions.
    A moment diagram names its `shear_part`, and the step that is its `start_moment` if there is one.
    """

    quantity: Literal["shear", "moment"]
    stations: tuple[str, ...]
    positions: tuple[float, ...]
    length_unit: str
    middles: tuple[float, ...]
    reactions: Mapping[str, float]
    shear_part: str = ""
    start_moment: str = ""


@dataclass(frozen=True)
class Part:
    """One thing to answer. `step` is the line of the working that it asks for, and `also` holds other right keys.

    A formula may use `symbols`. A choice has `options`, each with the condition on the working that makes it right.
    """

    name: str
    kind: Kind
    wording: str
    unit: str
    key: str
    tolerance: str
    step: str
    slips: tuple[Slip, ...] = ()
    also: tuple[str, ...] = ()
    sense: str = ""
    symbols: tuple[str, ...] = ()
    options: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    layout: Layout | None = None

    @property
    def prompt(self) -> str:
        return as_text(self.wording)

    @property
    def printed_unit(self) -> str:
        return read_unit(self.unit).printed

    def public(self) -> dict[str, Any]:
        """All that a student may see before the key is revealed."""
        shown: dict[str, Any] = {"name": self.name, "kind": self.kind, "prompt": self.prompt, "unit": self.unit}
        shown |= {"sense": self.sense, "symbols": list(self.symbols), "options": list(self.options)}
        if self.layout:
            stations = [
                {"name": name, "at": at} for name, at in zip(self.layout.stations, self.layout.positions, strict=True)
            ]
            shown |= {"stations": stations, "length_unit": self.layout.length_unit}
        return shown
