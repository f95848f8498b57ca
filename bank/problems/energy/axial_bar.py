from bank.figures.bars import draw_bar
from bank.figures.plots import Scale, draw_plot
from bank.kit import Draft, mirrors, problem
from bank.mechanics.bars import Bar, Force, SteppedBar


@problem("Strain energy of a bar under axial load", level=1, minutes=6, fit_for_exams=False)
@mirrors("energy-axial-bar", action="pull")
def axial_bar(p: Draft) -> None:
    sign = p.pick("action", {"pull": 1, "push": -1})
    P, L = p.symbol("P", "20..60 kN"), p.symbol("L", "0.5..1.5 m")
    A, E = p.symbol("A", "600..1500 mm^2"), p.symbol("E", "70..210 GPa")
    p.tied("sigma", "P/A")
    bar = SteppedBar([Bar(L, A, E)], [Force(sign * P, at=L)])
    solved = bar.solve()

    p.say("An axial {action} on a straight bar grows slowly from zero to {P}, which brings the stress to a size "
          "$sigma = P/A$. The bar has length {L}, cross-sectional area {A} and Young's modulus {E}. It stays straight "
          "and elastic.")
    p.show(draw_bar(bar, notes=["$A$, $E$"]))

    p.step("delta", "P L/(A E)", "By Hooke's law the length changes in proportion to the load")
    p.ask_formula("length_change", "Change of length", key=abs(solved.extension), sense="magnitude")
    end = (abs(solved.extension), P)
    p.illustrate(draw_plot(Scale("movement", "mm"), Scale("load", "kN"), {"": [(0, 0), end]}, [end], shaded=True),
                 "The work done is the area under the line of load against movement.")
    p.step("U", "P delta/2 = P^2 L/(2 A E)", "That area is a triangle, and all of the work is stored",
           slips={"P delta": "The load grows from zero, so its mean value during the movement is only half of $P$."})
    p.ask_formula("strain_energy", "Strain energy", key=solved.energy)
    p.step("u", "U/(A L) = sigma^2/(2 E)", "The stress is uniform, so divide by the volume",
           slips={"sigma^2/E": "The area under the line of stress against strain is a triangle, not a rectangle."})
    p.ask_formula("energy_density", "Strain energy per unit volume, in terms of $sigma$ and $E$",
                  key=solved.energy / (A * L), using="sigma E")
