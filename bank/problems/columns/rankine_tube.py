from bank.figures.columns import draw_column
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import tube
from bank.problems.columns import _working as working


@problem("Safe load on a cast-iron column, by Rankine", level=1, minutes=10)
@mirrors("column-rankine-small-tube-fixed", D="50 mm", d="40 mm", L="3 m", sigma_c="550 MPa", a="1/1600", n="4",
         ends=Ends.FIXED_FIXED)
@mirrors("column-rankine-hollow-fixed", D="200 mm", d="150 mm", L="8 m", sigma_c="560 MPa", a="1/1600", n="6",
         ends=Ends.FIXED_FIXED)
def rankine_tube(p: Draft) -> None:
    D = p.given("D", "120..260 mm", step=10, us="5..10 in by 0.5")
    d = p.given("d", "85..220 mm", step=5, us="3.5..8.5 in by 0.25", above=0.68 * D, below=0.86 * D)
    section, ends = tube(D, d), p.pick("ends", working.HELD_ENDS)
    column = Column(section, working.given_length(p, section, ends, 40, 100), ends)
    (sigma_c, a), n = working.given_iron_constants(p), p.given("n", "3..6")
    failure = column.rankine_load(sigma_c, a)

    p.say("A floor in an old mill is being assessed. It stands on hollow cast-iron columns, of outer diameter {D=} and "
          "bore {d=}. Each is {L=} long, and may be taken as {ends}. Use Rankine's formula on the effective length, "
          "with a crushing stress {sigma_c=} and a constant {a=}. The factor of safety is to be {n=}.")
    p.show(draw_column(column))

    working.step_tube_properties(p)
    p.ask("radius_of_gyration", "Radius of gyration", "mm", key=column.radius_of_gyration)
    working.step_effective_length(p, ends)
    p.step("lambda", "L_e/k", "The slenderness ratio, with both lengths in one unit")
    working.step_rankine_load(p)
    p.ask("rankine_load", "Load at which one column fails", "kN", key=failure, sense="magnitude")
    working.step_safe_load(p, "P_R")
    p.ask("safe_load", "Safe load on one column", "kN", key=failure / n, sense="magnitude")
