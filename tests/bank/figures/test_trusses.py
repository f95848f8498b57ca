import math

import pytest

from bank.figures.trusses import draw_frame, draw_truss
from bank.mechanics import frames
from bank.mechanics.trusses import Load, Member, Pin, Roller, Truss
from tests.bank.figures.reading import heads, texts


def triangle(*loads, apex="C"):
    members = [Member(a, b, 1e-3, 200e9) for a, b in (("A", "B"), ("A", apex), ("B", apex))]
    return Truss({"A": (0, 0), "B": (8, 0), apex: (4, 3)}, members, [Pin("A"), Roller("B")], loads)


def test_a_truss_shows_its_joints_loads_and_sizes_but_no_forces():
    assert sorted(texts(draw_truss(triangle(Load("C", fy=-12e3))))) == ["12 kN", "3 m", "4 m", "4 m", "A", "B", "C"]


def test_a_solved_truss_shows_each_force_with_its_sign():
    truss = triangle(Load("C", fy=-12e3))
    shown = texts(draw_truss(truss, truss.solve()))
    assert (shown.count("−10"), shown.count("8")) == (2, 1)
    assert "Member forces, tension positive (kN)" in shown


def test_an_unloaded_truss_has_forces_of_zero():
    assert texts(draw_truss(triangle(), triangle().solve())).count("0 kN") == 3


@pytest.mark.parametrize(("fx", "fy"), [(1, 0), (-1, 0), (0, 1), (0, -1)])
@pytest.mark.parametrize("joint", "ABC")
def test_a_load_points_the_way_that_it_acts(joint, fx, fy):
    [(_, _, dx, dy)] = heads(draw_truss(triangle(Load(joint, 5e3 * fx, 5e3 * fy))), "load")
    assert (dx / math.hypot(dx, dy), -dy / math.hypot(dx, dy)) == (fx, fy)


@pytest.mark.parametrize("name", ["top_1", "$x$", "<b>&", "a$"])
def test_a_joint_name_stays_text(name):
    assert name.replace("$", "\N{FULLWIDTH DOLLAR SIGN}") in texts(draw_truss(triangle(apex=name)))


def test_a_long_truss_has_only_its_overall_length():
    joints = {f"n{i}": (1.5 * i, 2 * (i % 2)) for i in range(13)}
    members = [Member(f"n{i}", f"n{i + step}", 1e-3, 200e9) for step in (1, 2) for i in range(13 - step)]
    shown = texts(draw_truss(Truss(joints, members, [Pin("n0"), Roller("n12")])))
    assert {text for text in shown if text.endswith(" m")} == {"18 m", "2 m"}


def test_a_frame_shows_every_kind_of_load_and_support():
    members = [frames.Member("A", "B", 1e7), frames.Member("B", "C", 1e7), frames.Member("C", "D", 1e7, hinges=["C"])]
    loads = [Load("B", fx=8e3), frames.Uniform("B", "C", wy=-5e3), Load("D", moment=3e3)]
    joints = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    drawing = draw_frame(
        frames.Frame(joints, members, [frames.Fixed("A"), Pin("D")], loads), labels={("A", "B"): "post"}
    )
    assert set(texts(drawing)) == {*"ABCD", "8 kN", "5 kN/m", "3 kN·m", "4 m", "6 m", "post"}
    assert "built in at A and pinned at D" in drawing.render().alt
