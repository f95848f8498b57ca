from bank.figures.columns import draw_column
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends, equivalent_eccentricity
from bank.mechanics.sections import rectangle
from bank.problems.columns._working import given_length, step_effective_length, step_euler_load


@problem("A bowed bar under an eccentric load", level=3, minutes=15)
@mirrors("column-curved-and-eccentric-perry", b="36 mm", d="48 mm", L="1.2 m", E="204 GPa", c="6 mm", e="20 mm",
         P="20 kN", ends=Ends.FIXED_FIXED)
def bowed_eccentric_bar(p: Draft) -> None:
    b = p.given("b", "30..60 mm", step=2, us="1.25..2.5 in by 0.25")
    d = p.given("d", "40..110 mm", step=5, us="1.75..4.5 in by 0.25", above=1.25 * b, below=2 * b)
    ends = p.pick("ends", (Ends.PINNED_PINNED, Ends.FIXED_FIXED))
    section, E = rectangle(b, d), p.given("E", STEEL.E)
    column = Column(section, given_length(p, section, ends, 70, 140), ends, E)
    c = p.given("c", "2..10 mm", step=1, us="0.1..0.4 in by 0.05", below=column.length / 150)
    e = p.given("e", "5..25 mm", step=1, us="0.2..1 in by 0.05", below=0.5 * b)
    P = p.rounded("P", column.perry_load(p.between(0.4, 0.75) * STEEL.limit, e, c), "kN")

    p.say("A steel bar ({E=}) of section {b=} by {d=} is {L=} long, and {ends}. It was delivered with a bow {c=}, "
          "bent about its weaker axis. Its load {P=} is off centre by {e=}, so as to add to the bow.")
    p.say("Follow Perry: the load magnifies a bow by $P_e/(P_e - P)$, and an eccentricity by 1.2 times as much, where "
          "$P_e$ is Euler's load." + " As a design rule, let the ends affect only $P_e$." * (ends is Ends.FIXED_FIXED))
    p.show(draw_column(column, P, eccentricity=e, bow=c))

    p.step("e_1", "e + c/1.2", "A bow is magnified less than an eccentricity, so it counts for less",
           slips={"e + c": "A bow and an eccentricity are not magnified equally.",
                  "e + 1.2 c": "It is the eccentricity that is magnified more, not the bow."})
    p.ask("equivalent_eccentricity", "Eccentricity that would stress a straight bar as much as both faults together",
          "mm", key=equivalent_eccentricity(e, c))
    p.step("I", "d b^3/12", "The bar bends across its thinner side",
           slips={"b d^3/12": "That uses the strong axis. The bar bends across its thinner side."})
    step_effective_length(p, ends)
    step_euler_load(p)
    p.ask("euler_load", "Euler load", "kN", key=column.euler_load, sense="magnitude")
    p.step("M", "1.2 P e_1 P_e/(P_e - P)", "The load times its magnified lever arm",
           slips={"P e_1": "The lever arm grows under load: magnify it.",
                  "P e_1 P_e/(P_e - P)": "An equivalent eccentricity takes Perry's factor, like any other."})
    p.step("sigma_max", "P/(b d) + M (b/2)/I", "On the concave face, the direct and bending stresses add",
           slips={"M (b/2)/I": "That is the bending stress alone. Add the direct stress.",
                  "P/(b d) + M (d/2)/I": "The outer fibre is half the thinner side from the axis of bending."})
    p.ask("max_stress", "Greatest compressive stress", "MPa", key=column.perry(P, e, c).max_stress, sense="magnitude")
