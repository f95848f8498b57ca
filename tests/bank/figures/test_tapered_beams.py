from bank.figures.tapered_beams import draw_tapered_beam
from bank.mechanics.beam_stress import UniformStrength
from tests.bank.figures.reading import heads, texts


def test_a_beam_tapered_in_depth_is_one_view_with_its_load_at_midspan():
    beam = UniformStrength("simple", 4, 12e6, loads=[(20e3, 2)], width=0.1)
    drawing = draw_tapered_beam(beam, {"$d$": 1})
    assert sorted(texts(drawing)) == ["20 kN", "4 m", "d"]
    [(_, _, across, down)] = heads(drawing, "load")
    assert across == 0 < down
    assert "simply supported beam of length 4 m carries a load 20 kN at 2 m" in drawing.render().alt


def test_a_beam_tapered_in_width_has_a_plan_too():
    beam = UniformStrength("cantilever", 1.2, 150e6, udl=5e3, depth=0.04)
    drawing = draw_tapered_beam(beam, {"$b$": 0, "$c$": 0.6})
    assert sorted(texts(drawing)) == ["1.2 m", "5 kN/m", "Elevation", "Plan", "b", "c"]
    assert "In plan, its width" in drawing.render().alt
