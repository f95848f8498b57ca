from dataclasses import replace

from bank.figures.columns import draw_column
from bank.kit import CAST_IRON, STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends, FixedPinned
from bank.mechanics.sections import circle, tube
from bank.problems.columns import _working as working
from bank.problems.columns._figures import draw_mode


@problem("Safe load on a fixed-pinned prop", level=1, minutes=10)
@mirrors("column-euler-round-fixed-pinned", stock="solid steel bar", D="60 mm", L="2.5 m", E="200 GPa", n="3")
@mirrors("column-euler-hollow-fixed-pinned", stock="cast-iron tube", D="150 mm", d="100 mm", L="10 m", E="95 GPa",
         n="5")
def fixed_pinned_prop(p: Draft) -> None:
    hollow, ends = p.pick("stock", {"solid steel bar": False, "cast-iron tube": True}), Ends.FIXED_PINNED
    D = p.given("D", "100..160 mm" if hollow else "40..90 mm", step=5)
    section = tube(D, p.given("d", "65..130 mm", step=5, above=0.62 * D, below=0.82 * D)) if hollow else circle(D)
    E, n = p.given("E", (CAST_IRON if hollow else STEEL).E), p.given("n", "4..6" if hollow else "2..4", step=0.5)
    column = Column(section, working.given_length(p, section, ends, 105, 180), ends, E)
    exact = replace(column, fixed_pinned=FixedPinned.EXACT)

    p.say("A canopy rests on a prop {L=} long, made from a {stock} of diameter {D=}" + " and bore {d=}" * hollow
          + ". The foot is set in concrete. The top is pinned, and the canopy stops it from swaying. Take {E=}, and a "
          "factor of safety {n=} against buckling.")
    p.show(draw_column(column))

    working.step_round_second_moment(p, hollow=hollow)
    working.step_effective_length(p, ends, named=True)
    working.step_euler_load(p)
    p.ask("critical_load", "Euler load, taking $L_e = L/sqrt(2)$", "kN", key=column.euler_load, sense="magnitude")
    working.step_safe_load(p, "P_e")
    p.ask("safe_load", "Safe load on that basis", "kN", key=column.euler_load / n, sense="magnitude")
    p.step("P_exact", "20.1907 E I/(n L^2)", "The exact coefficient is a little above the $2 pi^2$ used so far",
           slips={"20.1907 E I/(n L_e^2)": "The coefficient already allows for the ends. Use the actual length.",
                  "20.1907 E I/L^2": "That is the load at failure. Apply the factor of safety."})
    p.ask("safe_load_exact", "Safe load from the exact buckling load, $20.19 E I/L^2$", "kN",
          key=exact.euler_load / n, sense="magnitude")
    p.illustrate(draw_mode(column.length, ends), "Above the point of inflection, the prop acts as a pin-ended strut.")
