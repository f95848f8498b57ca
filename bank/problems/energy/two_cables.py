import math

from bank.figures.drawing import LEFT, UP
from bank.figures.labels import Measure
from bank.figures.trusses import draw_truss
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.trusses import Load, Member, Pin, Truss
from bank.problems.energy._work import deflection_by_work


@problem("Sag of a load hung from two cables", level=2, minutes=15)
@mirrors("energy-two-cable-deflection", s="5 m", alpha="60 deg", beta="30 deg", A="200 mm^2", E="200 GPa", W="1000 kN")
def two_cables(p: Draft) -> None:
    s = p.given("s", "3..8 m", step=0.5)
    alpha = p.given("alpha", "40..65 deg", step=5)
    beta = p.given("beta", "25..50 deg", step=5, below=alpha)
    A, E = p.given("A", "100..400 mm^2", step=25, us="0.15..0.6 in^2 by 0.05"), p.given("E", STEEL.E)
    W = p.given("W", "8..80 kN", step=2, above=60e6 * A, below=0.8 * STEEL.limit * A)
    x = s * math.tan(beta) / (math.tan(alpha) + math.tan(beta))
    truss = Truss({"A": (0, 0), "B": (s, 0), "C": (x, -x * math.tan(alpha))},
                  [Member("A", "C", A, E), Member("B", "C", A, E)], [Pin("A"), Pin("B")], [Load("C", fy=-W)])
    solved = truss.solve()

    p.say("A machine of weight {W=} is slung at C from two steel cables. They run to roof anchors A and B, which are "
          "at one level and {s=} apart. AC slopes at {alpha=} to the horizontal, and BC at {beta=}. Each cable has "
          "area {A=} and {E=}. The cables stay elastic, and the angles change too little to matter.")
    figure = draw_truss(truss, dimensions=False).guide((0, 0), (s, 0)).dimension((0, 0), (s, 0), Measure(s, "m"), UP)
    p.show(figure.angle((0, 0), -alpha, 0, Measure(alpha, "deg"), radius=40)
           .angle((s, 0), LEFT, LEFT + beta, Measure(beta, "deg"), radius=48))

    p.note("At C the horizontal pulls balance, $F_AC cos(alpha) = F_BC cos(beta)$, and the vertical ones carry the "
           "weight, $F_AC sin(alpha) + F_BC sin(beta) = W$.")
    p.step("F_AC", "W cos(beta)/sin(alpha + beta)", "Eliminate $F_BC$",
           slips={"W cos(alpha)/sin(alpha + beta)": "That is the other cable's tension. The steeper one takes more.",
                  "W/(2 sin(alpha))": "The cables slope differently, so they do not share the weight equally."})
    p.ask("force_AC", "Force in AC", "kN", key=solved.force("A", "C"), sense="tension")
    p.step("F_BC", "F_AC cos(alpha)/cos(beta)", "From the horizontal balance")
    p.ask("force_BC", "Force in BC", "kN", key=solved.force("B", "C"), sense="tension")
    p.step("L_AC", "s sin(beta)/sin(alpha + beta)", "The sine rule gives the lengths")
    p.step("L_BC", "s sin(alpha)/sin(alpha + beta)", "Each lies opposite the other cable's angle")
    p.step("U", "(F_AC^2 L_AC + F_BC^2 L_BC)/(2 A E)", "Add $F^2 L/(2 A E)$ for the two cables",
           slips={"(F_AC^2 L_BC + F_BC^2 L_AC)/(2 A E)": "The lengths are swapped. The steeper cable is the shorter.",
                  "(F_AC^2 L_AC + F_BC^2 L_BC)/(A E)": "The half in $F^2 L/(2 A E)$ is missing."})
    p.ask("strain_energy", "Strain energy of the two cables", "J", key=solved.energy)
    deflection_by_work(p, "W")
    p.ask("deflection", "Vertical movement of C", "mm", key=-solved.displacement("C").y, sense="downward")
