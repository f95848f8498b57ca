import math

import pytest
import typst
from hypothesis import given
from hypothesis import strategies as st

from bank.figures.drawing import DOWN, LEFT, RIGHT, UP, Drawing, beside, stacked
from bank.figures.geometry import hatching
from bank.figures.labels import SI, Measure
from bank.figures.page import Page, Spot
from bank.figures.pens import THIN
from tests.bank.figures.reading import SVG, Symbols, checked, heads, placed, texts, where


def bar():
    return Drawing("A bar.").rectangle((0, 0), (4, 1))


def everything():
    return (
        bar()
        .circle((5, 0.5), 0.5, bore=0.2, fill="hatch")
        .radial((5, 0.5), 0.5, "$r$")
        .wall((0, 0.5))
        .ground((3, -2), (5, -2))
        .spring((4, -2), (4, 0))
        .link((0, -2), (2, 0), "tie")
        .hinge((0, -2), "$A$")
        .pin((0, -2), DOWN - 0.4)
        .roller((3, 0))
        .angle((0, -2), RIGHT, math.pi / 4, Measure(math.pi / 4, "deg"))
        .aligned((0, -2), (2, 0), "$l$", offset=30)
        .centre_line((0, 0.5), (4, 0.5))
        .arrow((1, 1), UP, "$T$", pull=True, heads=2)
        .couple((2, 0.5), "$M$", squash=0.4)
        .spread((3, 1), (4, 1), "$w$")
        .note((1, 0), "Steel\nbar", DOWN)
        .dimension((0, 0), (0, 1), Measure(1, "m"), LEFT)
        .caption("Elevation")
    )


def test_every_primitive_is_labelled_and_the_result_repeats():
    expected = ["r", "tie", "A", "45°", "l", "T", "M", "w", "Steel", "bar", "1 m", "Elevation"]
    assert sorted(texts(everything())) == sorted(expected)
    assert everything().render() == everything().render()


def test_typst_draws_it(tmp_path):
    source = tmp_path / "page.typ"
    source.write_text('#image("figure.svg")')
    pictures = []
    for drawing in (everything(), everything().point((1, 0.8), "$B$")):
        (tmp_path / "figure.svg").write_text(drawing.render().svg, encoding="utf-8")
        pictures.append(typst.compile(str(source), format="png", ppi=30))
    assert pictures[0] != pictures[1]


@given(st.text(max_size=12))
def test_any_text_stays_text(text):
    root = checked(Drawing(text).label((0, 0), f"<b>&{text}"))
    assert "".join(root.find(f"{SVG}text").itertext()).startswith("<b>&")


@given(st.lists(st.tuples(st.floats(0, 4), st.floats(0, 1)), max_size=10))
def test_crowded_labels_all_find_room(points):
    drawing = bar()
    for index, point in enumerate(points):
        drawing.point(point, f"point {index}")
    assert len(texts(drawing)) == len(points)


def test_a_label_with_no_room_anywhere_is_a_fault():
    drawing = Drawing("", size=(500, 500)).rectangle((0, 0), (1, 1), fill="hatch")
    faults = drawing.label((0.5, 0.5), "one").label((0.5, 0.5), "two").render().faults
    assert set(faults) == {
        "a line crosses the label 'one'",
        "a line crosses the label 'two'",
        "the labels 'one' and 'two' collide",
    }


def test_a_line_laid_over_a_placed_label_is_a_fault_unless_it_yields():
    page = Page(SI, 0, 1, 1)
    page.request("word", [Spot(0, 0)])
    page.place_requests()
    page.yielding(-50, 50, THIN)
    assert list(page.faults()) == []
    page.stroke((-50, 50), THIN)
    assert list(page.faults()) == ["a line crosses the label 'word'"]


def test_a_figure_too_wide_for_a_phone_is_a_fault():
    [fault] = bar().caption("word " * 30).render().faults
    assert "outside the frame" in fault


def test_a_hidden_value_takes_its_dimension_line_with_it():
    hidden = bar().dimension((0, 0), (4, 0), Measure(4, "m")).aligned((0, 0), (4, 1), Measure(4.1, "m"))
    assert hidden.render(Symbols({})) == bar().render()


def test_the_longer_dimension_stacks_outside():
    drawing = bar().dimension((0, 0), (4, 0), "all").dimension((0, 0), (1, 0), "a").dimension((1, 0), (4, 0), "b")
    assert 0 < where(drawing, "a")[1] == where(drawing, "b")[1] < where(drawing, "all")[1] - 15


def test_a_push_ends_at_its_point_and_a_pull_starts_there():
    assert heads(Drawing("").arrow((0, 0), DOWN), "load") == [(0, 0, 0, 10)]
    assert heads(Drawing("").arrow((0, 0), RIGHT, pull=True, length=30), "load") == [(30, 0, 10, 0)]


@pytest.mark.parametrize(("clockwise", "sign"), [(True, 1), (False, -1)])
def test_a_couple_turns_the_way_that_it_is_told(clockwise, sign):
    [(x, y, dx, dy)] = heads(Drawing("").couple((0, 0), clockwise=clockwise), "load")
    assert (x * dy - y * dx) * sign > 0


def test_hatching_covers_the_area_less_its_hole():
    rings = [[0, 100, 100 + 100j, 100j], [20 + 20j, 70 + 20j, 70 + 70j, 20 + 70j]]
    strokes = hatching(rings, (1 + 1j) / math.sqrt(2), 1.0)
    assert sum(abs(end - start) for start, end in strokes) == pytest.approx(7500, rel=0.005)


def test_joining_leaves_the_parts_alone_and_fits_a_phone():
    first = bar()
    before = first.render()
    whole = beside(first, bar()).point((2, 1), "$C$")
    assert first.render() == before
    assert int(checked(whole).get("width")) <= 490
    assert whole.render().alt == "A bar. A bar."


def test_stacked_drawings_on_one_scale_line_up():
    root = checked(stacked(bar().label((0, 0), "a long label", LEFT), bar()))
    assert root.find(f"{SVG}g").get("transform").startswith("translate(0.0 ")


def test_a_title_takes_the_unit_from_the_labels():
    drawing = bar().label((0, 1), Measure(2e3, "kN")).label((4, 1), Measure(2e3, "kN*m"))
    assert [text for text, _, _ in placed(drawing.title("Shear", Measure(1, "kN")))] == ["2", "2 kN·m", "Shear (kN)"]


def test_bad_input_is_named():
    with pytest.raises(ValueError, match="not finite"):
        bar().point((math.nan, 0)).render()
    with pytest.raises(ValueError, match="aligned"):
        bar().dimension((0, 0), (4, 1), "l", 0.3)
