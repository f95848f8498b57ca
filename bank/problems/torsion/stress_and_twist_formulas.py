from bank.figures.shafts import draw_shaft
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Segment, Shaft, Torque
from bank.problems.torsion._working import BENDING_I, WHOLE_DIAMETER


@problem("Stress, twist and stiffness of a round shaft", level=1, minutes=8, fit_for_exams=False)
@mirrors("torsion-solid-shaft-formulas", kind="solid")
def stress_and_twist_formulas(p: Draft) -> None:
    hollow = p.pick("kind", ["solid", "hollow"]) == "hollow"
    T, L, G = p.symbol("T", "1..3 kN*m"), p.symbol("L", "1..2 m"), p.symbol("G", "40..80 GPa")
    D = p.symbol("D", "70..90 mm")
    d = p.symbol("d", "40..60 mm") if hollow else 0.0
    shaft = Shaft([Segment(L, D, G, bore=d)], [Torque(T, at=L)])
    solved = shaft.solve()

    size = "an outside diameter {D} and a bore {d}" if hollow else "a diameter {D}"
    p.say(f"A {{kind}} torsion bar has {size}, a length {{L}} and a shear modulus {{G}}. It is clamped at A and "
          "twisted by a torque {T} at B. Start from the torsion formula, $T/J = tau/r = G theta/L$.")
    p.show(draw_shaft(shaft, {"A": 0, "B": L}))

    fourth = "(D^4 - d^4)" if hollow else "D^4"
    p.step("J", f"pi {fourth}/32", "The polar second moment of area", slips={f"pi {fourth}/64": BENDING_I})
    p.step("tau", "T D/(2 J) = " + (f"16 T D/(pi {fourth})" if hollow else "16 T/(pi D^3)"),
           "The stress grows with the radius, so it is greatest at $r = D/2$", slips={"T D/J": WHOLE_DIAMETER})
    p.ask_formula("max_stress", "Greatest shear stress", key=solved.max_stress, sense="magnitude")
    p.step("theta", f"T L/(G J) = 32 T L/(pi G {fourth})", "Every section carries the same torque")
    p.ask_formula("twist", "Angle of twist of B, in radians", key=solved.twist(L), sense="magnitude")
    p.step("k", f"T/theta = pi G {fourth}/(32 L)", "The stiffness is the torque that would give a twist of one radian")
    p.ask_formula("stiffness", "Torsional stiffness, as torque per radian", key=shaft.stiffness)
