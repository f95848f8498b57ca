from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Fixed, Pin, PointLoad, Roller
from bank.problems.energy._work import deflection_by_work


@problem("Deflection under a single load, from the strain energy", level=1, minutes=10, fit_for_exams=False)
@mirrors("energy-cantilever-tip-load", place="tip")
@mirrors("energy-simply-supported-central-load", place="middle")
def beam_with_one_load(p: Draft) -> None:
    share = p.pick("place", {"tip": 1, "middle": 1 / 2, "third": 1 / 3})
    P, L = p.symbol("P", "5..20 kN"), p.symbol("L", "2..5 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    beam = Beam(L, E * I, [Fixed(0)] if share == 1 else [Pin(0), Roller(L)], [PointLoad(P, at=share * L)])
    solved = beam.solve()

    kind = "cantilever" if share == 1 else "simply supported beam"
    where = {1: "its free end", 1 / 2: "midspan", 1 / 3: "one third of the span from its left end"}[share]
    p.say(f"A load {{P}} is lowered gently on to a {kind}, at {where}. The beam has length {{L}} and flexural rigidity "
          "$E I$. Ignore its weight and the energy of shear, and find the deflection by equating work and energy.")
    p.show(draw_beam(beam))

    if share == 1:
        p.step("M(x)", "-P x", "Measure $x$ from the free end, so that no reaction is needed")
        energy, deflection = "integral(M(x)^2/(2 E I), x, 0, L) = P^2 L^3/(6 E I)", "P L^3/(3 E I)"
        why, slips = "Integrate along the beam", {"P^2 L^3/(2 E I)": "The moment is $P L$ only at the wall."}
    elif share == 1 / 2:
        p.step("M(x)", "P x/2", "Each reaction is $P/2$. This holds from a support as far as the load")
        energy, deflection = "2 integral(M(x)^2/(2 E I), x, 0, L/2) = P^2 L^3/(96 E I)", "P L^3/(48 E I)"
        why, slips = "The two halves store the same", {
            "P^2 L^3/(192 E I)": "That is the energy of half the span. Add the other half.",
            "P^2 L^3/(24 E I)": "$M = P x/2$ holds only as far as the load, not along the whole span."}
    else:
        p.step("M_1(x)", "2 P x/3", "The left reaction is $2 P/3$. From that support as far as the load")
        p.step("M_2(x)", "P x/3", "For the rest, measure $x$ back from the right support")
        energy = ("integral(M_1(x)^2/(2 E I), x, 0, L/3) + integral(M_2(x)^2/(2 E I), x, 0, 2 L/3) "
                  "= 2 P^2 L^3/(243 E I)")
        why, deflection = "Integrate each side of the load, and add", "4 P L^3/(243 E I)"
        slips = {"4 P^2 L^3/(729 E I)": "The two sides do not store the same. Integrate each over its own length."}
    p.illustrate(draw_diagram(solved, "M"), "Unit length of the beam stores $M^2/(2 E I)$.")
    p.step("U", energy, why, slips=slips | {deflection.replace("P", "P^2"): "The half in $M^2/(2 E I)$ is missing."})
    p.ask_formula("strain_energy", "Strain energy of bending", key=solved.strain_energy)
    deflection_by_work(p, "P", deflection)
    p.ask_formula("deflection", "Deflection under the load", key=solved.deflection(share * L), sense="downward")
