from bank.figures.columns import draw_strut
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import FIXED_PINNED_ROOT, Ends, FixedPinned, euler_load


@problem("The exact buckling load of a fixed-pinned column", level=3, minutes=20, fit_for_exams=False)
@mirrors("column-euler-fixed-pinned")
def fixed_pinned_derivation(p: Draft) -> None:
    L, ends = p.symbol("L", "3..5 m"), Ends.FIXED_PINNED
    exact, usual = (euler_load(1.0, 1.0, ends, rule) for rule in (FixedPinned.EXACT, FixedPinned.ROOT_TWO))

    p.say("A slender column, of length $L$ and flexural rigidity $E I$, is built in at its foot. Its top is pinned, "
          "and cannot move sideways. With $u = L sqrt(P/(E I))$, show that an axial load $P$ can hold it bent only if "
          "$tan(u) = u$. Then solve this equation to five figures, and write the buckling load as $P = c E I/L^2$. "
          "Many books round the result to $c = 2 pi^2$.")
    p.show(draw_strut(L, ends))

    p.note("The moment at the foot must be balanced by a side force $H$ at the pin. With $x$ up from the foot, "
           "$E I y'' = H (L - x) - P y$. So $y = C_1 cos(mu x) + C_2 sin(mu x) + H (L - x)/P$, where $mu = u/L$.")
    p.note("At the foot $y = 0$ gives $C_1 = -H L/P$, and $y' = 0$ gives $C_2 = H/(mu P)$. At the pin $y = 0$, so "
           "$(H/P) (sin(u)/mu - L cos(u)) = 0$. A bent column has a nonzero $H$, which leaves $tan(u) = u$.")
    p.step("u", "root(sin(z) = z cos(z), z, pi, 3 pi/2)", "The first positive root is on the second branch of the "
           "tangent. Find it by trial, in radians",
           slips={"3 pi/2": "There the tangent is infinite. The root comes a little sooner.",
                  "root(sin(z) = z cos(z), z, 2 pi, 5 pi/2)": "That is the second mode. There is a lower root."})
    p.ask("root", "Lowest positive root $u$", "", key=FIXED_PINNED_ROOT, tolerance="0.2%")
    p.step("c", "u^2", "From the definition of $u$, the load is $u^2 E I/L^2$",
           slips={"2 pi^2": "That is the rounded value. Use your own root."})
    p.ask("coefficient", "Exact coefficient $c$", "", key=exact, tolerance="0.4%")
    p.step("K", "pi/u", "Equate the load to $pi^2 E I/(K L)^2$",
           slips={"u/pi": "That is upside down: fixing an end shortens the effective length.",
                  "1/sqrt(2)": "That comes from the rounded coefficient. Use your own root."})
    p.ask("effective_length_factor", "Exact effective length, as a fraction of $L$", "",
          key=ends.factor(FixedPinned.EXACT), tolerance="0.4%")
    p.step("s", "(c - 2 pi^2)/c", "The rounded value errs on the safe side", unit="percent")
    p.ask("textbook_shortfall", "Amount by which $2 pi^2$ is low, as a percentage of the exact $c$", "percent",
          key=1 - usual / exact, tolerance="3%")
    p.illustrate(draw_strut(L, ends, buckled=True), "The effective length runs from the pin to the inflection.")
