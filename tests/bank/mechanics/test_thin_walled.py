import math
from dataclasses import replace
from itertools import pairwise

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bank.mechanics.errors import ModelError
from bank.mechanics.thin_walled import ArcWall, OpenSection, StraightWall, channel, circular_arc, slit_tube, unequal_i
from tests.bank.mechanics.section_strategies import angles, loads, sizes, turned

thicknesses = st.floats(0.005, 0.05)


def chain(*points, t=0.01):
    return [StraightWall(a, b, t) for a, b in pairwise(points)]


@st.composite
def open_sections(draw):
    """An upright web with ribs on, or across, it at separate heights, and perhaps a hook on top."""
    ribs = draw(st.integers(1, 3))
    walls = [StraightWall((0, 0), (0, ribs), draw(thicknesses))]
    for n in range(ribs):
        y, slope = n + draw(st.sampled_from([0, 0.3])), draw(st.floats(-0.1, 0.1))
        ends = [(x, y + slope * x) for x in (draw(st.just(0) | sizes.map(lambda x: -x)), draw(sizes))]
        walls.append(StraightWall(*ends[:: draw(st.sampled_from([1, -1]))], draw(thicknesses)))
    if draw(st.booleans()):
        r, sweep = draw(sizes), draw(st.floats(0.3, 3))
        start, sweep = draw(st.sampled_from([(math.pi, -sweep), (math.pi - sweep, sweep)]))
        walls.append(ArcWall((r, ribs), r, start, sweep, draw(thicknesses)))
    return OpenSection(draw(st.permutations(walls)))


@given(open_sections(), loads, loads)
def test_the_flow_adds_up_to_the_shear_force(section, Vx, Vy):
    forces = [section.wall_force(n, Vx=Vx, Vy=Vy) for n in range(len(section.walls))]
    assert [sum(components) for components in zip(*forces, strict=True)] == approx([Vx, Vy], rel=1e-7)


@given(open_sections(), loads, loads)
def test_the_peak_is_reached_and_never_passed(section, Vx, Vy):
    peak = section.peak_stress(Vx=Vx, Vy=Vy)
    assert abs(section.shear_stress(peak.wall, peak.s, Vx=Vx, Vy=Vy)) == approx(peak.value)
    places = [(n, wall.length * k / 30) for n, wall in enumerate(section.walls) for k in range(31)]
    assert max(abs(section.shear_stress(*place, Vx=Vx, Vy=Vy)) for place in places) <= peak.value * (1 + 1e-9)


@given(open_sections(), angles, st.floats(-1e3, 1e3))
def test_the_shear_centre_moves_with_the_section(section, angle, shift):
    def place(point):
        return tuple(coordinate + shift for coordinate in turned(point, angle))

    def move(wall):
        if isinstance(wall, ArcWall):
            return replace(wall, centre=place(wall.centre), start=wall.start + angle)
        return replace(wall, start=place(wall.start), end=place(wall.end))

    moved = OpenSection([move(wall) for wall in section.walls])
    assert moved.shear_centre == approx(place(section.shear_centre), abs=1e-7)


@given(st.floats(0.2, math.pi))
def test_shear_centre_of_an_arc(a):
    e = 2 * (math.sin(a) - a * math.cos(a)) / (a - math.sin(a) * math.cos(a))
    assert circular_arc(1, 2 * a, 0.01).shear_centre == approx((-e, 0), abs=1e-9)


def test_shear_centres_that_symmetry_or_statics_fix():
    assert OpenSection(chain((5, 1), (2, 1), (3, 7))).shear_centre == approx((2, 1))
    assert OpenSection(chain((-1, 2), (0, 2), (0, 0), (1, 0))).shear_centre == approx((0, 1))
    assert OpenSection(chain((-1, 0), (3, 0)) + chain((0, -2), (0, 5))).shear_centre == approx((0, 0))
    monosymmetric = chain((-2, 9), (2, 9)) + chain((-1, 0), (1, 0)) + chain((0, 0), (0, 9))
    assert OpenSection(monosymmetric).shear_centre == approx((0, 8))


def test_flow_in_a_channel():
    section = channel(1, 2, 0.01)
    V = section.Ixx
    assert [section.shear_stress(1, s, Vy=V) for s in (0, 1, 2)] == approx([1, 1.5, 1])
    assert section.shear_flow(0, 1, Vy=V) == approx(0)
    assert section.wall_force(0, Vy=V) == approx((0.005, 0))


def test_agrees_with_sectionproperties():
    from sectionproperties.analysis import Section as Analysis
    from sectionproperties.pre import Geometry

    lines = [[(60, 80), (60, 100), (0, 100), (0, 0), (35, 0)], [(0, 60), (-30, 60)]]
    solid = shapely.MultiLineString(lines).buffer(0.5, cap_style="flat", join_style="mitre")
    other = Analysis(Geometry(solid).create_mesh(5))
    other.calculate_geometric_properties()
    other.calculate_warping_properties()
    assert OpenSection(chain(*lines[0]) + chain(*lines[1])).shear_centre == approx(other.get_sc(), abs=0.1)


@pytest.mark.parametrize(
    ("solve", "cause"),
    [
        (lambda: OpenSection([]), "at least one wall"),
        (lambda: OpenSection(chain((0, 0), (1, 0), (1, 1), (0, 0))), "closed cell"),
        (lambda: OpenSection(chain((0, 0), (2, 0), (1, 1), (1, -1))), "closed cell"),
        (lambda: OpenSection(chain((0, 1), (0, 0), (2, 0), (1, 0))), "overlap"),
        (lambda: OpenSection([ArcWall((0, 0), 1, a, math.pi, 0.01) for a in (0, math.pi)]), "closed cell"),
        (lambda: OpenSection([ArcWall((0, 0), 1, 0, math.tau, 0.01), *chain((-1, 0), (-2, 0))]), "closed cell"),
        (lambda: OpenSection(chain((0, 0), (1, 0)) + chain((0, 1), (1, 2))), "do not all join"),
        (lambda: OpenSection(chain((0, 0), (1, 1), (3, 3))), "one straight line"),
        (lambda: StraightWall((0, 0), (0, 0), 1), "wall length"),
        (lambda: slit_tube(1, 2), "too thick"),
        (lambda: unequal_i(1, 2, 1, 1), "too thick"),
        (lambda: channel(1, 2, 0.1).shear_flow(3, 0), "no wall 3"),
        (lambda: channel(1, 2, 0.1).shear_flow(0, 1.5), "off wall 0"),
    ],
)
def test_refused_by_name(solve, cause):
    with pytest.raises(ModelError, match=cause):
        solve()
