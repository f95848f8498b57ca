"""What solving a structure gives: named SI values, each with the unit in which a person would read it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bank.figures.drawing import Drawing
from bank.kit.display_units import DisplayUnits
from bank.kit.notation import DraftNotation, quantity_text
from bank.mechanics.errors import ModelError


class Value(NamedTuple):
    label: str
    number: float | Sequence[float] | str
    unit: str = ""

    def plain(self) -> Any:
        return list(self.number) if isinstance(self.number, list | tuple) else self.number


Row = dict[str, Value]


@dataclass
class Results:
    """The keys of `values`, and of `tables` and their rows, are the names in the JSON."""

    values: Row
    draw: Callable[[], Drawing]
    tables: dict[str, list[Row]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        for value in self.values.values():
            if isinstance(value.number, float) and not math.isfinite(value.number):
                raise ModelError(f"{value.label.lower()} is too large to work out: check the units")


@dataclass(frozen=True)
class Solved:
    """`system` is the one that most of the file's quantities are in."""

    kind: str
    results: Results
    system: str

    def to_dict(self) -> dict[str, Any]:
        def plain(row: Row) -> dict[str, Any]:
            return {name: value.plain() for name, value in row.items()}

        tables = {name: list(map(plain, rows)) for name, rows in self.results.tables.items()}
        return plain(self.results.values) | tables | {"warnings": self.results.warnings}

    def text(self, value: Value) -> str:
        if isinstance(value.number, str):
            return value.number
        numbers = [value.number] if isinstance(value.number, float | int) else value.number
        unit = DisplayUnits(self.system).named(value.unit)
        return ", ".join(quantity_text(number, unit, 5) for number in numbers) or "none"

    def svg(self) -> str:
        return self.results.draw().render(DraftNotation(DisplayUnits(self.system), [], in_symbols=False)).svg
