"""Random beams. Their parts stand on a few shared stations, so that they often meet."""

from dataclasses import replace

from hypothesis import strategies as st

from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Pin, PointLoad, Roller, Segment
from bank.mechanics.errors import ModelError

DIAGRAMS = ("shear", "moment", "slope", "deflection")

sizes = st.builds(lambda size, sign: sign * size / 7, st.integers(1, 99), st.sampled_from([1, -1]))


@st.composite
def loads_on(draw, stations, hinges):
    start, end = sorted(draw(st.lists(st.sampled_from(stations), min_size=2, max_size=2, unique=True)))
    value, at = draw(sizes), draw(st.sampled_from(stations))
    kinds = [Distributed(value, start, end, draw(sizes | st.just(0.0))), Distributed(value, start, end)]
    return draw(st.sampled_from([*kinds, PointLoad(value, at), *([] if at in hinges else [Couple(value, at)])]))


@st.composite
def assemblies(draw, hairs=False):
    """Beams that may be mechanisms. With `hairs`, some stations have a neighbour 1e-5 to 1e-10 of the length away."""
    length = draw(st.integers(10, 200)) / 10
    inner = draw(st.sets(st.integers(1, 46), min_size=2, max_size=8))
    stations = [0.0, *(length * n / 47 for n in sorted(inner)), length]
    if hairs:
        for at in draw(st.lists(st.sampled_from(stations), min_size=1, max_size=3, unique=True)):
            stations.append(at + length * 10.0 ** -draw(st.integers(5, 10)) * (-1 if at == length else 1))
    supports, hinges = [], []
    for at in stations:
        kind = draw(st.sampled_from([Pin, None, None, Roller, Fixed, None]))
        if kind:
            supports.append(kind(at))
        if kind is not Fixed and 0 < at < length and draw(st.integers(0, 3)) == 1:
            hinges.append(at)
    steps = sorted(draw(st.sets(st.sampled_from(stations), max_size=4)))
    segments = [Segment(a, b, draw(st.integers(10, 900))) for a, b in zip(steps[::2], steps[1::2], strict=False)]
    loads = draw(st.lists(loads_on(stations, hinges), min_size=2, max_size=6))
    return Beam(length, 100.0, draw(st.permutations(supports)), loads, hinges, segments)


def made_stable(beam):
    """Takes hinges out until the beam stands, and failing that builds it in."""
    for count in range(len(beam.hinges), -1, -1):
        candidate = replace(beam, hinges=beam.hinges[:count])
        try:
            candidate.solve()
        except ModelError:
            continue
        return candidate
    return replace(beam, hinges=(), supports=[Fixed(beam.supports[0].at if beam.supports else beam.length)])


beams = assemblies().map(made_stable)


def probes(solution):
    """The start of every piece, and a point inside it."""
    return [x for piece in solution.moment.pieces for x in (piece.start, 0.6 * piece.start + 0.4 * piece.end)]


def tolerances(solution):
    """1e-9 of the size of each diagram, or of a unit load's over a tenth of the length if the loads do nothing."""
    span, EI = solution.beam.length / 10, solution.beam.EI
    floors = (1, span, span**2 / EI, span**3 / EI)
    return {
        name: 1e-9 * max(abs(getattr(solution, name).peak.value), floor)
        for name, floor in zip(DIAGRAMS, floors, strict=True)
    }
