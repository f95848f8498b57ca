from bank.figures.columns import draw_column
from bank.kit import CAST_IRON, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import circle
from bank.problems.columns import _working as working
from bank.problems.columns._figures import draw_mode


@problem("Two safe loads for a free-standing post", level=1, minutes=12)
@mirrors("column-rankine-vs-euler-fixed-free", D="50 mm", L="1.5 m", sigma_c="560 MPa", a="1/1600", E="120 GPa", n="3")
def free_standing_post(p: Draft) -> None:
    D, ends = p.given("D", "50..120 mm", step=5, us="2..5 in by 0.25"), Ends.FIXED_FREE
    section, E = circle(D), p.given("E", CAST_IRON.E)
    column = Column(section, working.given_length(p, section, ends, 90, 180), ends, E)
    (sigma_c, a), n = working.given_iron_constants(p), p.given("n", "3..5", step=0.5)

    p.say("A water tank sits on a solid cast-iron post, of diameter {D=} and height {L=}. The post is bolted rigidly "
          "to its base, and nothing steadies its top. The iron has {E=}, a crushing stress {sigma_c=} and a Rankine "
          "constant {a=}, which goes with the effective length. Use a factor of safety {n=}.")
    p.show(draw_column(column))

    working.step_effective_length(p, ends)
    p.step("A", "pi D^2/4", "The area")
    working.step_round_second_moment(p, hollow=False)
    p.step("lambda", "L_e/sqrt(I/A)", "The slenderness ratio is the effective length over the radius of gyration",
           slips={"L_e/D": "Slenderness is measured against the radius of gyration, not the diameter."})
    working.step_rankine_load(p)
    working.step_safe_load(p, "P_R", "P_1")
    p.ask("safe_load_rankine", "Safe load by Rankine's formula", "kN", key=column.rankine_load(sigma_c, a) / n,
          sense="magnitude")
    working.step_euler_load(p)
    working.step_safe_load(p, "P_e", "P_2")
    p.ask("safe_load_euler", "Safe load by Euler's formula", "kN", key=column.euler_load / n, sense="magnitude")
    p.illustrate(draw_mode(column.length, ends), "Euler's load is for a perfect post. Rankine's constant is fitted to "
                 "tests on real ones, so his formula is the more cautious here.")
