from bank.figures.springs import draw_helical
from bank.kit import Draft, mirrors, problem
from bank.mechanics.springs import Helical
from bank.problems.springs._coils import LEVER_ARM, TORSION_ONLY


@problem("Close-coiled spring from first principles", level=2, minutes=12, fit_for_exams=False)
@mirrors("spring-close-coiled-formulas", size="radius")
def close_coiled_formulas(p: Draft) -> None:
    by_radius = p.pick("size", ["radius", "diameter"]) == "radius"
    W, d, n = p.symbol("W", "100..400 N"), p.symbol("d", "8..12 mm"), p.symbol("n", "8..16")
    D = 2 * p.symbol("R", "40..55 mm") if by_radius else p.symbol("D", "80..110 mm")
    spring = Helical(d, D, n, p.symbol("G", "70..85 GPa"))

    size, R = ("R", "R") if by_radius else ("D", "(D/2)")
    p.say(f"Wire of diameter {{d}} and shear modulus {{G}} is wound into a close-coiled spring of {{n}} turns, with a "
          f"mean {{size}} ${size}$. A load {{W}} pulls along its axis. {TORSION_ONLY}")
    p.show(draw_helical(spring, W))

    stress, energy, travel = (16, 32, 64) if by_radius else (8, 4, 8)
    p.step("T", f"W {R}", "Cut the wire anywhere: the load, on the axis, twists it", slips={f"2 W {R}": LEVER_ARM})
    p.step("J", "pi d^4/32", "The wire's polar second moment of area",
           slips={"pi d^4/64": "That uses $I$, which is for bending. The wire is twisted, so use $J$."})
    p.step("tau", f"T d/(2 J) = {stress} W {size}/(pi d^3)", "The torsion formula, at the wire's surface")
    p.ask_formula("shear_stress", "Greatest shear stress", key=spring.shear_stress(W), sense="magnitude")
    p.step("l", f"2 pi {R} n", "Each turn is very nearly a flat circle, so the wire's length is")
    p.step("U", f"T^2 l/(2 G J) = {energy} W^2 {size}^3 n/(G d^4)", "The energy of a bar in uniform torsion",
           slips={"T^2 l/(G J)": "The torque builds up from zero, so the energy has a factor of one half."})
    p.ask_formula("strain_energy", "Strain energy stored", key=spring.energy(W))
    p.step("delta", f"2 U/W = {travel} W {size}^3 n/(G d^4)", "The load's work, $W delta/2$, is all stored",
           slips={"U/W": "The load builds up from zero, so its work is only half of $W delta$."})
    p.ask_formula("deflection", "Extension", key=spring.deflection(W), sense="magnitude")
    p.step("k", f"W/delta = G d^4/({travel} {size}^3 n)", "Stiffness is load per unit of extension")
    p.ask_formula("stiffness", "Stiffness", key=spring.stiffness)
