from bank.figures.bars import draw_collar
from bank.figures.labels import Measure
from bank.kit import ALUMINIUM, STEEL, Draft, problem
from bank.mechanics.bars import Bar
from bank.mechanics.impact import Impact
from bank.mechanics.round_bars import Round


@problem("Collar dropped on to the flange of a rod", level=2, minutes=12)
def falling_weight(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, ALUMINIUM])
    d = p.given("d", "16..32 mm", step=2, us="0.625..1.25 in by 0.125")
    L, E = p.given("L", "1.5..4 m", step=0.25), p.given("E", metal.E)
    W = p.given("W", "400..2500 N", step=50, us="100..550 lbf by 10")
    h = p.given("h", "10..60 mm", step=5, us="0.5..2.5 in by 0.25")
    rod = Bar(L, Round(d).area, E)
    impact = Impact(W, rod.stiffness, h)
    p.require(rod.stress(impact.peak_force) < 0.85 * metal.limit, "the rod stays elastic")

    p.say("In a drop test, a collar of weight {W=} slides freely down a hanging {metal} rod, and falls {h=} before it "
          "meets a rigid flange at the foot. The rod has diameter {d=}, length {L=} and {E=}. Ignore the rod's mass, "
          "and assume that the collar does not bounce and that no energy is lost.")
    p.show(draw_collar(rod, W, h, note=("Ø", Measure(d, "mm"))))

    p.step("A", "pi d^2/4", "The rod's area", slips={"pi d^2": "The diameter has been used as a radius."})
    p.step("delta_st", "W L/(A E)", "First let the collar rest on the flange")
    p.ask("static_extension", "Extension if the collar were lowered gently", "mm", key=impact.static_deflection,
          sense="magnitude")
    p.note("At its lowest the collar has fallen $h + delta$, and its work is all in the rod: "
           "$W (h + delta) = A E delta^2/(2 L)$. That is the quadratic $delta^2 = 2 delta_st (h + delta)$.")
    p.step("delta", "delta_st (1 + sqrt(1 + 2 h/delta_st))", "Take its positive root",
           slips={"sqrt(2 h delta_st)": "The collar goes on doing work while the rod stretches. Add that to its fall.",
                  "delta_st (1 + sqrt(1 + h/delta_st))": "The half in the rod's strain energy is missing.",
                  "2 delta_st": "That is for a load let go with no fall at all."})
    p.ask("max_extension", "Greatest extension after the drop", "mm", key=impact.peak_deflection, sense="magnitude")
    p.step("sigma", "E delta/L", "Hooke's law gives the stress at that instant",
           slips={"W/A": "That is the stress with the collar at rest."})
    p.ask("max_stress", "Greatest stress after the drop", "MPa", key=rod.stress(impact.peak_force), sense="tension")
