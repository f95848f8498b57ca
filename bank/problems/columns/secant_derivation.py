from bank.figures.columns import draw_strut
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Ends
from bank.problems.columns._any_section import column_with

# How far the worst section is from a loaded end, where it is, and why it has no slope.
CASES = {
    Ends.PINNED_PINNED: ("L/2", "mid-height", "by symmetry", "L", "The worst section is only half way along."),
    Ends.FIXED_FREE: ("L", "the foot", "as it is built in", "L/2", "That is for pinned ends. This top is free."),
}


@problem("Deriving the secant formula", level=3, minutes=20, fit_for_exams=False)
@mirrors("column-secant-formula", ends=Ends.PINNED_PINNED)
def secant_derivation(p: Draft) -> None:
    P, e, L = p.symbol("P", "150..250 kN"), p.symbol("e", "15..40 mm"), p.symbol("L", "2.2..2.8 m")
    A, k, yc = p.symbol("A", "4000..5000 mm^2"), p.symbol("k", "40..46 mm"), p.symbol("yc", "52..66 mm")
    E = p.symbol("E", "170..210 GPa")
    ends = p.pick("ends", CASES.keys())
    reach, worst, why, wrong_reach, mistake = CASES[ends]
    bent = column_with(A, k, yc, L, E, ends).secant(P, e)
    secant = f"cos({reach} sqrt(P/(E A k^2)))"

    p.say("A straight column of length {L} and modulus {E} is {ends}. A load {P}, less than its buckling load, acts "
          "parallel to its axis at an eccentricity {e}, as shown. The section has area {A}. For the bending that "
          "follows, its radius of gyration is {k}, and its most compressed fibre is {yc} from the centroid.")
    p.show(draw_strut(L, ends, P, eccentricity=e))

    p.note("Let $y$ be the distance from the load's line to the bent axis. The moment is $P y$, so $E I y'' = -P y$.")
    p.step("mu", "sqrt(P/(E A k^2))", "With $I = A k^2$, the equation is $y'' + mu^2 y = 0$")
    p.note(f"Measure $x$ from {worst}, where the slope is zero {why}. The sine term drops out, which leaves "
           f"$y = y_max cos(mu x)$.")
    p.step("y_max", f"e sec(mu {reach}) = e/{secant}", "At the top, the axis is still $e$ from the load's line",
           slips={f"e sec(mu {wrong_reach})": mistake,
                  f"e (sec(mu {reach}) - 1)": "That is the deflection alone. The lever arm includes $e$ as well."})
    p.ask_formula("max_offset", "Greatest distance from the load's line to the bent axis", key=bent.offset)
    p.step("sigma_max", f"P/A + P y_max yc/(A k^2) = P/A (1 + e yc/(k^2 {secant}))",
           "Add the bending stress of the moment $P y_max$ to the direct stress",
           slips={"P/A + P e yc/(A k^2)": "That is for a short block. The deflection lengthens the lever arm.",
                  "P y_max yc/(A k^2)": "That is the bending stress alone. Add the direct stress."})
    p.ask_formula("max_stress", "Greatest compressive stress", key=bent.max_stress, sense="magnitude")
