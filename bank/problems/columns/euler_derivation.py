import math

from bank.figures.columns import draw_strut
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Ends, euler_load

# The equation, what the foot does to its solution, and what the top then demands.
DERIVATIONS = {
    Ends.PINNED_PINNED: (
        "The load has a lever arm $y$, so $E I y'' = -P y$, and $y = C_1 cos(mu x) + C_2 sin(mu x)$.",
        "At the foot $y = 0$, so $C_1 = 0$.",
        "At the top $y = 0$ too. A bent column has a nonzero $C_2$, so take the first root of $sin(mu L) = 0$"),
    Ends.FIXED_FREE: (
        "If the top sways by $delta$, the load has a lever arm $delta - y$. So $E I y'' = P (delta - y)$, and "
        "$y = C_1 cos(mu x) + C_2 sin(mu x) + delta$.",
        "At the foot $y = 0$ and $y' = 0$, so $C_1 = -delta$, $C_2 = 0$ and $y = delta (1 - cos(mu x))$.",
        "At the top $y = delta$. A bent column has a nonzero $delta$, so take the first root of $cos(mu L) = 0$"),
    Ends.FIXED_FIXED: (
        "The lowest mode is symmetric, so each end supplies a moment $M_0$ and no side force. Then "
        "$E I y'' = M_0 - P y$, and $y = C_1 cos(mu x) + C_2 sin(mu x) + M_0/P$.",
        "At the foot $y = 0$ and $y' = 0$, so $C_1 = -M_0/P$, $C_2 = 0$ and $y = (M_0/P) (1 - cos(mu x))$.",
        "At the top $y = 0$ and $y' = 0$. Both hold, with a nonzero $M_0$, at the first root of $cos(mu L) = 1$"),
}
ROOTS = {
    Ends.PINNED_PINNED: ("pi", "pi^2 E I/L^2", "L", {"2 pi": "That is the second mode. The lowest root comes first."}),
    Ends.FIXED_FREE: ("pi/2", "pi^2 E I/(4 L^2)", "2 L", {"pi": "That is for a top held in line. This one sways."}),
    Ends.FIXED_FIXED: ("2 pi", "4 pi^2 E I/L^2", "L/2", {"pi": "That levels the slope at the top, but leaves it "
                                                               "out of line with the foot."}),
}


@problem("Euler's load from the differential equation", level=2, minutes=15, fit_for_exams=False)
@mirrors("column-euler-pinned-pinned", ends=Ends.PINNED_PINNED)
@mirrors("column-euler-fixed-free", ends=Ends.FIXED_FREE)
@mirrors("column-euler-fixed-fixed", ends=Ends.FIXED_FIXED)
def euler_derivation(p: Draft) -> None:
    L, E, I = p.symbol("L", "3..5 m"), p.symbol("E", "70..210 GPa"), p.symbol("I", "1e6..4e6 mm^4")
    ends = p.pick("ends", DERIVATIONS.keys())
    equation, foot, top = DERIVATIONS[ends]
    root, load, length, slips = ROOTS[ends]
    critical = euler_load(E * I, L, ends)

    p.say("A straight, slender column of length {L} is {ends}, as shown. It bends most easily with flexural rigidity "
          "$E I$. Write the differential equation of a slightly bent shape under an axial load $P$, with "
          "$mu^2 = P/(E I)$, and use the end conditions to find when such a shape is possible.")
    p.show(draw_strut(L, ends))

    p.note(f"Measure $x$ up from the foot, and let $y$ be the sideways deflection. {equation}")
    p.note(foot)
    p.step("u", root, f"{top} above zero, and call it $u = mu L$", slips=slips)
    p.ask("root", "Least value of $mu L$ at which the column can stay bent", "", key=L * math.sqrt(critical / (E * I)))
    p.step("P_e", f"(u/L)^2 E I = {load}", "Since $P = mu^2 E I$, that root fixes the load",
           slips={"u E I/L^2": "The load goes with the square of $mu$, so square the root too."})
    p.ask_formula("critical_load", "Lowest buckling load", key=critical, sense="magnitude")
    p.step("L_e", f"pi sqrt(E I/P_e) = {length}", "The length of a pin-ended column that buckles at the same load",
           slips={"pi^2 E I/(P_e L)": "The load goes with the inverse square of the length: take a square root."})
    p.ask_formula("effective_length", "Effective length", key=ends.factor() * L)
    p.illustrate(draw_strut(L, ends, buckled=True), "The equation gives the shape of the buckle, but not its size.")
