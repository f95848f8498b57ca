"""Trusses and frames: invariants over random structures, and PyNite as an independent solver."""

import math
from dataclasses import replace
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D

from bank.mechanics import trusses
from bank.mechanics.frames import Fixed, Frame, Load, Member, Pin, Roller, Uniform
from bank.mechanics.trusses import Truss
from tests.bank.mechanics.members.support import GPa, between, close, integral, kN, mm, signed

FORCE, E = 20 * kN, 200 * GPa
fewer = settings(max_examples=settings.default.max_examples // 3)


@st.composite
def zigzags(draw):
    """Joints that alternate between two levels, so that any three in a row make a fair triangle."""
    return {str(i): (i + draw(signed(0.3)), 2 * (i % 2) + draw(signed(0.3))) for i in range(draw(st.integers(3, 6)))}


def joint_loads(joints, moments):
    return st.builds(Load, st.sampled_from(list(joints)), signed(FORCE), signed(FORCE), moments)


@st.composite
def random_trusses(draw):
    joints = draw(zigzags())
    pairs = [(a, b) for a, b in combinations(joints, 2) if int(b) - int(a) < 3 or draw(st.booleans())]
    members = [trusses.Member(*pair, draw(between(2e-4, 2e-3)), E) for pair in pairs]
    supports = [Pin("0"), draw(st.sampled_from([Pin, Roller]))(max(joints))]
    return Truss(joints, members, supports, draw(st.lists(joint_loads(joints, st.just(0)), min_size=1, max_size=3)))


@st.composite
def random_frames(draw, plain=False):
    """A rigid chain from a fixed foot, with braces that may be hinged. Plain members stretch and do not shear."""
    joints, members = draw(zigzags()), []
    EA, GA = between(1e7, 1e9), st.none()
    if not plain:
        EA, GA = EA | st.none(), EA | st.none()
    for a, b in combinations(joints, 2):
        is_brace = int(b) - int(a) > 1
        if not is_brace or draw(st.integers(0, 3)) == 0:
            hinges = [joint for joint in (a, b) if is_brace and draw(st.booleans())]
            ends = draw(st.permutations([a, b]))
            members.append(Member(*ends, draw(between(1e6, 2e7)), draw(EA), draw(GA), hinges))
    supports = [Fixed("0"), *(kind(max(joints)) for kind in draw(st.sampled_from([[], [Pin], [Roller], [Fixed]])))]
    loads = draw(st.lists(joint_loads(joints, signed(FORCE)), min_size=1, max_size=3))
    for m in draw(st.lists(st.sampled_from(members), max_size=2)):
        loads.append(Uniform(m.end, m.start, draw(signed(FORCE)), draw(signed(FORCE))))
    return Frame(joints, members, supports, loads)


structures = random_trusses() | random_frames()


def chord(structure, start, end):
    (x0, y0), (x1, y1) = structure.joints[start], structure.joints[end]
    length = math.hypot(x1 - x0, y1 - y0)
    return length, (x1 - x0) / length, (y1 - y0) / length


def end_loads(structure, s):
    """What each member applies to its two joints."""
    for m in structure.members:
        length, cos, sin = chord(structure, m.start, m.end)
        for joint, at, sign in ((m.start, 0, 1), (m.end, length, -1)):
            if isinstance(structure, Truss):
                N, V, M = s.force(m.end, m.start), 0, 0
            else:
                forces = s.member(m.start, m.end)
                N, V, M = forces.axial(at), forces.shear(at), forces.moment(at)
            yield Load(joint, sign * (N * cos + V * sin), sign * (N * sin - V * cos), sign * M)


@given(structures)
def test_every_joint_is_in_equilibrium(structure):
    s = structure.solve()
    acting = [*end_loads(structure, s), *(Load(each.joint, *s.reaction(each.joint)) for each in structure.supports)]
    acting += [load for load in structure.loads if isinstance(load, Load)]
    for joint in structure.joints:
        here = [(load.fx, load.fy, load.moment) for load in acting if load.joint == joint]
        assert [sum(column) for column in zip(*here, strict=True)] == close([0, 0, 0], FORCE, 1e-7)


@given(structures)
def test_work_equals_energy(structure):
    s, work = structure.solve(), 0.0
    for load in structure.loads:
        if isinstance(load, Load):
            work += s.along(load)
        else:

            def per_length(at, u=load):
                x, y = s.displacement_in(u.end, u.start, at)
                return u.wx * x + u.wy * y

            work += integral(per_length, 0, chord(structure, load.start, load.end)[0], panels=1)
    assert work / 2 == close(s.energy if isinstance(structure, Truss) else s.energy.total, 1, 1e-7)


@given(structures, st.data())
def test_maxwell_and_betti(structure, data):
    loads = joint_loads(structure.joints, st.just(0) if isinstance(structure, Truss) else signed(FORCE))
    first, second = data.draw(loads), data.draw(loads)
    assert structure.influence(first, second) == close(structure.influence(second, first), 1, 1e-7)


@given(random_trusses(), st.data())
def test_heating_misfit_and_settlement_are_compatible(truss, data):
    members = [
        replace(m, alpha=12e-6, heating=data.draw(signed(50)), misfit=data.draw(signed(mm))) for m in truss.members
    ]
    far = Roller(max(truss.joints), data.draw(signed(0.5)), (0, -mm))
    s = replace(truss, members=members, supports=[Pin("0", (mm, 2 * mm)), far]).solve()
    for m in members:
        length, cos, sin = chord(truss, m.start, m.end)
        (x0, y0), (x1, y1) = s.displacement(m.start), s.displacement(m.end)
        expected = length * (s.stress(m.start, m.end) / m.E + m.alpha * m.heating) + m.misfit
        assert ((x1 - x0) * cos + (y1 - y0) * sin, s.extension(m.start, m.end)) == close((expected, expected), mm)
    assert s.displacement("0") == close((mm, 2 * mm))
    assert s.along(Load(far.joint, -math.sin(far.angle), math.cos(far.angle))) == close(-mm * math.cos(far.angle))
    assert s.redundancy == len(members) + 3 - 2 * len(truss.joints)
    assert s.truss.under().forces == (0,) * len(members)


@given(random_frames(), st.sampled_from([1e-3, 1e3]))
def test_the_unit_of_length_does_not_matter(frame, k):
    loads = [
        replace(f, moment=k * f.moment) if isinstance(f, Load) else replace(f, wx=f.wx / k, wy=f.wy / k)
        for f in frame.loads
    ]
    joints = {name: (k * x, k * y) for name, (x, y) in frame.joints.items()}
    s = Frame(joints, [replace(m, EI=m.EI * k * k) for m in frame.members], frame.supports, loads).solve()
    assert s.max_moment / k == close(frame.solve().max_moment, FORCE, 1e-7)
    assert [u / k for u in s.displacement("1")] == close(frame.solve().displacement("1"), mm, 1e-7)


@given(random_frames())
def test_no_moment_exceeds_the_greatest(frame):
    for m in frame.solve().members:
        sampled = max(abs(m.moment(m.length * n / 100)) for n in range(101))
        assert sampled - 1e-6 <= abs(m.max_moment) <= sampled + abs(m.w) * (m.length / 100) ** 2 + 1e-6


def pynite(structure):
    is_truss, model = isinstance(structure, Truss), FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    kinds = {support.joint: type(support) for support in structure.supports}
    for name, (x, y) in structure.joints.items():
        kind = kinds.get(name)
        model.add_node(name, x, y, 0)
        model.def_support(name, kind in (Pin, Fixed), kind is not None, True, True, True, is_truss or kind is Fixed)
    for m in structure.members:
        name, (EA, EI) = m.start + m.end, (m.area * m.E, 1) if is_truss else (m.EA, m.EI)
        model.add_section(name, EA, EI, EI, 1)
        model.add_member(name, m.start, m.end, "unit", name)
        model.def_releases(name, Rzi=is_truss or m.start in m.hinges, Rzj=is_truss or m.end in m.hinges)
    for load in structure.loads:
        if isinstance(load, Load):
            for direction, value in (("FX", load.fx), ("FY", load.fy), ("MZ", load.moment)):
                model.add_node_load(load.joint, direction, value)
        else:
            for direction, value in (("FX", load.wx), ("FY", load.wy)):
                model.add_member_dist_load(load.end + load.start, direction, value, value)
    model.analyze_linear(sparse=False, check_stability=False)
    return model.nodes


@fewer
@given(random_trusses().filter(lambda t: len(t.joints) < 5 or not three_in_line(t)))
def test_pynite_agrees_on_trusses(truss):
    assert_agrees(truss)


@fewer
@given(random_frames(plain=True).filter(lambda f: len(f.joints) < 5 or not three_in_line(f)))
def test_pynite_agrees_on_frames(frame):
    assert_agrees(frame)


def three_in_line(structure):
    """PyNite joins a member to any node that it passes through."""
    triples = combinations(structure.joints.values(), 3)
    return any(abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) < 1e-6 for a, b, c in triples)


