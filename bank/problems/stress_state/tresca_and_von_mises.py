import math

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN_RIGHT, UP_LEFT
from bank.figures.labels import Measure
from bank.figures.mohr import draw_element
from bank.figures.pens import DEFLECTED, LOAD, THIN
from bank.kit import Draft, problem
from bank.mechanics.stress import Criterion, PlaneStress
from bank.problems.stress_state._stresses import PLANE_STRESS, ask_principal_stresses, find_circle, given_plane_stress


def draw_yield_curves(stress: PlaneStress, strength: float) -> Drawing:
    alt = ("Tresca's hexagon lies within von Mises' ellipse. Inside both is the point with principal stresses ",
           Measure(stress.s1, "MPa"), " and ", Measure(stress.s2, "MPa"), ".")
    angles = (math.tau * step / 48 for step in range(49))
    ellipse = [(math.cos(a) + math.sin(a) / 3**0.5, math.cos(a) - math.sin(a) / 3**0.5) for a in angles]
    drawing = Drawing(alt, size=(230, 230)).polygon([(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)])
    drawing.vector((-1.3, 0), (1.4, 0), "$sigma_1$", pen=THIN).vector((0, -1.3), (0, 1.4), "$sigma_2$", pen=THIN)
    drawing.line(*ellipse, pen=DEFLECTED).label(ellipse[36], "von Mises", UP_LEFT, pen=DEFLECTED)
    drawing.label((-0.5, 0.5), "Tresca", DOWN_RIGHT, gap=14).label((1, 0), "$sigma_0$", DOWN_RIGHT)
    return drawing.label((0, 1), "$sigma_0$", UP_LEFT).point((stress.s1 / strength, stress.s2 / strength), pen=LOAD)


@problem("Factor of safety by Tresca and by von Mises", level=2, minutes=15)
def tresca_and_von_mises(p: Draft) -> None:
    stress = given_plane_stress(p)
    strength = p.given("sigma_0", "235, 250, 275, 300, 355, 420 MPa", us="36, 42, 46, 50, 60 ksi",
                       above=1.2 * stress.tensor.tresca)
    p.require(strength < 5 * stress.tensor.tresca, "the part is not idle")

    p.say("The most highly stressed point of a steel bracket is on a free surface, where " + PLANE_STRESS)
    p.say("In a tension test the steel yields at {sigma_0=}. The stresses all grow in proportion to the load.")
    p.show(draw_element(stress))

    find_circle(p)
    ask_principal_stresses(p, stress)
    p.step("sigma_T", "max(sigma_1 - sigma_2, abs(sigma_1), abs(sigma_2))",
           "Tresca takes the greatest difference of two principal stresses, and the third of them is zero",
           slips={"sigma_1 - sigma_2": "When these two have one sign, the greatest shear is out of the plane.",
                  "max(abs(sigma_1), abs(sigma_2))": "That is Rankine's criterion, which suits brittle materials."})
    p.step("n_T", "sigma_0/sigma_T", "Compare it with the tension test",
           slips={"2 sigma_0/sigma_T": "Compare shear with shear: at yield in tension it is half of $sigma_0$."})
    p.ask("tresca_factor", "Factor of safety against yield by Tresca's criterion", "",
          key=stress.tensor.safety_factor(strength, Criterion.TRESCA))
    p.step("sigma_M", "sqrt(sigma_1^2 - sigma_1 sigma_2 + sigma_2^2)",
           "Von Mises takes the simple tension that has the same energy of distortion",
           slips={"sqrt(sigma_1^2 + sigma_1 sigma_2 + sigma_2^2)": "Check the sign of the product $sigma_1 sigma_2$.",
                  "sqrt(sigma_1^2 + sigma_2^2)": "The product $sigma_1 sigma_2$ is missing."})
    p.step("n_M", "sigma_0/sigma_M", "Compare that with the tension test")
    p.ask("von_mises_factor", "Factor of safety against yield by von Mises' criterion", "",
          key=stress.tensor.safety_factor(strength, Criterion.VON_MISES))
    p.illustrate(draw_yield_curves(stress, strength), "More load moves the dot straight out from the origin. It never "
                 "meets the ellipse before the hexagon, so Tresca's is the safer estimate.")
