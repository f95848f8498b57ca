from bank.figures.columns import draw_column
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends, RankineForm
from bank.mechanics.sections import tube
from bank.problems.columns import _working as working


@problem("Rankine's formula with an eccentric load", level=2, minutes=14)
@mirrors("column-rankine-eccentric", D="200 mm", d="160 mm", L="4 m", e="25 mm", sigma_c="550 MPa", a="1/1600",
         ends=Ends.FIXED_FIXED)
def rankine_eccentric(p: Draft) -> None:
    D = p.given("D", "150..300 mm", step=10, us="6..12 in by 0.5")
    d = p.given("d", "110..250 mm", step=10, us="4.5..10 in by 0.5", above=0.7 * D, below=0.86 * D)
    section, ends = tube(D, d), p.pick("ends", working.HELD_ENDS)
    column = Column(section, working.given_length(p, section, ends, 30, 65), ends)
    e = p.given("e", "10..45 mm", step=5, us="0.5..1.75 in by 0.25", below=0.16 * D)
    sigma_c, a = working.given_iron_constants(p)
    additive, product = (column.rankine_load(sigma_c, a, e, form) for form in RankineForm)

    p.say("A beam bears {e=} off the axis of a cast-iron column, of outer diameter {D=} and bore {d=}. The column is "
          "{L=} long, and {ends}. Its crushing stress is {sigma_c=}, and its Rankine constant is {a=}.")
    p.say("Handbooks extend Rankine's formula to this case in two ways. Both divide the crushing load by a factor made "
          "from $B = a (L_e/k)^2$ and $m = e y/k^2$, where $y$ reaches from the axis to the most compressed fibre.")
    p.show(draw_column(column, eccentricity=e))

    working.step_tube_properties(p)
    working.step_effective_length(p, ends)
    p.step("B", "a (L_e/k)^2", "The allowance for buckling", slips={"a L_e/k": "The slenderness ratio is squared."})
    p.step("m", "e (D/2)/k^2", "The allowance for the eccentricity: the ratio of bending to direct stress",
           slips={"e D/k^2": "The outer fibre is one radius from the axis, not one diameter."})
    p.step("P_c", "sigma_c A", "The crushing load")
    p.ask("crushing_load", "Crushing load", "kN", key=column.crushing_load(sigma_c), sense="magnitude")
    p.step("P_1", "P_c/(1 + B + m)", "The additive form treats the two effects as separate",
           slips={"P_c/(1 + B)": "That is for a load on the axis. Allow for the eccentricity."})
    p.ask("load_additive", "Failure load when the factor is $1 + B + m$", "kN", key=additive, sense="magnitude")
    p.step("P_2", "P_c/((1 + B) (1 + m))", "The product form lets each effect magnify the other, so it is the safer")
    p.ask("load_product", "Failure load when the factor is $(1 + B) (1 + m)$", "kN", key=product, sense="magnitude")
