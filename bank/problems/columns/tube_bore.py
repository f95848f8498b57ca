from bank.figures.columns import draw_column
from bank.kit import ALUMINIUM, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends, bore_for_second_moment, rigidity_for_load
from bank.mechanics.sections import tube
from bank.problems.columns._working import given_length, step_effective_length


@problem("The lightest tube that will not buckle", level=2, minutes=10)
@mirrors("column-euler-tube-bore", D="50 mm", L="1.8 m", E="70 GPa", P="13.6 kN", n="2", ends=Ends.PINNED_PINNED)
def tube_bore(p: Draft) -> None:
    D, ends = p.given("D", "40..100 mm", step=5, us="1.5..4 in by 0.25"), p.pick("ends", Ends)
    E, n = p.given("E", ALUMINIUM.E), p.given("n", "2..3.5", step=0.5)
    trial = tube(D, p.between(0.72, 0.9) * D)
    L = given_length(p, trial, ends, 80, 150)
    P = p.rounded("P", Column(trial, L, ends, E).euler_load / n, "kN")
    I = rigidity_for_load(n * P, L, ends) / E
    d = p.unknown("d", bore_for_second_moment(D, I), "mm")

    p.say("An aluminium strut ({E=}) in a lighting rig is {L=} long, and {ends}. Its fittings take a tube of outer "
          "diameter {D=}. It must carry {P=}, with a factor of safety {n=} on Euler's load, and be as light as it can.")
    p.show(draw_column(Column(tube(D, d), L, ends), P))

    p.step("P_e", "n P", "The strut must not buckle below this load",
           slips={"P": "That leaves out the factor of safety.",
                  "P/n": "The buckling load must be above the working load: multiply by the factor."})
    step_effective_length(p, ends)
    p.step("I", "P_e L_e^2/(pi^2 E)", "Solve Euler's formula for $I$")
    p.ask("second_moment", "Least second moment of area that will do", "mm^4", key=I)
    p.step("d", "(D^4 - 64 I/pi)^(1/4)", "Solve $I = pi (D^4 - d^4)/64$ for the bore",
           slips={"(D^4 - 32 I/pi)^(1/4)": "That uses the polar moment $J$. Buckling is bending, so it needs $I$.",
                  "(64 I/pi)^(1/4)": "That is the diameter of a solid bar with this $I$, not the bore of the tube."})
    p.ask("inner_diameter", "Largest bore", "mm", key=d)
    p.step("sigma_e", "4 P_e/(pi (D^2 - d^2))", "As a check, the stress at buckling is elastic for a structural alloy")
