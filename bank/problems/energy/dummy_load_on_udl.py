from dataclasses import replace

from bank.figures.beams import draw_beam
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Fixed, Pin, PointLoad, Roller


@problem("Uniformly loaded beam, by a dummy load", level=2, minutes=15, fit_for_exams=False)
@mirrors("energy-simply-supported-udl", kind="simply supported beam")
def dummy_load_on_udl(p: Draft) -> None:
    simple = p.pick("kind", {"simply supported beam": True, "cantilever": False})
    w, L = p.symbol("w", "4..20 kN/m"), p.symbol("L", "2..5 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    beam = Beam(L, E * I, [Pin(0), Roller(L)] if simple else [Fixed(0)], [Distributed(w, start=0, end=L)])
    solved, place = beam.solve(), "midspan" if simple else "tip"
    dummy = PointLoad(w * L / 4, at=L / 2 if simple else L)

    p.say("A {kind}, of length {L} and flexural rigidity $E I$, bears a floor that weighs {w} per unit length. Count "
          f"only the energy of bending, and use Castigliano's theorem for the {place} deflection.")
    p.show(draw_beam(beam))

    divisor = 240 if simple else 40
    p.step("M(x)", "w x (L - x)/2" if simple else "-w x^2/2",
           "Each reaction is $w L/2$. At $x$ from a support" if simple else "Measure $x$ from the free end")
    p.step("U", f"integral(M(x)^2/(2 E I), x, 0, L) = w^2 L^5/({divisor} E I)", "Square the moment, and integrate",
           slips={f"w^2 L^5/({divisor // 2} E I)": "The half in $M^2/(2 E I)$ is missing.",
                  f"w^2 L^5/({128 if simple else 8} E I)": "That takes the greatest moment to act all along the beam."})
    p.ask_formula("strain_energy", "Strain energy of bending", key=solved.strain_energy)

    p.illustrate(draw_beam(replace(beam, loads=[*beam.loads, dummy]), labels={dummy: "$Q$"}),
                 "No point load acts where the deflection is wanted, so add a dummy load $Q$ there. The deflection is "
                 "$partial(U, Q)$, with $Q$ then put to zero.")
    slips = {"2 U/(w L)": "Work and energy give only the mean deflection under a spread load. Use a dummy load."}
    if simple:
        p.step("m(x)", "x/2", "As far as midspan $Q$ adds $Q x/2$ to the moment, so $partial(M, Q)$ is")
        p.step("delta", "2 integral(M(x) m(x)/(E I), x, 0, L/2) = 5 w L^4/(384 E I)",
               "Differentiate under the integral. The two halves give the same",
               slips=slips | {"5 w L^4/(768 E I)": "That is the integral over half the span. Add the other half."})
    else:
        p.step("m(x)", "-x", "$Q$ adds $-Q x$ to the moment, so $partial(M, Q)$ is")
        p.step("delta", "integral(M(x) m(x)/(E I), x, 0, L) = w L^4/(8 E I)", "Differentiate under the integral",
               slips=slips | {"w L^4/(16 E I)": "Differentiating $M^2$ gives a 2, which cancels the half."})
    p.ask_formula(f"{place}_deflection", f"Deflection at the {'middle' if simple else 'free end'}",
                  key=solved.deflection(dummy.at), sense="downward")
