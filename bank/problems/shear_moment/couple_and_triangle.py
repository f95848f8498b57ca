from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, problem
from bank.mechanics.beams import Beam, Couple, Distributed, Pin, Roller


@problem("Simple span with a triangular load and a couple", level=3, minutes=22)
def couple_and_triangle(p: Draft) -> None:
    sign = p.pick("turning", {"a clockwise": 1, "an anticlockwise": -1})
    L = p.given("L", "6..10 m", step=0.5)
    a = p.given("a", "3..6 m", step=0.5, above=0.44 * L, below=0.63 * L)
    b = p.given("b", "1..3 m", step=0.5, above=0.14 * L, below=0.83 * L - a)
    w = p.given("w", "6..36 kN/m", step=1, us="0.4..2.5 kip/ft by 0.1")
    M_0 = p.rounded("M_0", p.between(0.04, 0.09) * w * a * L, "kN*m")
    solved = Beam(L, 1.0, [Pin(0), Roller(L)], [Distributed(0, 0, a, w), Couple(sign * M_0, at=L - b)]).solve()
    stations = {"A": 0, "C": a, "D": L - b, "B": L}

    p.say("The simply supported beam AB spans {L=}. Heaped gravel gives a load that rises linearly from nothing at A "
          "to {w=} at C, {a=} from A. A bracket at D, {b=} from B, applies {turning} couple {M_0=}. "
          "Ignore the beam's own weight.")
    p.show(draw_beam(solved.beam, stations))

    plus, minus = ("+", "-")[::sign]
    p.step("W", "w a/2", "The resultant of the load is the area of its triangle",
           slips={"w a": "A triangular load totals half its peak intensity times its length."})
    p.step("xbar", "2 a/3", "It acts at the triangle's centroid, this far from A",
           slips={"a/3": "The centroid of a triangle is nearer to its tall end."})
    p.step("R_B", f"(W xbar {plus} M_0)/L", "Take moments about A. A couple needs no arm",
           slips={f"(W xbar {minus} M_0)/L": "The couple is taken the wrong way round.",
                  "W xbar/L": "A couple adds no force, but it does enter the balance of moments."})
    p.ask("reaction_B", "Reaction at B", "kN", key=solved.reactions[1], sense="upward")
    p.step("R_A", "W - R_B", "Resolve vertically")
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")

    p.step("x_0", "sqrt(2 a R_A/w)", "At $x$ the intensity is $w x/a$, so the shear is $R_A - w x^2/(2 a)$",
           slips={"R_A/w": "The load is not uniform, so the shear does not fall at a steady rate."})
    p.ask("zero_shear_position", "Distance from A at which the shear force is zero", "m", key=solved.zero_shear[0])
    p.step("M_peak", "R_A x_0 - w x_0^3/(6 a)", "The load left of that section is a triangle, with the arm $x_0/3$")
    p.ask("peak_moment", "Bending moment there", "kN*m", key=solved.moment(solved.zero_shear[0]), sense="sagging")
    p.step("M_C", "R_A a - W a/3", "At C the whole load lies to the left")
    p.step("M_right", "R_B b", "To the right of D only $R_B$ acts")
    p.ask("moment_right_of_D", "Bending moment just right of D", "kN*m", key=solved.moment(L - b), sense="sagging")
    p.step("M_left", f"M_right {minus} M_0", "Going to the right, the moment jumps up at a clockwise couple and down "
           "at an anticlockwise one", slips={f"M_right {plus} M_0": "The jump at the couple is the wrong way."})
    p.ask("moment_left_of_D", "Bending moment just left of D", "kN*m", key=solved.moment.left(L - b), sense="sagging")

    p.ask_diagrams(solved, stations, reactions=["R_A", "R_B"])
    p.illustrate(draw_diagrams(solved, names=stations), "On AC the shear is parabolic and the moment cubic.")
