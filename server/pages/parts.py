"""One part as the problem page shows it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from string import ascii_lowercase
from typing import NamedTuple

from markupsafe import Markup

from bank.marking import Answer
from bank.marking.progress import Standing
from bank.records import Part
from grader import Code, Verdict
from grader.diagrams import SHAPES
from server.pages import boxes
from server.pages.sketch import sketch
from server.services.errors import Invalid
from server.services.worksheet import Drafts, Marked, Worksheet, read


class Cell(NamedTuple):
    field: str
    text: str
    mark: Code | None


class Row(NamedTuple):
    """A stretch of a diagram: its two stations as (name, position), and its cells by their names in boxes.CELLS."""

    left: tuple[str, float]
    right: tuple[str, float]
    cells: Mapping[str, Cell]


@dataclass(frozen=True)
class PartView:
    """`unsaved` is what stands in the boxes now, where that is newer than the stored drafts."""

    worksheet: Worksheet
    part: Part
    unsaved: Drafts
    shapes = SHAPES

    @property
    def letter(self) -> str:
        turn, index = divmod(self.worksheet.instance.parts.index(self.part), len(ascii_lowercase))
        return ascii_lowercase[index] * (turn + 1)

    @property
    def field(self) -> str:
        return boxes.fields_of(self.part)[0]

    @property
    def standing(self) -> Standing:
        return self.worksheet.progress.parts[self.part.name]

    @property
    def is_locked(self) -> bool:
        return self.worksheet.is_locked(self.part)

    @cached_property
    def marked(self) -> Marked | None:
        return self.worksheet.latest(self.part)

    @cached_property
    def cells(self) -> Sequence[str]:
        draft = {**self.worksheet.drafts, **self.unsaved}.get(self.part.name)
        if draft is not None and (not self.standing.is_right or boxes.text_of(self.part, draft) == self.standing.text):
            return draft
        text = self.worksheet.text(self.part)
        if self.part.kind == "choice":
            return [read(self.worksheet.progress.marker, self.part, text).reading]
        return boxes.cells_of(self.part, text)

    @cached_property
    def reading(self) -> Answer | Verdict | None:
        text = boxes.text_of(self.part, self.cells)
        return read(self.worksheet.progress.marker, self.part, text) if text else None

    @property
    def refusal(self) -> Verdict | None:
        return self.reading if isinstance(self.reading, Verdict) else None

    @cached_property
    def verdict(self) -> Verdict | None:
        """The verdict on what is in the boxes. There is none once that has been changed."""
        if self.marked is None or self.reading is None:
            return None
        text, verdict = self.marked
        same_meaning = isinstance(self.reading, Answer) and self.reading.reading == verdict.reading
        return verdict if same_meaning or boxes.text_of(self.part, self.cells) == text else None

    @property
    def rows(self) -> list[Row]:
        layout, marks = self.part.layout, self.verdict.items if self.verdict else {}
        assert layout
        cells = map(Cell, boxes.fields_of(self.part), self.cells, map(marks.get, boxes.items_of(self.part)))
        stations = pairwise(zip(layout.stations, layout.positions, strict=True))
        return [Row(left, right, {name: next(cells) for name in boxes.CELLS}) for left, right in stations]

    @property
    def sketch(self) -> Markup:
        return sketch(self.part, self.cells, with_truth=self.worksheet.may_see_key(self.part))


def views_of(worksheet: Worksheet, unsaved: Drafts) -> dict[str, PartView]:
    return {part.name: PartView(worksheet, part, unsaved) for part in worksheet.instance.parts}


def hint_asked(button: str) -> tuple[str, int]:
    """The part and the hint's number, from the value of its button."""
    name, _, line = button.partition(" ")
    if not (line.isdecimal() and len(line) < 5):
        raise Invalid("A hint is asked for by its part and its number.")
    return name, int(line)
