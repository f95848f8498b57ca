"""The standard ways to load a beam, for problems whose subject is the section."""

from typing import NamedTuple

from bank.kit import Draft
from bank.mechanics.beams import Beam, Distributed, Fixed, Pin, PointLoad, Roller, Solution


class Loading(NamedTuple):
    """`moment` and `shear` are the formulas for the greatest of each, and the slips are their likely mistakes."""

    wording: str
    is_cantilever: bool
    is_spread: bool
    moment: str
    moment_slips: dict[str, str]
    shear: str
    shear_slips: dict[str, str]

    def solved(self, L: float, load: float) -> Solution:
        force = Distributed(load, 0, L) if self.is_spread else PointLoad(load, L if self.is_cantilever else L / 2)
        return Beam(L, 1.0, [Fixed(0)] if self.is_cantilever else [Pin(0), Roller(L)], [force]).solve()

    def given(self, p: Draft, size: float) -> float:
        """A round load of about this size."""
        if self.is_spread:
            return p.rounded("w", size, "kN/m", us="lbf/ft" if size < 14e3 else "kip/ft")
        return p.rounded("W", size, "kN", us="lbf" if size < 4.4e3 else "kip")

    def for_moment(self, p: Draft, L: float, M: float) -> Solution:
        """The beam under a round load that gives about this moment."""
        return self.solved(L, self.given(p, M / greatest_moment(self.solved(L, 1.0))))

    def find_moment(self, p: Draft) -> None:
        where = "at the wall, where it hogs" if self.is_cantilever else "at midspan, where it sags"
        p.step("M", self.moment, f"The moment is greatest {where}", slips=self.moment_slips)


def greatest_moment(solved: Solution) -> float:
    return max(solved.max_moment.value, -solved.min_moment.value)


_SHARED = "That is the whole load. Each support takes half of it."
LOADINGS = {
    "central load": Loading(
        "is simply supported over {L=} and carries {W=} at midspan", False, False,
        "W L/4", {"W L/8": "That is for a load spread over the span.", "W L/2": "Each reaction is half the load."},
        "W/2", {"W": _SHARED}),
    "uniform load": Loading(
        "is simply supported over {L=} and carries {w=} along its whole length", False, True,
        "w L^2/8", {"w L^2/4": "That puts the whole load at midspan.", "w L^2/2": "That is for a cantilever."},
        "w L/2", {"w L": _SHARED}),
    "tip load": Loading(
        "projects {L=} from a wall and carries {W=} at its free end", True, False,
        "W L", {"W L/4": "That is for a simple span. This beam is a cantilever."},
        "W", {"W/2": "A cantilever has one support, which takes the whole load."}),
}


def given_span(p: Draft, loading: Loading, depth: float) -> float:
    """A length that suits the depth."""
    if loading.is_cantilever:
        return p.given("L", "1..3 m", step=0.25, us="3..10 ft by 0.5", above=4 * depth, below=9 * depth)
    return p.given("L", "2..8 m", step=0.5, us="6..26 ft by 1", above=9 * depth, below=20 * depth)
