"""The checks on one drawn instance. Each yields a sentence for every fault that it finds."""

import json
import math
import re
from collections.abc import Iterator
from html import unescape
from xml.etree import ElementTree

from bank.instance import Instance
from bank.kit.fairness import four_figures
from bank.kit.notation import quantity_text
from bank.kit.template import Drawn
from bank.markup import as_html, as_text
from bank.solution import hints, shown_key, worked_solution
from bank.working import run, si_value, value_of
from grader import Code
from grader.dimensions import STRESS
from grader.formulas import agree
from grader.maths.evaluate import Values
from grader.maths.mathml import mathml
from grader.units import read_unit

_AGREEMENT = 1e-5
_HIGHEST_STRESS = 1.5e9
_MODULUS = re.compile(r"[EGK](?:_\w+|\d)?")
_STEEPEST_SLOPE = 0.1
_SI_UNIT = re.compile(r"\d (?:mm|m|k?N|[kMG]Pa|k?J|kW|°C)\b")


def agrees_with_core(drawn: Drawn) -> Iterator[str]:
    instance = drawn.instance
    values = instance.working.values
    for part in instance.parts:
        if part.kind == "choice":
            holding = [o for o, test in zip(part.options, part.conditions, strict=False) if value_of(test, values) == 1]
            if part.conditions and holding != [part.key]:
                yield f"{part.name}: the core chooses {part.key!r}, but the working gives {holding}"
        elif part.kind != "diagram":
            core = si_value(part.key) if part.kind == "number" else drawn.core_keys[part.name]
            found = [values[part.step], *([value_of(part.key, values)] if part.kind == "formula" else [])]
            if not all(math.isclose(value, core, rel_tol=_AGREEMENT) for value in found):
                yield f"{part.name}: the core gives {core:.7g}, but the working gives {found[-1]:.7g} (in SI)"


def forms_are_equal(drawn: Drawn) -> Iterator[str]:
    working = drawn.instance.working
    chained = [step for step in working.steps.values() if len(step.forms) > 1]
    points = [working.values, *(working.samples[:3] if working.symbols and chained else ())]

    def evaluated(form: str, variable: str, point: Values) -> list[float]:
        result = run(form, variable, point)
        return [result(x) for x in (0.31, 0.83)] if callable(result) else [result]

    for step in chained:
        first, *others = ([v for point in points for v in evaluated(f, step.variable, point)] for f in step.forms)
        for form, values in zip(step.forms[1:], others, strict=True):
            if not agree(values, first, _AGREEMENT):
                yield f"step {step.name}: {step.forms[0]} is not equal to {form}"


def right_answers_pass(drawn: Drawn) -> Iterator[str]:
    instance = drawn.instance
    students = {
        "its key": {part.name: part.key for part in instance.parts},
        "its key as shown": {part.name: shown_key(part) for part in instance.parts},
    }
    if not instance.symbols:
        rounded = instance.working.rounded(four_figures)
        numbers = [part for part in instance.parts if part.kind == "number"]
        students["four-figure working"] = {p.name: quantity_text(rounded[p.step], p.unit) for p in numbers}
    marker = instance.marker()
    for student, answers in students.items():
        for name, typed in answers.items():
            if (verdict := marker.mark_alone(name, typed)).code is not Code.RIGHT:
                yield f"{name}: {student}, {typed}, is marked {verdict.code}. {verdict.message}"


def slips_are_recognised(drawn: Drawn) -> Iterator[str]:
    marker = drawn.instance.marker()
    for part in drawn.instance.parts:
        for slip in part.slips:
            verdict = marker.mark_alone(part.name, slip.value)
            if verdict.code is not Code.SLIP:
                yield f"{part.name}: the slip {slip.value} is marked {verdict.code}"


