from fractions import Fraction

from bank.figures.shafts import draw_shaft
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Round, Segment, Shaft, Torque
from bank.problems.energy._work import multiple


@problem("Twist of a stepped shaft, from its strain energy", level=2, minutes=10, fit_for_exams=False)
@mirrors("energy-stepped-shaft-twist", wider="twice", portion="half")
def stepped_shaft(p: Draft) -> None:
    n = p.pick("wider", {"twice": Fraction(2), "one and a half times": Fraction(3, 2)})
    share = p.pick("portion", {"half": Fraction(1, 2), "one third": Fraction(1, 3), "two thirds": Fraction(2, 3)})
    T, L = p.symbol("T", "0.5..2 kN*m"), p.symbol("L", "1..3 m")
    G, J = p.symbol("G", "26..80 GPa"), p.symbol("J", "1e6..3e6 mm^4")
    d = p.unknown("d", (J / Round(1.0).J) ** 0.25, "mm")
    shaft = Shaft([Segment(L * float(share), d * float(n), G), Segment(L * float(1 - share), d, G)], [Torque(T, at=L)])
    solved = shaft.solve()

    p.say("A solid spindle AC, of length {L} and shear modulus {G}, is clamped at A and turned by a torque {T} at C. "
          "The part AB takes up {portion} of the length, and its diameter is {wider} that of BC. Answer in terms of "
          "{J}, the polar second moment of area of BC.")
    p.show(draw_shaft(shaft, {"A": 0, "B": L * float(share), "C": L}))

    twist = share / n**4 + 1 - share
    p.step("J_AB", f"({n})^4 J", "A polar second moment grows as the fourth power of the diameter",
           slips={f"({n})^2 J": "The area grows as the square of the diameter, but $J$ as its fourth power.",
                  f"({n}) J": "$J$ grows as the fourth power of the diameter, not in proportion to it."})
    p.step("U_AB", f"T^2 ({multiple(share, 'L')})/(2 G J_AB) = {multiple(share / n**4 / 2, 'T^2 L', 'G J')}",
           "Both parts carry the whole torque. The thick one stores")
    p.step("U_BC", f"T^2 ({multiple(1 - share, 'L')})/(2 G J) = {multiple((1 - share) / 2, 'T^2 L', 'G J')}",
           "And the thin one")
    p.step("U", f"U_AB + U_BC = {multiple(twist / 2, 'T^2 L', 'G J')}", "Add the two")
    p.ask_formula("strain_energy", "Strain energy of the spindle", key=solved.energy)
    p.step("theta", f"2 U/T = {multiple(twist, 'T L', 'G J')}", "The work of the torque, $T theta/2$, is all stored",
           slips={"U/T": "A torque that grows from zero does only half of torque times twist in work."})
    p.ask_formula("twist", "Angle of twist at C, in radians", key=solved.twist(L), sense="magnitude")
