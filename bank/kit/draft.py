"""The object that a template fills in. This is its last part: the questions asked."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from random import Random
from typing import Any

from bank.kit.diagram_parts import diagram_part
from bank.kit.display_units import spell
from bank.kit.errors import TemplateError
from bank.kit.finishing import Asked, Contents
from bank.kit.notation import quantity_text
from bank.kit.steps import Steps
from bank.mechanics.beams import Solution
from bank.records import DEFAULT_TOLERANCE, Kind, Part
from grader.typed.senses import MAGNITUDE, SENSES
from grader.units import read_unit


class Draft(Steps):
    """Each `ask` is for the latest step, unless `step` names another. Its `key` comes from the solver core, in SI."""

    def __init__(self, numbers: Random, variants: Random, system: str, example: Mapping[str, Any] | None) -> None:
        super().__init__(numbers, variants, system, example)
        self._asked: list[Asked] = []

    def ask(
        self,
        name: str,
        prompt: str,
        unit: str,
        *,
        key: float,
        sense: str = "",
        step: str = "",
        us: str = "",
        tolerance: str = DEFAULT_TOLERANCE,
        also: Sequence[float] = (),
    ) -> None:
        """Asks for a number. A count takes `tolerance="0"`, and `also` lists other values that are right.

        `sense` is the positive sense (tension, compression, sagging, hogging, downward, upward, clockwise,
        anticlockwise, rightward, leftward, increase or decrease), or `magnitude`. It is added to the prompt, and lets
        the student write the word in place of a sign.
        """
        index, key = self._step_index(name, step), _number(name, key)
        asked = self._steps[index]
        shown_in = self._unit_of(asked.name, key, self._dimensions[asked.name], unit, us)
        self._units.note_asked(unit, shown_in)
        if not asked.in_symbols:
            self._steps[index] = replace(asked, unit=shown_in)
            self._texts[asked.name] = quantity_text(self._values[asked.name], shown_in)
        self._ask(
            replace(self._part(name, "number", prompt, shown_in, asked.name, sense), tolerance=tolerance), key, also
        )

    def ask_formula(
        self, name: str, prompt: str, *, key: float, sense: str = "", step: str = "", using: str = ""
    ) -> None:
        """Asks for a formula in the symbols, or in those that `using` lists. `key` is its value at this draw."""
        asked = self._steps[self._step_index(name, step)].name
        symbols = tuple(using.split() or self._symbols)
        if not symbols or not set(symbols) <= set(self._symbols):
            raise TemplateError(f"{name} needs symbols made by p.symbol or p.tied, not {using or 'none'}")
        part = self._part(name, "formula", prompt, spell(self._dimensions[asked]), asked, sense)
        self._ask(replace(part, symbols=symbols, tolerance="0.2%"), _number(name, key))

    def ask_choice(self, name: str, prompt: str, options: Sequence[str] | Mapping[str, str], *, key: str) -> None:
        """Asks for one of the options. To follow through, map each to when it is right, as `"T_1 < T_2"`."""
        if key not in options or len(set(options)) < 2:
            raise TemplateError(f"{name} needs two or more options, with its key {key!r} among them")
        conditions = tuple(options.values()) if isinstance(options, Mapping) else ()
        for condition in conditions:
            self._dimension(condition, {})
        part = self._part(name, "choice", prompt, "", self._latest(), "")
        self._ask(replace(part, key=key, options=tuple(options), conditions=conditions))

    def ask_diagrams(
        self,
        solution: Solution,
        stations: Mapping[str, float],
        *,
        reactions: Sequence[str] = (),
        start_moment: str = "",
        units: tuple[str, str, str] = ("kN", "kN*m", "m"),
    ) -> None:
        """Asks for `shear_diagram` and `moment_diagram`. `stations` names both ends and every support and load point.

        For follow-through, `reactions` names the steps that are the upward reactions, in the supports' order, and
        `start_moment` the one that is the bending moment at a wall on the left.
        """
        force, moment, length = shown = tuple(map(self._units.named, units))
        for unit, shown_in in zip(units, shown, strict=True):
            self._units.note_asked(unit, shown_in)
        if unknown := {*reactions, start_moment} - {*self._values, ""}:
            raise TemplateError(f"there is no step {unknown.pop()}")
        size = read_unit(length).si
        placed = {step: support.at / size for step, support in zip(reactions, solution.beam.supports, strict=False)}
        prompt = "Shear force diagram (positive when the forces to the left of a section sum upward)"
        shear = self._part("shear_diagram", "diagram", prompt, force, self._latest(), "")
        bending = self._part("moment_diagram", "diagram", "Bending moment diagram", moment, self._latest(), "sagging")
        self._ask(diagram_part(shear, solution.shear, stations, length, placed))
        self._ask(diagram_part(bending, solution.moment, stations, length, placed, shear.name, start_moment))

    def contents(self) -> Contents:
        """All that the template has put in, for bank.kit.finishing."""
        unused = set(self._example or ()) - set(self._texts)
        if unused or not self._statement or not self._asked:
            raise TemplateError(f"the example's {unused.pop()} is never used" if unused else "it needs p.say and p.ask")
        return Contents(
            "\n\n".join(self._statement),
            self._givens,
            self._symbols,
            self._steps,
            self._asked,
            self._slip_dimensions,
            self._drawing,
            self._illustrations,
            self._units,
            self._named,
        )

    def _latest(self) -> str:
        return next((step.name for step in reversed(self._steps) if step.name), "")

    def _step_index(self, part: str, step: str) -> int:
        name = step or self._latest()
        for index, candidate in enumerate(self._steps):
            if name and candidate.name == name and not candidate.variable:
                return index
        raise TemplateError(f"{part} must ask for a step that has a value, and there is none named {name!r}")

    def _part(self, name: str, kind: Kind, prompt: str, unit: str, step: str, sense: str) -> Part:
        if not re.fullmatch(r"\w+", name, re.ASCII) or any(asked.part.name == name for asked in self._asked):
            raise TemplateError(f"the part name {name!r} must be unique, and made of ASCII letters, digits and _")
        if sense and sense not in SENSES:
            raise TemplateError(f"sense must be one of {', '.join(SENSES)}, not {sense!r}")
        convention = "" if not sense else " (magnitude)" if sense == MAGNITUDE else f" ({sense} positive)"
        return Part(name, kind, self._fill(prompt) + convention, unit, "", DEFAULT_TOLERANCE, step, sense=sense)

    def _ask(self, part: Part, key: float = 0.0, also: Sequence[float] = ()) -> None:
        self._asked.append(Asked(part, float(key), tuple(also)))


def _number(name: str, key: float) -> float:
    try:
        return float(key)
    except (TypeError, ValueError):
        advice = ": take its .value" * hasattr(key, "value")
        raise TemplateError(f"the key of {name} must be a number in SI, not {type(key).__name__}{advice}") from None
