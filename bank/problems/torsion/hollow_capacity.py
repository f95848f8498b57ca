from bank.figures.shafts import draw_shaft_section, draw_shaft_stress
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import RPM, Round, power
from bank.problems.torsion._working import WHOLE_DIAMETER


@problem("Torque and power that a hollow shaft can carry", level=1, minutes=8, fit_for_exams=False)
@mirrors("torsion-hollow-shaft-capacity", inside="bore")
def hollow_capacity(p: Draft) -> None:
    by_bore = p.pick("inside", ["bore", "wall"]) == "bore"
    D = p.symbol("D", "100..140 mm")
    d = p.symbol("d", "50..80 mm") if by_bore else D - 2 * p.symbol("t", "15..25 mm")
    tau, N = p.symbol("tau", "40..80 MPa"), p.symbol("N", "100..600")
    section = Round(D, d)
    torque = section.torque_for_stress(tau)

    inside, bore = ("a bore {d}", "d") if by_bore else ("a wall of thickness {t}, which is not thin", "(D - 2 t)")
    p.say(f"A ship's propeller shaft has an outside diameter {{D}} and {inside}. Its shear stress is limited to "
          "{tau}, and it makes {N} revolutions each minute. Treat {N} as a pure number.")
    p.show(draw_shaft_section(section))

    fourth = f"(D^4 - {bore}^4)"
    p.step("J", f"pi {fourth}/32", "Take the bore's polar moment from that of the full circle")
    p.step("T", f"2 tau J/D = pi tau {fourth}/(16 D)", "The surface, at $r = D/2$, reaches the limit first",
           slips={"tau J/D": WHOLE_DIAMETER,
                  f"pi tau (D^3 - {bore}^3)/16": "Polar moments can be subtracted, but section moduli cannot."})
    p.ask_formula("torque", "Greatest torque", key=torque, sense="magnitude")
    p.step("P", f"T 2 pi N/60 = pi^2 N tau {fourth}/(480 D)", "Work is torque times angle, and a turn is $2 pi$ rad",
           slips={"T 2 pi N": "That is the work done in a minute. Power is the work done in a second.",
                  "T N/60": "The angle must be in radians: there are $2 pi$ to a revolution."})
    p.ask_formula("power", "Power at that torque, as the work done each second", key=power(torque, N * RPM))
    p.illustrate(draw_shaft_stress((section, torque)), "All of a tube's metal is well stressed, so little is wasted.")
