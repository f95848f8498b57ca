"""Turns a filled-in draft into the fields of an instance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from bank.figures.drawing import Drawing
from bank.kit.display_units import DisplayUnits, working_size
from bank.kit.errors import TemplateError
from bank.kit.keys import Keys
from bank.kit.notation import DraftNotation, Shown
from bank.records import Figure, Part, Step, Variable
from bank.working import Working
from grader.dimensions import Dimension
from grader.units import read_unit


class Asked(NamedTuple):
    """A part, with the key and other right values that the solver core gave for it, in SI."""

    part: Part
    key: float
    also: tuple[float, ...]


class Figures(NamedTuple):
    statement: Figure | None
    steps: tuple[Step, ...]
    faults: tuple[str, ...]


@dataclass(frozen=True)
class Contents:
    wording: str
    givens: dict[str, str]
    symbols: dict[str, Variable]
    steps: Sequence[Step]
    asked: Sequence[Asked]
    slip_dimensions: Mapping[tuple[str, str], Dimension]
    drawing: Drawing | None
    illustrations: Mapping[int, Drawing]
    units: DisplayUnits
    named: Sequence[Shown]

    def final_steps(self) -> list[Step]:
        return [self._with_slips_in_working_units(step) if self.slip_dimensions else step for step in self.steps]

    def parts(self, working: Working) -> tuple[Part, ...]:
        keys, parts = Keys(working), []
        for part, key, also in self.asked:
            if part.kind == "number":
                parts.append(keys.number(part, key, also))
            elif part.kind == "formula":
                parts.append(keys.formula(part))
            else:
                parts.append(keys.choice(part))
        return tuple(parts)

    def figures(self, steps: Sequence[Step]) -> Figures:
        faults: list[str] = []

        def rendered(drawing: Drawing, named: Sequence[Shown]) -> Figure:
            result = drawing.render(DraftNotation(self.units, named, bool(self.symbols)))
            faults.extend(result.faults)
            return Figure(result.svg, result.alt)

        statement = rendered(self.drawing, self.named) if self.drawing else None
        # A solution shows an unknown by its value, or in symbols by the step that finds it.
        results = [Shown(s.value, "", s.name, s.unit) for s in steps if s.value] if self.symbols else []
        named = [*self.named, *results] if self.symbols else []
        illustrated = [
            replace(step, figure=rendered(self.illustrations[index], named)) if index in self.illustrations else step
            for index, step in enumerate(steps)
        ]
        return Figures(statement, tuple(illustrated), tuple(faults))

    def _with_slips_in_working_units(self, step: Step) -> Step:
        """A slip of the wrong dimension, such as a forgotten root, has a value that depends on the units worked in."""
        slips = {}
        for formula, message in step.slips.items():
            wrong = self.slip_dimensions.get((step.name, formula))
            if wrong is not None and step.in_symbols:
                raise TemplateError(f"the slip {formula} has the wrong dimension, which a student is told for free")
            if wrong is not None:
                factor = working_size(read_unit(step.unit).dimension, step.unit) / working_size(wrong, step.unit)
                formula = f"({formula}) * {factor:.12g}"
            slips[formula] = message
        return replace(step, slips=slips)
