"""What papers.typ prints for one version."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from math import ceil

from bank.exams.exam_set import Item, LabelledPart, Version
from bank.exams.printing import content
from bank.exams.printing.content import Data
from bank.figures.sketches import draw_sketch
from bank.records import Figure, Part
from bank.tables.people import Student
from bank.topics import Formula
from grader.diagrams import SHAPES
from grader.maths.parse import parse
from grader.maths.tree import Symbol
from grader.maths.typst import typst_maths
from grader.printing import print_number
from grader.units import read_unit

_AXES = {"shear": "Shear force", "moment": "Bending moment"}
_STRIP_COLUMNS = 12
_BOXES_IN_A_ROW = 4


def paper(version: Version) -> Data:
    return holder(version) | {"rubric": _rubric(version), "questions": [_question(item) for item in version.items]}


def holder(version: Version) -> Data:
    student = version.student or Student()
    name = student.name or student.email or student.username
    return {"code": version.code, "name": " ".join(name.split()), "student_id": student.student_id}


def stated(item: Item) -> Data:
    return {
        "number": item.number,
        "points": _counted(item.points, "point"),
        "statement": content.passage(item.instance.wording),
        "figure": content.picture(item.instance.figure),
    }


def formula_sheet(formulas: Mapping[str, Sequence[Formula]]) -> list[tuple[str, list[Data]]]:
    def row(formula: Formula) -> Data:
        equations = [typst_maths(parse(equation)) for equation in formula.equations]
        return {"title": content.prose(formula.title), "equations": equations, "note": content.prose(formula.note)}

    return [(heading, list(map(row, rows))) for heading, rows in formulas.items()]


def _counted(count: float, thing: str) -> str:
    return f"{print_number(count, 6)} {thing}{'' if count == 1 else 's'}"


def _rubric(version: Version) -> str:
    units = "with its unit" if version.items[0].rules.require_unit else "in the unit shown or with a unit of your own"
    sentences = [
        f"This paper has {_counted(len(version.items), 'question')}, worth {_counted(version.out_of, 'point')}.",
        "The parts of a question count equally.",
        f"Carry four figures in your working, and write each final answer in its box below, {units}.",
    ]
    if any(labelled.part.layout for labelled in version.parts):
        shapes = f"{', '.join(SHAPES[:-1])} or {SHAPES[-1]}"
        sentences.append(
            f"For a diagram, give the values just inside the ends of each stretch, and its shape: {shapes}."
        )
    return " ".join(sentences)


def _question(item: Item) -> Data:
    parts = [_part(labelled) for labelled in item.parts]
    return stated(item) | {"parts": parts, "space": item.space, "strip": list(enumerate(_widths(item.instance.parts)))}


def _widths(parts: Sequence[Part]) -> Iterator[int]:
    """Each box's width in the answer strip. Rows are evenly filled, and a diagram has a row to itself."""
    for is_diagram, group in groupby(parts, key=lambda part: part.kind == "diagram"):
        run = list(group)
        most = 1 if is_diagram else _BOXES_IN_A_ROW - any(part.kind == "formula" for part in run)
        rows = ceil(len(run) / most)
        for row in range(rows):
            boxes = len(run[row::rows])
            yield from [_STRIP_COLUMNS // boxes] * boxes


def _part(labelled: LabelledPart) -> Data:
    part = labelled.part
    return {
        "label": labelled.label,
        "letter": labelled.label.lstrip("0123456789"),
        "kind": part.kind,
        "prompt": content.prose(part.wording),
        "unit": "" if part.kind == "formula" else "degrees" if part.printed_unit == "°" else part.printed_unit,
        "symbols": [typst_maths(Symbol(name)) for name in part.symbols],
        "options": part.options,
        "diagram": _diagram(part),
    }


def _diagram(part: Part) -> Data | None:
    layout = part.layout
    if layout is None:
        return None
    stations = tuple(zip(layout.stations, layout.positions, strict=True))
    return {
        "stretches": [f"{left} to {right}" for left, right in pairwise(layout.stations)],
        "length_unit": read_unit(layout.length_unit).printed,
        "axes": content.picture(_axes(stations, part.printed_unit, _AXES[layout.quantity])),
    }


@lru_cache(maxsize=256)
def _axes(stations: tuple[tuple[str, float], ...], unit: str, title: str) -> Figure:
    rendered = draw_sketch(stations[-1][1], stations, unit, title).render()
    return Figure(rendered.svg, rendered.alt)