def assert_agrees(structure):
    s, nodes, case = structure.solve(), pynite(structure), "Combo 1"
    for name, node in nodes.items():
        assert s.displacement(name) == close((node.DX[case], node.DY[case]), mm, 1e-7)
        assert isinstance(structure, Truss) or s.rotation(name) == close(node.RZ[case], 1e-3, 1e-7)
    for support in structure.supports:
        node = nodes[support.joint]
        assert s.reaction(support.joint) == close((node.RxnFX[case], node.RxnFY[case], node.RxnMZ[case]), FORCE, 1e-7)


PORTAL = {"A": (0, 0), "B": (0, 4), "C": (3, 4), "D": (6, 4), "E": (6, 0)}


def test_two_and_three_hinged_portals():
    """The thrusts are 3PL/8h(2h/L + 3) and PL/4h."""
    two = Frame(
        PORTAL, [Member(*ends, 1e7) for ends in ("AB", "BC", "CD", "DE")], [Pin("A"), Pin("E")], [Load("C", 0, -kN)]
    )
    three = replace(two, members=[replace(m, hinges={m.start, m.end} & {"C"}) for m in two.members])
    assert two.solve().reaction("A") == close((3 * kN * 6 / (32 * (8 / 6 + 3)), 500, 0))
    assert three.solve().reaction("A") == close((375, 500, 0))
    assert (two.solve().redundancy, three.solve().redundancy) == (1, 0)


