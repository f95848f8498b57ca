from bank.figures.columns import draw_strut
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Ends, rankine_constant
from bank.problems.columns._any_section import column_with


@problem("Where Rankine's formula comes from", level=2, minutes=10, fit_for_exams=False)
@mirrors("column-rankine-formula")
def rankine_derivation(p: Draft) -> None:
    A, k, L = p.symbol("A", "3000..6000 mm^2"), p.symbol("k", "35..50 mm"), p.symbol("L", "2.5..4 m")
    sigma_c, E = p.symbol("sigma_c", "250..400 MPa"), p.symbol("E", "150..210 GPa")
    a = p.symbol("a", "0.0001..0.0003")
    column = column_with(A, k, 1.3 * k, L, E)

    p.say("A short column crushes at a load $P_c$, and a long one buckles at Euler's load $P_e$. Rankine bridged the "
          "two by taking the failure load $P_R$ from $1/P_R = 1/P_c + 1/P_e$.")
    p.say("Apply this to a pin-ended column of length {L}, area {A} and least radius of gyration {k}, whose material "
          "has a crushing stress {sigma_c} and a modulus {E}. Rankine's constant {a} is defined by "
          "$P_c/P_e = a (L/k)^2$.")
    p.show(draw_strut(L, Ends.PINNED_PINNED))

    p.step("P_c", "sigma_c A", "The crushing load")
    p.step("P_e", "pi^2 E A k^2/L^2", "Euler's load, with $I = A k^2$")
    p.step("a_theory", "(P_c/P_e)/(L/k)^2 = sigma_c/(pi^2 E)", "The sizes cancel, and leave a constant of the material",
           slips={"pi^2 E/sigma_c": "That is upside down: the crushing load goes on top.",
                  "sigma_c/(pi E)": "In Euler's load, $pi$ is squared."})
    p.ask_formula("constant", "Theoretical value of $a$", key=rankine_constant(sigma_c, E), using="A k L sigma_c E")
    p.note("Multiply Rankine's rule by $P_c$, to get $P_c/P_R = 1 + P_c/P_e$.")
    p.step("P_R", "P_c/(1 + a (L/k)^2) = sigma_c A/(1 + a (L/k)^2)", "Put in the definition of $a$, and invert",
           slips={"P_c (1 + a (L/k)^2)": "It is the reciprocals that add. Slenderness must lower the load.",
                  "P_c/(1 + a L/k)": "The slenderness ratio is squared."})
    p.ask_formula("load", "Failure load $P_R$, in terms of $a$ and without $E$", key=column.rankine_load(sigma_c, a),
                  sense="magnitude", using="A k L sigma_c a")
    p.note("This tends to $P_c$ for a short column and to $P_e$ for a long one. In practice $a$ is fitted to tests, "
           "and other ends are allowed for by using the effective length for $L$.")
