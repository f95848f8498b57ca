from bank.figures.columns import draw_column
from bank.kit import CAST_IRON, STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends, limiting_slenderness
from bank.mechanics.sections import tube
from bank.problems.columns import _working as working
from bank.problems.columns._figures import draw_tube


@problem("Euler's and Rankine's loads for a tube", level=2, minutes=15)
@mirrors("column-euler-vs-rankine-tube", material=STEEL, D="40 mm", t="5 mm", L="2.4 m", E="200 GPa",
         sigma_c="320 MPa", a="1/7500", ends=Ends.PINNED_PINNED)
@mirrors("column-rankine-euler-ratio-fixed", material=CAST_IRON, D="200 mm", t="20 mm", L="4.5 m", E="94 GPa",
         sigma_c="550 MPa", a="1/1600", n="4", ends=Ends.FIXED_FIXED)
def euler_against_rankine(p: Draft) -> None:
    material = p.pick("material", (STEEL, CAST_IRON))
    if steel := material is STEEL:
        D, t = p.given("D", "40..100 mm", step=5), p.given("t", "3..6 mm", step=1, us="0.125, 0.1875, 0.25 in")
        sigma_c, a = p.given("sigma_c", "300..340 MPa", step=10, us="44..50 ksi by 1"), p.given("a", "1/7500")
    else:
        D, t = p.given("D", "150..260 mm", step=10), p.given("t", "15..25 mm", step=5, us="0.625..1 in by 0.125")
        sigma_c, a = working.given_iron_constants(p)
    ends = p.pick("ends", working.HELD_ENDS if steel else working.HELD_ENDS[1:])
    section, E = tube(D, D - 2 * t), p.given("E", material.E)
    column = Column(section, working.given_length(p, section, ends, *((100, 190) if steel else (25, 55))), ends, E)
    euler, rankine = column.euler_load, column.rankine_load(sigma_c, a)

    p.say("A tube of {material}, with outer diameter {D=} and wall {t=}, forms a column {L=} long that is {ends}. "
          "Take {E=}, a crushing stress {sigma_c=} and a Rankine constant {a=}, which goes with the effective length. "
          "See how well Euler's and Rankine's formulas agree at this slenderness.")
    p.show(draw_column(column, section=draw_tube(section, t)))

    working.step_bore(p)
    working.step_tube_properties(p)
    if not steel:
        p.step("lambda_0", "L/k", "On the actual length, the slenderness takes no account of the ends")
        p.ask("slenderness_actual", "Slenderness ratio on the actual length", "", key=column.actual_slenderness)
    working.step_effective_length(p, ends)
    p.step("lambda", "L_e/k", "The slenderness that both formulas use")
    p.ask("slenderness" if steel else "slenderness_effective", "Slenderness ratio on the effective length", "",
          key=column.slenderness)
    working.step_euler_load(p)
    p.ask("euler_load", "Load given by Euler's formula", "kN", key=euler, sense="magnitude")
    working.step_rankine_load(p)
    p.ask("rankine_load", "Load given by Rankine's formula", "kN", key=rankine, sense="magnitude")
    p.step("R", "P_e/P_R", "Euler's formula ignores crushing, so the stockier the column, the more it promises",
           slips={"P_R/P_e": "That is Rankine's load over Euler's."})
    p.ask("euler_to_rankine", "Euler's load divided by Rankine's", "", key=euler / rankine)
    if steel:
        p.step("lambda_c", "pi sqrt(E/sigma_c)", "Equate Euler's stress, $pi^2 E/lambda^2$, to the crushing stress")
        p.ask("limiting_slenderness", "Slenderness ratio below which Euler's stress would exceed $sigma_c$", "",
              key=limiting_slenderness(sigma_c, E))
    else:
        n = p.given("n", "3..6")
        working.step_safe_load(p, "P_R")
        p.ask("safe_load", "Safe Rankine load, for a factor of safety {n=}", "kN", key=rankine / n, sense="magnitude")
