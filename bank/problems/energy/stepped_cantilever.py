from fractions import Fraction

from bank.figures.beams import draw_beam
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Fixed, PointLoad, Segment
from bank.mechanics.sections import circle, rectangle
from bank.problems.energy._work import deflection_by_work, multiple


@problem("Stepped cantilever, from its strain energy", level=2, minutes=15, fit_for_exams=False)
@mirrors("energy-stepped-cantilever", shape="round", portion="half")
def stepped_cantilever(p: Draft) -> None:
    is_round = p.pick("shape", ["round", "rectangular"]) == "round"
    outer = p.pick("portion", {"half": Fraction(1, 2), "third": Fraction(1, 3)})
    W, L = p.symbol("W", "1..5 kN"), p.symbol("L", "1..2 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e6..8e6 mm^4")
    thick, thin = (circle(size) if is_round else rectangle(1, size) for size in (2, 1))
    step = L * float(1 - outer)
    beam = Beam(L, E * I, [Fixed(0)], [PointLoad(W, at=L)], segments=[Segment(0, step, E * I * thick.Ixx / thin.Ixx)])
    solved = beam.solve()

    size, power = ("diameter", 4) if is_round else ("depth", 3)
    p.say("A solid {shape} bar AC, of length {L} and Young's modulus {E}, juts from a wall at A and holds a load {W} "
          "at C. Its outer {portion}, BC, has a second moment of area {I}. The rest, AB, has twice the "
          f"{size}{'' if is_round else ' and the same width'}. Ignore the bar's weight and the energy of shear.")
    p.show(draw_beam(beam, {"A": 0, "B": step, "C": L}, rigidities=[f"{size} $2 d$", f"{size} $d$"]))

    to_B, tip, root = multiple(outer, "L"), outer**3 / 6, (1 - outer**3) / 6 / 2**power
    p.step("I_AB", f"2^{power} I", f"$I$ grows as the {'fourth power' if is_round else 'cube'} of the {size}",
           slips={f"{k} I": f"Doubling the {size} raises $I$ by more than that: look at its power." for k in (2, 4)})
    p.step("M(x)", "-W x", "Measure $x$ from C. The step does not alter the moment")
    p.step("U_BC", f"integral(M(x)^2/(2 E I), x, 0, {to_B}) = {multiple(tip, 'W^2 L^3', 'E I')}", "The thin part")
    p.step("U_AB", f"W^2 (L^3 - ({to_B})^3)/(6 E I_AB)",
           f"For the thick part $x$ is still measured from C, so evaluate $integral(M^2/(2 E I_AB), x, {to_B}, L)$",
           slips={f"W^2 (L - {to_B})^3/(6 E I_AB)": "The moment in AB does not start from zero at B."})
    p.step("U", f"U_BC + U_AB = {multiple(tip + root, 'W^2 L^3', 'E I')}", "Add the two")
    p.ask_formula("strain_energy", "Strain energy of bending", key=solved.strain_energy)
    deflection_by_work(p, "W", multiple(2 * (tip + root), "W L^3", "E I"))
    p.ask_formula("deflection", "Deflection at C", key=solved.deflection(L), sense="downward")
