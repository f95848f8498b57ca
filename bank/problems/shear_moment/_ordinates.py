"""Writes out the shear and moment at each station of a structure, working from the left by areas."""

from itertools import pairwise

from bank.kit import Draft
from bank.mechanics.beams import Solution
from bank.problems.shear_moment._structure import Structure, signed


def work_along(p: Draft, structure: Structure, solved: Solution) -> list[str]:
    """Returns the steps among which the greatest moment lies. The reactions must be steps already."""
    x, spread = structure.stations, structure.spread
    shear, moment = "", "M_A" if structure.supports == "A" else ""
    moments = [moment] if moment else []
    for start, end in pairwise(x):
        length = structure.distance(start, end)
        shear = _shear_after(p, structure, start, end, shear)
        if turn := structure.couples.get(start):
            moment = p.step(f"M_{start}{end}", f"{moment} {signed(turn.sign, turn.size.name)}",
                            f"Just right of {start} the moment has jumped by the couple, upward if clockwise").name
            moments.append(moment)
        area = f"+ {shear} {length}" if shear else ""
        if spread and x[spread.start] <= x[start] < x[spread.end]:
            if solved.shear.right(x[start]) > 0 > solved.shear.left(x[end]):
                moments.append(_peak(p, start, shear, moment))
            before, shear = shear, f"V_{end}{start}"
            p.step(shear, f"{before} - w {length}", f"On the way to {end} the shear falls at the rate $w$")
            area = f"+ ({before} + {shear}) {length}/2"
        if end in structure.supports and structure.is_cantilever:
            return [*moments, f"M_{end}"]
        if solved.moment.left(x[end]) or end != structure.right_end:
            moment = p.step(f"M_{end}", f"{moment} {area}", f"Add the area of the shear diagram on {start}{end}, for "
                            f"the moment {'just left of' if end in structure.couples else 'at'} {end}").name
            moments.append(moment)
    return moments


def _shear_after(p: Draft, structure: Structure, start: str, end: str, shear: str) -> str:
    """The step that is the shear just right of `start`, or nothing if no force has been passed yet."""
    if start in structure.supports:
        return p.step(f"V_{start}{end}", f"{shear} + R_{start}", f"At {start} the shear steps by the reaction").name
    if force := structure.forces.get(start):
        return p.step(f"V_{start}{end}", f"{shear} - {force.name}", f"At {start} the shear drops by the load").name
    return shear


def _peak(p: Draft, start: str, shear: str, moment: str) -> str:
    p.step(f"s_{start}", f"{shear}/w", f"The shear passes through zero this far beyond {start}", unit="m")
    return p.step(f"M_s{start}", f"{moment} + {shear} s_{start}/2",
                  "The moment peaks there: add the triangle of shear").name
