from dataclasses import replace

from bank.figures.springs import draw_leaf
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.springs import Leaf


@problem("Plates and deflection of a leaf spring", level=2, minutes=12)
@mirrors("spring-leaf-plates-and-deflection", kind="semi", L="1000 mm", b="50 mm", t="10 mm", E="210 GPa",
         sigma_a="100 MPa", W="2000 N")
def leaf_plates(p: Draft) -> None:
    quarter = p.pick("kind", ["semi", "quarter"]) == "quarter"
    L = p.given("L", "400..650 mm", step=25) if quarter else p.given("L", "700..1300 mm", step=50)
    E, sigma = p.given("E", STEEL.E), p.given("sigma_a", "250..500 MPa", step=25)
    b = p.given("b", "45..80 mm", step=5)
    t = p.given("t", "6..13 mm", step=1, above=7 * (L if quarter else L / 2) * sigma / E)
    W = p.rounded("W", Leaf(L, b, t, p.between(4, 11), E, quarter).load_for_stress(sigma), "kN", us="lbf")
    needed = Leaf.for_stress(L, b, t, E, W, sigma, quarter)
    p.require(0.1 < needed.plates % 1 < 0.9, "the plates are too near a whole number")
    spring = replace(needed, plates=needed.whole_plates)

    held = ("projects {L=} from its clamp and carries {W=} at its tip" if quarter else
            "spans {L=} between its eyes and takes {W=} from the axle at its centre")
    p.say(f"A trailer's {{kind}}-elliptic leaf spring {held}. It is cut from steel strip {{b=}} wide and {{t=}} thick, "
          "with {E=}, and its bending stress must not exceed {sigma_a=}.")
    p.say("Take the plates as graduated so that the stress is the same all along, and ignore friction between them. "
          "The number of plates in the figure is arbitrary.")
    p.show(draw_leaf(spring, W, plates=3))

    moment, other, arm = ("W L", "W L/4", "L") if quarter else ("W L/4", "W L/2", "(L/2)")
    p.step("M", moment, "The greatest moment is at the " + ("clamp" if quarter else "centre"), unit="N*m", us="lbf*in",
           slips={other: "This spring is a cantilever, not a simple span." if quarter else
                  "Each eye takes half of the load, at half of the span from the centre."})
    p.step("n_0", "6 M/(sigma_a b t^2)", "The plates slide, so each bends alone, and can resist $sigma_a b t^2/6$")
    p.step("n", "ceil(n_0)", "Round up to whole plates",
           slips={"floor(n_0)": "Rounding down leaves the plates overstressed."})
    p.ask("plates", "Least whole number of plates", "", key=spring.plates, tolerance="0")
    p.step("sigma", "6 M/(n b t^2)", "The stress with that many plates")
    p.ask("stress", "Bending stress with that number of plates", "MPa", key=spring.stress(W), sense="magnitude")
    p.step("R", "E t/(2 sigma)", "A uniform stress means a uniform change of curvature, $1/R$",
           slips={"E t/sigma": "A plate's surface is half of its thickness from its neutral axis."})
    p.step("delta", f"{arm}^2/(2 R)", "The offset of a shallow circular arc from its tangent",
           slips={f"{arm}^2/(3 R)": "That is for plates that all run the full length. Graduated ones bend further."})
    p.ask("deflection", "Deflection of that spring under the load", "mm", key=spring.deflection(W), sense="magnitude")
