"""Between a part's boxes on the page and the one text that answers it. Each box is a form field named for its part."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from werkzeug.datastructures import MultiDict

from bank.records import Part
from grader.diagrams import Stretch, join_stretches, read_diagram, write_diagram
from grader.units import read_unit
from grader.verdict import Refusal
from server.services.worksheet import Drafts

CELLS = ("start", "end", "shape", "peak", "peak_at")


def items_of(part: Part) -> list[str]:
    """A diagram's cells, under the names by which they are marked."""
    count = len(part.layout.middles) if part.layout else 0
    return [f"{number}.{cell}" for number in range(1, count + 1) for cell in CELLS]


def fields_of(part: Part) -> list[str]:
    return [f"answer.{part.name}.{item}" for item in items_of(part)] or [f"answer.{part.name}"]


def drafts_in(form: MultiDict[str, str], parts: Iterable[Part]) -> Drafts:
    sent = [part for part in parts if any(field in form for field in fields_of(part))]
    return {part.name: [form.get(field, "") for field in fields_of(part)] for part in sent}


def text_of(part: Part, cells: Sequence[str]) -> str:
    """It is empty if every box is."""
    if not any(map(str.strip, cells)):
        return ""
    return join_stretches(_rows(cells)) if part.layout else cells[0]


def cells_of(part: Part, text: str) -> list[str]:
    """The boxes for a text that did not come from them."""
    if not part.layout:
        return [text]
    with suppress(Refusal):
        return [cell for stretch in _read(part, text, len(part.layout.middles)) for cell in _written(stretch)]
    return [""] * len(fields_of(part))


def stretches_in(part: Part, cells: Sequence[str]) -> list[Stretch | None]:
    """Each row is read apart, so that one half-typed row does not hide the others."""
    stretches: list[Stretch | None] = []
    for row in _rows(cells):
        try:
            stretches += _read(part, join_stretches([row]), 1)
        except Refusal:
            stretches.append(None)
    return stretches


def _rows(cells: Sequence[str]) -> list[list[str]]:
    """A constant stretch needs its value only once."""
    rows = [[cell.strip() for cell in cells[at : at + len(CELLS)]] for at in range(0, len(cells), len(CELLS))]
    return [[a or b, b or a, *rest] if rest[0] == "constant" else [a, b, *rest] for a, b, *rest in rows]


def _read(part: Part, text: str, count: int) -> list[Stretch]:
    assert part.layout
    return read_diagram(text, count, read_unit(part.unit), read_unit(part.layout.length_unit), sense=part.sense)


def _written(stretch: Stretch) -> list[str]:
    line, _, turning = write_diagram([stretch]).replace("?", "").partition(" peak ")
    ends, _, shape = line.rpartition(" ")
    return [*ends.split(" to "), shape, *(turning.split(" at ") if turning else ("", ""))]
