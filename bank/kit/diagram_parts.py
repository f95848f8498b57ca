"""Makes a diagram part's key from the solver's piecewise polynomials."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from bank.kit.errors import Redraw, TemplateError
from bank.mechanics.beams import Piece, Piecewise
from bank.mechanics.beams.polynomials import crossings, derivative
from bank.records import Layout, Part
from grader.diagrams import Stretch, write_diagram
from grader.typed.text import MAX_LENGTH
from grader.units import read_unit

# A peak nearer than this share of its stretch to an end cannot fairly be told from that end.
_CLEAR_OF_ENDS = 0.04


def diagram_part(
    part: Part,
    diagram: Piecewise,
    stations: Mapping[str, float],
    length_unit: str,
    reactions: Mapping[str, float],
    shear_part: str = "",
    start_moment: str = "",
) -> Part:
    names = sorted(stations, key=stations.__getitem__)
    places, near = [stations[name] for name in names], 1e-9 * diagram.breaks[-1]
    if any(b - a < near for a, b in pairwise(places)):
        raise Redraw("two stations of a diagram coincide")
    if unnamed := [x for x in diagram.breaks if all(abs(x - place) > near for place in places)]:
        raise TemplateError(f"the diagrams need a station at x = {unnamed[0]:g} m")
    size, length_size = read_unit(part.unit).si, read_unit(length_unit).si
    stretches, middles = [], []
    for start, end in pairwise(places):
        piece = next(piece for piece in diagram.pieces if piece.end > (start + end) / 2)
        stretch = Stretch(diagram.right(start) / size, diagram.left(end) / size, piece.degree)
        if (at := _turning_point(piece, start, end)) is not None:
            stretch = stretch._replace(peak=piece(at) / size, peak_at=at / length_size)
        stretches.append(stretch)
        middles.append(piece((start + end) / 2) / size)
    key = write_diagram(stretches)
    if len(key) > MAX_LENGTH - 50:
        raise Redraw("the diagram is too long to type")
    positions = tuple(round(place / length_size, 9) for place in places)
    layout = Layout(
        "moment" if shear_part else "shear",
        tuple(names),
        positions,
        length_unit,
        tuple(middles),
        reactions,
        shear_part,
        start_moment if shear_part else "",
    )
    return replace(part, key=key, layout=layout)


def _turning_point(piece: Piece, start: float, end: float) -> float | None:
    if piece.degree < 2:
        return None
    roots = [piece.start + t for t in crossings(derivative(piece.coefficients), piece.end - piece.start)]
    inside = [
        x for x in roots if start < x < end and not any(math.isclose(x, e, abs_tol=1e-7 * end) for e in (start, end))
    ]
    if len(inside) > 1 or any(min(x - start, end - x) < _CLEAR_OF_ENDS * (end - start) for x in inside):
        raise Redraw("a diagram has a peak that is hard to place")
    return inside[0] if inside else None
