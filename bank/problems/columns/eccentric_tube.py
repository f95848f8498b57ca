from bank.figures.columns import draw_column
from bank.kit import CAST_IRON, STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import tube
from bank.problems.columns import _working as working
from bank.problems.columns._figures import draw_tube


@problem("Stresses in an eccentrically loaded tube", level=2, minutes=18)
@mirrors("column-secant-hollow-fixed", material=CAST_IRON, D="300 mm", t="20 mm", L="5 m", E="95 GPa", P="400 kN",
         e="50 mm", ends=Ends.FIXED_FIXED)
@mirrors("column-secant-tube-pinned", material=STEEL, D="48 mm", t="4 mm", L="2.4 m", E="205 GPa", P="25 kN",
         e="2 mm", ends=Ends.PINNED_PINNED)
def eccentric_tube(p: Draft) -> None:
    material = p.pick("material", (STEEL, CAST_IRON))
    ends = p.pick("ends", (Ends.PINNED_PINNED, Ends.FIXED_FREE, Ends.FIXED_FIXED))
    D = p.given("D", "80..200 mm", step=10, us="3..8 in by 0.5")
    t = p.given("t", "5..20 mm", step=1, us="0.25..0.75 in by 0.125", above=0.06 * D, below=0.13 * D)
    section, E = tube(D, D - 2 * t), p.given("E", material.E)
    column = Column(section, working.given_length(p, section, ends, 60, 120), ends, E)
    e = p.given("e", "4..40 mm", step=1, us="0.15..1.5 in by 0.05", above=0.04 * D, below=0.22 * D)
    P = p.rounded("P", column.secant_load(p.between(0.45, 0.75) * material.limit, e), "kN")
    bent = column.secant(P, e)
    p.require(abs(bent.min_stress) > 0.15 * bent.direct_stress, "the least stress is clear of zero")

    p.say("A column is a tube of {material} ({E=}), with outer diameter {D=} and wall {t=}. It is {L=} long, and "
          "{ends}. Its load {P=} acts {e=} from the axis. Use the secant formula for the most stressed section."
          + " As a design rule, treat it as a pin-ended strut of its effective length." * (ends is Ends.FIXED_FIXED))
    p.show(draw_column(column, P, eccentricity=e, section=draw_tube(section, t)))

    working.step_bore(p)
    working.step_tube_area(p)
    p.step("sigma_0", "P/A", "The direct stress")
    p.ask("direct_stress", "Direct stress", "MPa", key=bent.direct_stress, sense="magnitude")
    working.step_round_second_moment(p)
    working.step_effective_length(p, ends)
    p.step("theta", "L_e/2 sqrt(P/(E I))", "The angle in the secant formula, which is in radians", unit="rad")
    p.step("M", "P e sec(theta)", "Bending moves the most stressed section further from the load's line",
           slips={"P e": "That leaves out the growth of the lever arm. Is your secant's angle in radians?",
                  "P e cos(theta)": "The secant is one over the cosine: bending adds to the moment."})
    p.step("sigma_b", "M (D/2)/I", "The bending stress at the outer surface",
           slips={"M D/I": "The outer fibre is one radius from the axis, not one diameter."})
    p.ask("bending_stress", "Greatest bending stress", "MPa", key=bent.bending_stress, sense="magnitude")
    p.step("sigma_max", "sigma_0 + sigma_b", "On the side of the load, the two stresses add")
    p.ask("max_stress", "Stress on the side nearer the load", "MPa", key=bent.max_stress, sense="compression")
    p.step("sigma_min", "sigma_0 - sigma_b", "On the far side, bending relieves the compression")
    p.ask("min_stress", "Stress on the far side", "MPa", key=bent.min_stress, sense="compression")
    p.step("e_0", "e sigma_0/sigma_b", "At a fixed load, $sigma_b$ is proportional to $e$. Let it just equal $sigma_0$",
           slips={"2 I/(A D)": "That is the kern of a short block. This column's deflection adds to the lever arm."})
    p.ask("no_tension_eccentricity", "Greatest eccentricity at which this load causes no tension", "mm",
          key=column.no_tension_eccentricity(P))
