from bank.figures.drawing import DOWN, LEFT, RIGHT, UP, Drawing, beside
from bank.figures.labels import Measure
from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, problem
from bank.mechanics.beam_stress import Bending, kern_radius
from bank.mechanics.sections import rectangle


@problem("Eccentric load on a pier, and the middle third", level=2, minutes=12)
def middle_third(p: Draft) -> None:
    low, high = p.pick("load", {"inside": (0.06, 0.125), "outside": (0.21, 0.3)})
    b = p.given("b", "300..600 mm", step=50, us="12..24 in by 2")
    d = p.given("d", "450..1200 mm", step=50, us="18..48 in by 2", above=1.2 * b, below=2.2 * b)
    e = p.given("e", "30..350 mm", step=10, us="1..14 in by 0.5", above=low * d, below=high * d)
    P = p.rounded("P", p.between(0.8e6, 2e6) * b * d, "kN")
    section = rectangle(b, d)
    bending, limit = Bending.eccentric(section, -P, ey=e), kern_radius(section, UP)
    near, far = bending.stress(b / 2, d), bending.stress(b / 2, 0)

    p.say("A short concrete pier measures {b=} by {d=} in plan. A girder puts a vertical load {P=} on its long centre "
          "line, {e=} from the centre towards face A. Treat the concrete as uncracked, and ignore its weight.")
    top = 1.2 * d
    pier = Drawing(("A pier with a downward load ", Measure(P, "kN"), ", set ", Measure(e, "mm"),
                    " from its axis towards face A."), size=(130, 140)).rectangle((-d / 2, 0), (d / 2, top))
    pier.ground((-0.65 * d, 0), (0.65 * d, 0)).centre_line((0, 0), (0, top)).arrow((e, top), DOWN, Measure(P, "kN"))
    pier.label((d / 2, top / 2), "$A$", RIGHT).label((-d / 2, top / 2), "$B$", LEFT).caption("Elevation")
    plan = draw_section(section, size=(120, 150)).point((b / 2, d / 2 + e), "$P$", LEFT).label((b / 2, d), "$A$", UP)
    plan.centre_line((0, d / 2), (b, d / 2)).dimension((b, d / 2), (b / 2, d / 2 + e), Measure(e, "mm"), RIGHT)
    p.show(beside(pier, plan.label((b / 2, 0), "$B$", UP).caption("Plan")))

    p.note("The offset load is equivalent to a central load $P$ together with a bending moment $P e$.")
    p.step("sigma_d", "P/(b d)", "The central load compresses the whole section equally")
    p.step("Z", "b d^2/6", "The moment bends the pier in the direction of $d$",
           slips={"d b^2/6": "That is for bending the other way. Square the side along which the load is offset."})
    p.step("sigma_b", "P e/Z", "The bending stress at either face")
    p.step("sigma_A", "-sigma_d - sigma_b", "On the load's side, bending adds to the compression",
           slips={"-sigma_b": "The direct stress has been left out.", "-sigma_d": "The bending has been left out."})
    p.ask("near_stress", "Stress at face A", "MPa", key=near, us="psi", sense="tension")
    p.step("sigma_B", "-sigma_d + sigma_b", "On the far side it works against the compression",
           slips={"sigma_b": "The direct stress has been left out."})
    p.ask("far_stress", "Stress at the opposite face, B", "MPa", key=far, us="psi", sense="tension")
    p.illustrate(draw_stresses(section, M=bending.Mx, N=-P), "The stress across the plan, with face A at the top.")
    p.step("e_max", "Z/(b d) = d/6", "Tension begins when the bending stress equals the direct stress",
           slips={"d/3": "That is the whole width of the middle third. Measure from the centre.",
                  "b/6": "The load is offset along $d$, not along $b$."})
    p.ask("limit", "Greatest eccentricity in this direction that causes no tension", "mm", key=limit)
    p.ask_choice("masonry", "If the pier were masonry, whose joints take no tension, would they stay closed?",
                 {"yes": "e < e_max", "no": "e > e_max"}, key="yes" if far < 0 else "no")
    p.note("This is the middle-third rule: a rectangle has no tension while the load lies within its middle third.")
