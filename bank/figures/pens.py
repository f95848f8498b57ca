"""The kinds of line and of fill. A role is also a CSS class, whose `color` a page's theme may override."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

Role = Literal["ink", "load", "reaction", "result", "student"]
Fill = Literal["none", "tint", "shade", "solid", "hatch", "backhatch"]

COLOURS = {"load": "#b42318", "reaction": "#17694a", "result": "#1d55a6", "student": "#9a4a00"}
OPACITIES = {"tint": 0.12, "shade": 0.3, "solid": 1.0}


@dataclass(frozen=True)
class Pen:
    width: float
    role: Role = "ink"
    dashes: str = ""

    @cached_property
    def colour(self) -> str:
        return f' class="{self.role}" color="{COLOURS[self.role]}"' if self.role in COLOURS else ""

    @cached_property
    def stroke(self) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        return f'{self.colour} fill="none" stroke="currentColor" stroke-width="{self.width}"{dashes}'

    @cached_property
    def fills(self) -> dict[str, str]:
        return {
            fill: f'{self.colour} fill="currentColor" fill-opacity="{opacity}" ' for fill, opacity in OPACITIES.items()
        }


OUTLINE = Pen(1.4)
HEAVY = Pen(3)
MEDIUM = Pen(1.1)
THIN = Pen(0.7)
HIDDEN = Pen(0.9, dashes="5 3")
CENTRE = Pen(0.7, dashes="12 3 2 3")
GUIDE = Pen(0.6, dashes="2 3")
GRID = Pen(0.25)
LOAD = Pen(1.8, "load")
SPREAD = Pen(1.1, "load")
REACTION = Pen(1.8, "reaction")
RESULT = Pen(1.8, "result")
RESULT_THIN = Pen(0.9, "result")
DEFLECTED = Pen(1.6, "result", "7 4")
STUDENT = Pen(2.2, "student")
STUDENT_DASHED = Pen(2.2, "student", "7 4")
RESULT_AXIS = Pen(1.1, "result", CENTRE.dashes)
