import pytest

from bank.figures.plots import Scale, curve, draw_plot
from tests.bank.figures.reading import texts, where


def test_curves_are_named_and_marks_are_read_off_both_axes():
    curves = {"steep": curve(lambda x: 2e6 * x, 0, 0.1), "gentle": curve(lambda x: 5e6 * x * x, 0, 0.1)}
    drawing = draw_plot(Scale("$delta$", "mm", [0.1]), Scale("$P$", "kN"), curves, [(0.05, 1e5)], shaded=True)
    assert sorted(texts(drawing)) == sorted(["δ", "P", "steep", "gentle", "50 mm", "100 mm", "100 kN"])
    assert where(drawing, "100 mm")[0] == pytest.approx(2 * where(drawing, "50 mm")[0])
    assert where(drawing, "steep")[1] < where(drawing, "gentle")[1]
    assert "100 kN is marked at 50 mm" in drawing.render().alt
