from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Pin, PointLoad, Roller
from bank.problems.deflection._rigidity import with_section


@problem("Two equal loads on a simple span, by moment-area", level=2, minutes=18)
@mirrors("deflection-moment-area-symmetric-loads", L="9 m", a="3 m", P="100 kN", E="205 GPa", I="2e9 mm^4")
def moment_area_symmetric(p: Draft) -> None:
    L = p.given("L", "5..12 m", step=0.5)
    a = p.given("a", "1..4 m", step=0.25, above=0.19 * L, below=0.36 * L)
    P = p.given("P", "20..150 kN", step=5)
    solved = with_section(p, Beam(L, 1.0, [Pin(0), Roller(L)], [PointLoad(P, at=a), PointLoad(P, at=L - a)]))

    p.say("A steel transfer beam AB is simply supported over {L=}. Two posts each load it with {P=}, at {a=} from "
          "either end. Take {E=} and {I=}, ignore its own weight, and use the moment-area theorems.")
    p.show(draw_beam(solved.beam, {"A": 0, "C": a, "D": L / 2, "B": L}))

    p.step("M_C", "P a", "Each reaction is $P$, so between the loads the moment is constant")
    diagram = draw_diagram(solved, "M/EI").guide((L / 2, 0), (L / 2, 0, 0, 84))
    p.illustrate(diagram.label((0.7 * a, 0, 0, 24), "$A_1$", None).label(((a + L / 2) / 2, 0, 0, 24), "$A_2$", None),
                 "By symmetry the tangent at midspan, D, is level. Work from it, with the left half of the diagram.")
    p.step("A_1", "M_C/EI a/2", "The triangle on AC", unit="rad",
           slips={"M_C/EI a": "From A to C the diagram is a triangle, not a rectangle."})
    p.step("A_2", "M_C/EI (L/2 - a)", "The rectangle on CD", unit="rad")
    p.step("theta_A", "A_1 + A_2", "First theorem: the slope at A is the area between A and D", unit="rad",
           slips={"2 (A_1 + A_2)": "The whole area is the angle between the two ends. Stop at midspan."})
    p.ask("end_slope", "Slope at each end", "rad", key=solved.slope(0), sense="magnitude")
    p.step("delta_D", "A_1 (2 a/3) + A_2 (a + L/2)/2",
           "Second theorem: A lies above the tangent at D by the moment of those areas about A", unit="mm",
           slips={"A_1 (L/2 - 2 a/3) + A_2 (L/2 - a)/2": "Take the moments of the areas about A, not about midspan."})
    p.ask("midspan_deflection", "Deflection at midspan", "mm", key=solved.deflection(L / 2), sense="downward")
    p.step("t_CD", "A_2 (L/2 - a)/2", "C lies above that tangent by the moment of the rectangle about C", unit="mm")
    p.step("delta_C", "delta_D - t_CD", "So C has fallen by that much less than D", unit="mm",
           slips={"t_CD": "That is the height of C above the tangent at midspan, not its fall from the supports.",
                  "theta_A a": "That follows the tangent at A. The beam curves up from it."})
    p.ask("deflection_under_load", "Deflection under each load", "mm", key=solved.deflection(a), sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "Between the loads the beam bends to a circular arc.")