def values_are_physical(drawn: Drawn) -> Iterator[str]:
    instance = drawn.instance
    for part in instance.parts if not instance.symbols else ():
        if part.kind != "number":
            continue
        key, unit = abs(si_value(part.key)), read_unit(part.unit)
        is_modulus = _MODULUS.fullmatch(part.step)
        if unit.dimension == STRESS and key > _HIGHEST_STRESS and not is_modulus:
            yield f"{part.name}: no common material bears {shown_key(part)}"
        if instance.topic == "deflection" and part.unit == "rad" and key > _STEEPEST_SLOPE:
            yield f"{part.name}: a slope of {shown_key(part)} is not small"
        if key and not 1e-7 < key / unit.si < 1e13:
            yield f"{part.name}: {shown_key(part)} needs a better unit"


def statement_is_complete(drawn: Drawn) -> Iterator[str]:
    instance = drawn.instance
    yield from drawn.figure_faults
    text = _visible_text(instance)
    for name, given in instance.givens.items():
        number, _, unit = given.partition(" ")
        spellings = (number, *(quantity_text(abs(si_value(given)), unit, figures) for figures in (7, 5)))
        if not any(spelling in text for spelling in spellings[bool(unit) :]):
            yield f"the given {name} = {given} is in neither the statement nor the figure"
    for part in instance.parts:
        if part.kind == "number" and si_value(part.key) < 0 and "positive" not in part.prompt + instance.statement:
            yield f"{part.name}: the key is negative, but no sign convention is stated"
        if part.sense == "magnitude" and drawn.core_keys[part.name] < 0:
            yield f"{part.name}: a magnitude cannot be negative"
    if instance.units == "us" and (stray := _SI_UNIT.search(text)):
        yield f"the US version shows an SI quantity: …{text[max(0, stray.start() - 20) : stray.end()]}"


def shows_no_key(drawn: Drawn) -> Iterator[str]:
    """Round keys are left alone: they equal a given or a dimension by chance."""
    instance = drawn.instance
    lines = [line for part in instance.parts for line in hints(instance, part.name)]
    text = " ".join([_visible_text(instance), *(f"{line.text} {line.maths}" for line in lines)])
    for part in instance.parts:
        if part.kind == "number":
            shown, exact = (quantity_text(abs(si_value(part.key)), part.unit, figures) for figures in (4, 7))
            if shown != exact and re.search(rf"(?<![\d.]){re.escape(shown)}(?![\w·/²³⁴])", text):
                yield f"{part.name}: its key, {shown}, shows in the statement, the figure or a hint"


def can_be_stored_and_typeset(drawn: Drawn) -> Iterator[str]:
    instance = drawn.instance
    if Instance.from_dict(json.loads(json.dumps(instance.to_dict(), allow_nan=False))) != instance:
        yield "the instance changes when it is stored"
    lines = worked_solution(instance)
    for wording in (instance.wording, *(part.wording for part in instance.parts), *(line.wording for line in lines)):
        ElementTree.fromstring(f"<p>{as_html(wording)}</p>")
        if "{" in as_text(wording):
            yield f"a placeholder is left in {wording!r}"
    for side in (side for line in lines for side in line.sides):
        ElementTree.fromstring(mathml(side))
    for figure in filter(None, (instance.figure, *(line.figure for line in lines))):
        ElementTree.fromstring(figure.svg)
        if not figure.alt:
            yield "a figure has no text alternative"


def _visible_text(instance: Instance) -> str:
    drawn = (
        re.sub(r"<title>.*?</title>|<[^>]*>", "", instance.figure.svg.replace("</text>", " | "))
        if instance.figure
        else ""
    )
    return " ".join([instance.statement, *(part.prompt for part in instance.parts), unescape(drawn)])


ON_A_REPEAT = (agrees_with_core, statement_is_complete)
ON_EXAMPLES = (*ON_A_REPEAT, forms_are_equal, slips_are_recognised)
ON_EVERY_SEED = (*ON_EXAMPLES, right_answers_pass, values_are_physical)
ON_FIRST_SEEDS = (*ON_EVERY_SEED, shows_no_key, can_be_stored_and_typeset)