def test_a_heated_portal_pushes_on_its_feet():
    """H = EI α ΔT L/(2h³/3 + h²L)."""
    members = [Member(*ends, 1e7, alpha=1e-5, heating=40) for ends in ("AB", "BC", "CD", "DE")]
    assert Frame(PORTAL, members, [Pin("A"), Pin("E")]).solve().reaction("A").fx == close(24e3 / (128 / 3 + 96))


def test_inextensible_members_share_a_thrust_as_equal_stiff_ones_would():
    beam = {"A": (0, 0), "B": (1, 0), "C": (4, 0)}
    s = Frame(beam, [Member("A", "B", 1), Member("B", "C", 1)], [Fixed("A"), Fixed("C")], [Load("B", fx=8)]).solve()
    assert (s.reaction("A").fx, s.reaction("C").fx) == close((-6, -2))
    assert s.displacement("B") == (0, 0)


def test_energy_is_split_by_action():
    s = Frame({"A": (0, 0), "B": (3, 0)}, [Member("A", "B", 2, 5, 7)], [Fixed("A")], [Load("B", 4, -1)]).solve()
    assert s.energy == close((27 / 12, 48 / 10, 3 / 14))


def test_a_member_with_no_force_has_exactly_none():
    joints = {"A": (0, 0), "B": (1.3, 0), "C": (3.1, 0), "D": (1.1, 1.7)}
    members = [trusses.Member(*ends, 1e-3, E) for ends in ("AB", "BC", "AD", "CD", "BD")]
    s = Truss(joints, members, [Pin("A"), Roller("C")], [Load("D", fy=-kN)]).solve()
    assert s.force("B", "D") == s.reaction("A").fx == s.displacement("C").y == 0
    assert s.truss.length("B", "A") == 1.3
