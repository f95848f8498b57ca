"""Joins finished pages into one figure, and wraps it as SVG."""

from collections.abc import Hashable
from html import escape
from typing import NamedTuple

from bank.figures.geometry import Box, union
from bank.figures.lettering import FONT, SIZE

WIDTH = 480
"""With 15 px text, a figure of this width still reads on a phone."""

_TOO_WIDE, _TOO_TALL = 560, 1400
_PADDING = 4
_GUTTER_BESIDE, _GUTTER_BELOW = 22, 16


class Rendered(NamedTuple):
    svg: str
    alt: str
    faults: tuple[str, ...]


class Block(NamedTuple):
    """Finished markup. Blocks with an equal `x_axis` or `y_axis` are on one scale, and are lined up by it."""

    markup: str
    box: Box
    faults: tuple[str, ...]
    x_axis: Hashable
    y_axis: Hashable
    model_width: float

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0] + 2 * _PADDING


def join(first: Block, second: Block, below: bool) -> Block:
    (left, bottom, right, top), (x0, y0, x1, y1) = first.box, second.box
    if below:
        dx = 0.0 if first.x_axis == second.x_axis else (left + right - x0 - x1) / 2
        dy = bottom - y1 - _GUTTER_BELOW
    else:
        dx = right - x0 + _GUTTER_BESIDE
        dy = 0.0 if first.y_axis == second.y_axis else (bottom + top - y0 - y1) / 2
    return first._replace(
        markup=f'{first.markup}<g transform="translate({dx:.1f} {-dy:.1f})">{second.markup}</g>',
        box=union([first.box, (x0 + dx, y0 + dy, x1 + dx, y1 + dy)]),
        faults=first.faults + second.faults,
        model_width=max(first.model_width, second.model_width) if below else first.model_width + second.model_width,
    )


def finish(block: Block, alt: str) -> Rendered:
    left, bottom, _, top = block.box
    width, height = round(block.width), round(top - bottom + 2 * _PADDING)
    faults = block.faults
    if width > _TOO_WIDE or height > _TOO_TALL:
        faults += (f"the figure is {width} by {height} pixels, outside the frame of {_TOO_WIDE} by {_TOO_TALL}",)
    text, corner = escape(alt), f"{left - _PADDING:.1f} {-top - _PADDING:.1f}"
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{corner} {width} {height}"'
        f' width="{width}" height="{height}" role="img" aria-label="{text}" font-family="{FONT}" font-size="{SIZE}"'
        f' text-anchor="middle" stroke-linejoin="round"><title>{text}</title>{block.markup}</svg>'
    )
    return Rendered(svg, alt, faults)
