from bank.figures.geometry import UP_LEFT
from bank.figures.pens import RESULT_THIN
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import circle, tube


@problem("Second moments of a round section, from first principles", level=1, minutes=8, fit_for_exams=False)
@mirrors("section-circle-properties", bar="solid")
def circle_by_integration(p: Draft) -> None:
    hollow = p.pick("bar", ["solid", "hollow"]) == "hollow"
    D = p.symbol("D", "100..120 mm")
    d = p.symbol("d", "55..75 mm") if hollow else 0.0
    section = tube(D, d) if hollow else circle(D)
    inner, fourth = ("d/2", "(D^4 - d^4)") if hollow else ("0", "D^4")

    p.say(("A tube has an outside diameter {D} and a bore {d}." if hollow else "A round bar has a diameter {D}.")
          + " Derive the properties of its section by summing thin concentric rings.")
    p.show(draw_section(section, axes=True))

    centre, r = (D / 2, D / 2), (0.3 * d + 0.7 * D) / 2
    ring = draw_section(section, dimensions=False, centroid=True).radial(centre, r, "$r$", UP_LEFT)
    ring.circle(centre, 1.03 * r, bore=0.97 * r, fill="shade", pen=RESULT_THIN)
    p.illustrate(ring, "All of a thin ring lies at one radius $r$, and its length is $2 pi r$.")
    p.step("J", f"integral(2 pi r^3, r, {inner}, D/2) = pi {fourth}/32", "Sum each ring's area times $r^2$",
           slips={f"pi {fourth}/2": "A diameter has been used as a radius. The outer limit is $D/2$.",
                  f"pi {fourth}/64": "That is the second moment about a diameter, not about the centre."})
    p.ask_formula("J", "Polar second moment of area", key=section.J)
    p.step("I", f"J/2 = pi {fourth}/64", "$J = I_xx + I_yy$, and by symmetry those two are equal",
           slips={"J": "That is the polar moment. It is the sum of the second moments about two diameters."})
    p.ask_formula("I", "Second moment of area about a diameter", key=section.Ixx)
    subtracted = {"pi (D^3 - d^3)/32": "Section moduli cannot be subtracted. Subtract second moments, then divide."}
    p.step("Z", "I/(D/2) = " + ("pi (D^4 - d^4)/(32 D)" if hollow else "pi D^3/32"), "Divide by the outer radius",
           slips={"I/D": "The outer fibre is one radius from the axis.", **(subtracted if hollow else {})})
    p.ask_formula("Z", "Elastic section modulus for bending", key=section.Zxx)
