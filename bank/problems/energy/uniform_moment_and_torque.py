from bank.figures.beams import draw_beam
from bank.figures.drawing import stacked
from bank.figures.shafts import draw_shaft
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Couple, Fixed
from bank.mechanics.shafts import Round, Segment, Shaft, Torque


@problem("Strain energy of uniform bending and of uniform torsion", level=1, minutes=8, fit_for_exams=False)
@mirrors("energy-uniform-moment-and-torque")
def uniform_moment_and_torque(p: Draft) -> None:
    M, T, L = p.symbol("M", "1..3 kN*m"), p.symbol("T", "1..3 kN*m"), p.symbol("L", "1..2 m")
    E, I = p.symbol("E", "180..210 GPa"), p.symbol("I", "1e6..2e6 mm^4")
    G, J = p.symbol("G", "70..82 GPa"), p.symbol("J", "2e6..4e6 mm^4")
    beam = Beam(L, E * I, [Fixed(0)], [Couple(M, at=L)])
    shaft = Shaft([Segment(L, (J / Round(1.0).J) ** 0.25, G)], [Torque(T, at=L)])

    p.say("A round rod of length {L} is clamped at one end. In one test a couple {M} at the free end bends it, and in "
          "another a torque {T} twists it. Each is applied slowly. The rod's rigidity is $E I$ in bending and $G J$ in "
          "torsion. Give the first answer in terms of {I}, and the second in terms of {J}.")
    p.show(stacked(draw_beam(beam).caption("Bending test"), draw_shaft(shaft).caption("Torsion test, drawn thicker")))

    p.note("A slice of length $Deltax$ turns through $M Deltax/(E I)$ as its moment grows from zero, so it stores half "
           "of {M} times that angle.")
    p.step("U_M", "integral(M^2/(2 E I), x, 0, L) = M^2 L/(2 E I)", "Every slice carries the same moment",
           slips={"M^2 L/(E I)": "The couple grows from zero, so its work is half of couple times rotation.",
                  "M^2 L/(6 E I)": "That is for a moment that falls to zero along the rod. Here it is uniform."})
    p.ask_formula("bending_energy", "Strain energy in the bending test", key=beam.solve().strain_energy,
                  using="M L E I")
    p.step("U_T", "integral(T^2/(2 G J), x, 0, L) = T^2 L/(2 G J)", "Likewise a slice twists by $T Deltax/(G J)$",
           slips={"T^2 L/(G J)": "The torque grows from zero, so its work is half of torque times twist."})
    p.ask_formula("torsion_energy", "Strain energy in the torsion test", key=shaft.solve().energy, using="T L G J")
