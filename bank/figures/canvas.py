"""What a drawing has collected, and how it becomes a figure: scaled, labelled and joined to its neighbours."""

import copy
import math
from collections.abc import Callable, Iterable
from typing import Self

from bank.figures.dimensions import Dimension, lay_outside
from bank.figures.geometry import Box, Point, heading
from bank.figures.labels import SI, Label, Measure, Notation, write
from bank.figures.layout import WIDTH, Block, Rendered, finish, join
from bank.figures.lettering import plain
from bank.figures.page import Page, Spot
from bank.figures.pens import Pen

_LEAST_ZOOM = 0.6


class Canvas:
    """The model is scaled to fit `size`, in pixels; symbols and labels stand outside that.

    With `stretch`, x and y are scaled apart, as for a graph. A `margin` frames the model with that many pixels
    on its left and right, and keeps labels within them, so that separate figures line up.
    """

    def __init__(
        self, alt: Label, *, size: tuple[float, float] = (320, 200), stretch: bool = False, margin: float = 0
    ) -> None:
        self.alt, self.size, self.stretch, self.margin = alt, size, stretch, margin
        self._points: list[Point] = []
        self._steps: list[Callable[[Page], None]] = []
        self._dimensions: list[tuple[Point, Point, Label, float]] = []
        self._guides: list[tuple[Point, Point, Pen]] = []
        self._titles: list[tuple[Label, bool, Measure | None]] = []
        self._neighbours: list[tuple[Canvas, bool]] = []

    def add(self, points: Iterable[Point], step: Callable[[Page], None]) -> Self:
        """Make room for some model points, and have `step` draw on the page once the scale is known."""
        self._points += points
        self._steps.append(step)
        return self

    def include(self, *points: Point) -> Self:
        """Make room for points without drawing them."""
        self._points += points
        return self

    def caption(self, label: Label) -> Self:
        """A line of text centred under the drawing."""
        self._titles.append((label, False, None))
        return self

    def title(self, label: Label, unit_of: Measure | None = None) -> Self:
        """A line of text over the drawing. It names the unit that `unit_of` is written in, which labels then drop."""
        self._titles.append((label, True, unit_of))
        return self

    def joined(self, others: Iterable["Canvas"], below: bool) -> Self:
        """A copy with other drawings below it or on its right."""
        whole = copy.copy(self)
        vars(whole).update({name: list(value) for name, value in vars(self).items() if isinstance(value, list)})
        whole._neighbours += [(other, below) for other in others]
        return whole

    def render(self, notation: Notation = SI) -> Rendered:
        block = self._block(notation, 1.0, wrap=False)
        if block.width > WIDTH + 10 and block.model_width:
            zoom = 1 - (block.width - WIDTH) / block.model_width
            block = self._block(notation, max(zoom, _LEAST_ZOOM), wrap=False)
            if block.width > WIDTH + 30 and self._neighbours:
                block = self._block(notation, 1.0, wrap=True)
        return finish(block, plain(self._description(notation)))

    def _description(self, notation: Notation) -> str:
        own = write(self.alt, notation, hidden="(not given)")
        return " ".join(filter(None, [own, *(other._description(notation) for other, _ in self._neighbours)]))

    def _window(self) -> Box:
        xs, ys = [point[0] for point in self._points] or [0.0], [point[1] for point in self._points] or [0.0]
        if not math.isfinite(sum(xs) + sum(ys)):
            raise ValueError("A drawing has a point whose coordinates are not finite numbers.")
        return min(xs), min(ys), max(xs), max(ys)

    def _scales(self, window: Box, zoom: float) -> tuple[float, float]:
        width, height = window[2] - window[0], window[3] - window[1]
        x_scale = zoom * self.size[0] / width if width else math.inf
        y_scale = zoom * self.size[1] / height if height else math.inf
        if not self.stretch:
            x_scale = y_scale = min(x_scale, y_scale)
        return (x_scale if x_scale < math.inf else 1.0), (y_scale if y_scale < math.inf else 1.0)

    def _block(self, notation: Notation, zoom: float, wrap: bool, framed: bool = True) -> Block:
        """With `wrap`, drawings that were to go side by side go one under another."""
        framed = framed and (wrap or all(below for _, below in self._neighbours))
        left, bottom, right, _ = window = self._window()
        x_scale, y_scale = self._scales(window, zoom)
        page, width = Page(notation, complex(left, bottom), x_scale, y_scale), (right - left) * x_scale
        if self.margin:
            page.limits = (-self.margin, width + self.margin)
        self._draw(page, width)
        box = page.extent()
        if self.margin and framed:
            box = (min(box[0], page.limits[0]), box[1], max(box[2], page.limits[1]), box[3])
        axes = [(round(low * scale, 3), f"{scale:.6g}") for low, scale in ((left, x_scale), (bottom, y_scale))]
        block = Block(page.markup(), box, tuple(page.faults()), axes[0], axes[1], width)
        for other, below in self._neighbours:
            block = join(block, other._block(notation, zoom, wrap, framed), below or wrap)
        return block

    def _draw(self, page: Page, width: float) -> None:
        titles = []
        for label, above, measure in self._titles:
            sample = write(measure, page.notation) if measure else ""
            unit = "" if sample.endswith("$") else sample.partition(" ")[2].rpartition(" ")[2]
            page.understood_unit = unit or page.understood_unit
            titles.append(((label, f" ({unit})") if unit else label, above))
        for step in self._steps:
            step(page)
        page.place_requests()
        dimensions = [
            Dimension(page.at(start), page.at(end), lettering, heading(side))
            for start, end, label, side in self._dimensions
            if (lettering := page.letter(label))
        ]
        lay_outside(page, dimensions)
        for start, end, pen in self._guides:
            page.yielding(page.at(start), page.at(end), pen)
        for label, above in titles:
            left, bottom, right, top = page.extent()
            middle = width / 2 if self.margin or right - left < 2 * width else (left + right) / 2
            spot = Spot(complex(middle, top), 1j, 6) if above else Spot(complex(middle, bottom), -1j, 8)
            page.request(label, [spot])
            page.place_requests()
