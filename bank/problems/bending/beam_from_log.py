from bank.figures.drawing import DOWN, RIGHT, Drawing
from bank.figures.labels import Measure
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import allowable_moment, strongest_from_log


@problem("Strongest beam that a log can give", level=2, minutes=10)
@mirrors("bending-strongest-beam-from-log", D="200 mm")
def beam_from_log(p: Draft) -> None:
    D = p.given("D", "200..600 mm", step=10, us="8..24 in by 0.5")
    sigma = p.given("sigma", "7..14 MPa", step=0.5, us="1000..2000 psi by 100")
    section = strongest_from_log(D)
    x, y = section.width / 2, section.depth / 2
    figure = Drawing(("A rectangle of width b and depth d, with its corners on a circle of diameter ",
                      Measure(D, "mm"), "."), size=(180, 180)).circle((0, 0), D / 2, fill="none")
    figure.rectangle((-x, -y), (x, y)).aligned((-x, -y), (x, y), Measure(D, "mm"))

    p.say("A sawmill is to cut one rectangular beam from a log of diameter {D=}, so that it carries as large a "
          "bending moment as possible. The timber's allowable bending stress is {sigma=}.")
    p.show(figure.dimension((-x, -y), (x, -y), "$b$", DOWN).dimension((x, -y), (x, y), "$d$", RIGHT))

    p.note("Strength goes with the section modulus $Z = b d^2/6$. The corners lie on the circle, so $d^2 = D^2 - b^2$ "
           "and $Z = b (D^2 - b^2)/6$.")
    p.step("b", "D/sqrt(3)", "The modulus is greatest where $deriv(Z, b) = (D^2 - 3 b^2)/6 = 0$",
           slips={"D/sqrt(2)": "A square has the greatest area, but not the greatest section modulus.",
                  "D/2": "That gives the stiffest beam, with the greatest $I$. Strength depends on $Z$."})
    p.ask("width", "Width of the beam", "mm", key=section.width)
    p.step("d", "sqrt(D^2 - b^2)", "The diagonal is a diameter")
    p.ask("depth", "Depth of the beam", "mm", key=section.depth)
    p.step("M", "sigma b d^2/6", "The moment that brings the outer fibres to the allowable stress",
           slips={"sigma d b^2/6": "Width and depth are swapped. The depth is the one that is squared."})
    p.ask("moment", "Greatest allowable bending moment", "kN*m", key=allowable_moment(section, sigma),
          sense="magnitude")
