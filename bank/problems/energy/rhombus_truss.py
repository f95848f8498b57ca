import math
from dataclasses import replace

from bank.figures.drawing import DOWN
from bank.figures.labels import Measure
from bank.figures.trusses import draw_truss
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.trusses import Load, Member, Pin, Roller, Truss
from bank.problems.energy._work import deflection_by_work


@problem("Deflection of a five-bar hanger", level=2, minutes=15)
@mirrors("energy-square-truss-deflection", L="0.5 m", theta="45 deg", A="500 mm^2", E="200 GPa", P="10 kN")
def rhombus_truss(p: Draft) -> None:
    L, theta = p.given("L", "0.4..1.2 m", step=0.1, us="1.5..4 ft by 0.25"), p.given("theta", "30..55 deg", step=5)
    A, E = p.given("A", "400..900 mm^2", step=50, us="0.6..1.4 in^2 by 0.1"), p.given("E", STEEL.E)
    P = p.given("P", "8..40 kN", step=1)
    x, y = L * math.sin(theta), L * math.cos(theta)
    members = [Member(start, end, A, E) for start, end in ("AB", "AC", "BD", "CD", "BC")]
    truss = Truss({"A": (0, y), "B": (-x, 0), "C": (x, 0), "D": (0, -y)}, members, [Pin("A")], [Load("D", fy=-P)])
    solved = replace(truss, supports=[Pin("A"), Roller("D", math.pi / 2)]).solve()

    p.say("A lifting frame hangs from a pin at A, and carries {P=} at D. Its four sides are each {L=} long and lie at "
          "{theta=} to the vertical, and a level spreader BC holds them apart. All five members are pin-jointed steel "
          "tubes, with area {A=} and {E=}. Ignore their weight. None of them buckles.")
    figure = draw_truss(truss, labels={("A", "C"): Measure(L, "m")}, dimensions=False)
    p.show(figure.guide((0, y), (0, 0.25 * y)).angle((0, y), DOWN, DOWN + theta, Measure(theta, "deg"), radius=44))

    p.step("F_s", "P/(2 cos(theta))", "Resolve vertically at D. By symmetry all four sides carry the same",
           slips={"P/(2 sin(theta))": "Sine and cosine are swapped: the angle is measured from the vertical.",
                  "P/cos(theta)": "Two sides share the load at D."})
    p.ask("side_force", "Force in each side", "kN", key=solved.force("A", "B"), sense="tension")
    p.step("F_BC", "-2 F_s sin(theta)", "Resolve horizontally at B, where two sides pull inward",
           slips={"-F_s sin(theta)": "Two sides meet at B, and the spreader resists both."})
    p.ask("diagonal_force", "Force in the spreader BC", "kN", key=solved.force("B", "C"), sense="tension")
    p.illustrate(draw_truss(truss, solved), "The sides are ties, and the spreader is a strut.")
    p.step("L_BC", "2 L sin(theta)", "The spreader's length", slips={"L": "The spreader is not as long as a side."})
    p.step("U", "(4 F_s^2 L + F_BC^2 L_BC)/(2 A E)", "Add $F^2 L/(2 A E)$ for all five members",
           slips={"(4 F_s^2 L - F_BC^2 L_BC)/(2 A E)": "A strut stores positive energy too: its force is squared.",
                  "(4 F_s^2 L + F_BC^2 L_BC)/(A E)": "The half in $F^2 L/(2 A E)$ is missing."})
    p.ask("strain_energy", "Strain energy of the frame", "J", key=solved.energy)
    deflection_by_work(p, "P")
    p.ask("deflection", "Deflection of D", "mm", key=-solved.displacement("D").y, sense="downward")
