"""Draws a structure at random, and puts it into words."""

from itertools import combinations, pairwise

from bank.kit import Draft
from bank.kit.notation import Shown
from bank.problems.shear_moment._structure import ORIGIN, Spread, Structure, Turn

# The stations, and those of them that are supported.
_LAYOUTS = (
    ("ABC", "A"), ("ABCD", "A"), ("ABC", "C"), ("ABCD", "D"), ("ABCD", "AD"), ("ABCDE", "AE"),
    ("ABCD", "AC"), ("ABCDE", "AD"), ("ABCD", "BD"), ("ABCDE", "BE"), ("ABCDE", "BD"),
)  # fmt: skip
_TURNS = {"clockwise": 1, "anticlockwise": -1}


def random_structure(p: Draft) -> Structure:
    """Something acts, starts or stops at every station. There is a force or a uniform load, and at most one couple."""
    letters, supports = p.pick("layout", _LAYOUTS)
    free = [at for at in letters if at not in supports]
    covered = "".join(p.pick("covered", combinations(letters, 2))) if _chance(p, 0.75) else ""
    bare = [at for at in free if not covered or not covered[0] <= at <= covered[1]]
    turned = p.pick("turned", bare) if bare and _chance(p, 0.5) else ""
    forces = {
        at: p.given(f"P_{at}", "5..40 kN", step=1, us="1..9 kip by 0.5")
        for at in free
        if at != turned and (at not in covered or _chance(p, 0.5))
    }
    couples = {}
    if turned:
        couples[turned] = Turn(p.given("M_0", "10..50 kN*m", step=2), p.pick("turning", _TURNS))
    spread = None
    if covered:
        spread = Spread(p.given("w", "3..16 kN/m", step=1, us="0.2..1.2 kip/ft by 0.1"), covered[0], covered[1])
    return Structure(_stations(p, letters, supports), supports, forces, couples, spread)


def _chance(p: Draft, odds: float) -> bool:
    """Made by a pick, so that the structure outlasts a redraw of its numbers."""
    return p.pick("chance", range(4)) < 4 * odds


def _stations(p: Draft, letters: str, supports: str) -> dict[str, Shown]:
    stations = {"A": ORIGIN}
    for before, at in pairwise(letters):
        in_span = supports[0] <= before and at <= supports[-1]
        least, most = (0.7, 1.6) if len(supports) == 1 else (1.4, 3.1) if in_span else (1.2, 2.2)
        stations[at] = p.given(f"x_{at}", "1..13 m", step=0.5, us="3..42 ft by 1",
                               above=stations[before] + least, below=stations[before] + most)
    return stations


def describe(structure: Structure) -> str:
    """Wording for `Draft.say`."""
    letters, supports = list(structure.stations), structure.supports
    held = f"has a pin at {supports[0]} and a roller at {supports[-1]}"
    if structure.is_cantilever:
        held = f"is built in at {supports} and has no other support"
    loads = [f"a downward force {{{force.name}=}} at {at}" for at, force in structure.forces.items()]
    if spread := structure.spread:
        loads.append(f"a uniform load {{w=}} from {spread.start} to {spread.end}")
    loads += [f"the {{turning}} couple {{M_0=}} at {at}" for at in structure.couples]
    places = [f"{at} is at {{x_{at}=}}" for at in letters[1:]]
    return (f"The beam A{letters[-1]} {held}. It carries {_listed(loads)}. Measured from A, {_listed(places)}. "
            "Ignore the beam's own weight.")


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
