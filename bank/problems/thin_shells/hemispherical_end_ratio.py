from fractions import Fraction

from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Cylinder, Drum, Sphere


@problem("Hemispherical ends that match their cylinder", level=2, minutes=15, fit_for_exams=False)
@mirrors("shell-hemispherical-end-ratio", steel="0.3")
def hemispherical_end_ratio(p: Draft) -> None:
    steel = p.pick("steel", ["0.25", "0.28", "0.3"])
    d, tc, pressure = p.symbol("d", "0.8..1.5 m"), p.symbol("tc", "12..25 mm"), p.symbol("p", "1..3 MPa")
    nu = p.symbol("nu", "0.2..0.35")
    drum, in_steel = (Drum.matched(Cylinder(d, tc, material=Elastic(200e9, v))) for v in (nu, float(steel)))
    share = (2 - Fraction(steel)) / (1 - Fraction(steel)) / 4

    p.say("A thin drum of bore {d} holds a gauge pressure {p}. Its cylindrical part is {tc} thick, and its "
          "hemispherical ends $te$, all of one metal with Poisson's ratio {nu}. The junction stays free of "
          "bending only if the cylinder and the ends have the same hoop strain. Ignore the radial stress.")
    p.show(draw_vessel(drum, pressure, labels={"end_thickness": "$te$"}))

    p.note("The cylinder carries $p d/(2 tc)$ round the hoop and half that along the axis, so its hoop strain is "
           "$p d (2 - nu)/(4 tc E)$. The ends carry $p d/(4 te)$ both ways, so theirs is $p d (1 - nu)/(4 te E)$.")
    p.step("k", "(2 - nu)/(1 - nu)", "Equate the two strains, and solve for $k = tc/te$",
           slips={"(1 - nu)/(2 - nu)": "That is upside down: divide the cylinder's wall by the ends'.",
                  "(2 + nu)/(1 + nu)": "Poisson's terms have the wrong sign."})
    p.ask_formula("thickness_ratio", "Ratio $tc/te$ for equal hoop strains", key=tc / drum.ends.thickness, using="nu")
    p.step("k_steel", f"(2 - {steel})/(1 - {steel})", "Put in the value for the steel",
           slips={f"(1 - {steel})/(2 - {steel})": "That is upside down: divide the cylinder's wall by the ends'."})
    p.ask("thickness_ratio_steel", "That ratio for a steel with $nu$ = {steel}", "", key=tc / in_steel.ends.thickness)
    p.step("sigma_e", f"k_steel p d/(4 tc) = {share.numerator} p d/({share.denominator} tc)",
           "The ends are thinner by that ratio",
           slips={"p d/(4 tc)": "The ends are thinner than the cylinder: use their own wall.",
                  "p d k_steel/(2 tc)": "The ends are parts of a sphere, whose stress is half a cylinder's."})
    p.ask_formula("end_stress_steel", "Stress in the ends of that steel drum", key=in_steel.ends.hoop_stress(pressure),
                  sense="tension", using="p d tc")
    p.step("k_stress", "4/2", "For equal greatest stresses instead, put $p d/(2 tc) = p d/(4 te)$",
           slips={"2/4": "That is upside down: divide the cylinder's wall by the ends'."})
    p.ask("equal_stress_ratio", "Ratio $tc/te$ that would instead give both parts the same greatest stress", "",
          key=drum.cylinder.hoop_stress(pressure) / Sphere(d, tc).hoop_stress(pressure))
