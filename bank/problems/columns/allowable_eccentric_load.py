from bank.figures.columns import draw_column
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import tube
from bank.problems.columns import _working as working


@problem("Allowable eccentric load, by Perry and by the secant", level=3, minutes=25)
@mirrors("column-perry-allowable-load", D="100 mm", d="80 mm", L="3 m", E="200 GPa", e="15 mm", sigma="160 MPa",
         ends=Ends.PINNED_PINNED)
def allowable_eccentric_load(p: Draft) -> None:
    D = p.given("D", "80..180 mm", step=10, us="3..7 in by 0.5")
    d = p.given("d", "60..160 mm", step=5, us="2.25..6.25 in by 0.25", above=0.74 * D, below=0.91 * D)
    section, ends = tube(D, d), p.pick("ends", (Ends.PINNED_PINNED, Ends.FIXED_FREE))
    column = Column(section, working.given_length(p, section, ends, 70, 120), ends, p.given("E", STEEL.E))
    e = p.given("e", "10..45 mm", step=5, us="0.5..1.75 in by 0.25", above=0.09 * D, below=0.3 * D)
    sigma = p.given("sigma", "120..180 MPa", step=10, us="18..26 ksi by 1")

    p.say("A steel tube ({E=}) has an outer diameter {D=} and a bore {d=}. As a column it is {L=} long, and {ends}. "
          "Its load $P$ acts {e=} from the axis, and the compressive stress must nowhere exceed {sigma=}. Perry's "
          "formula is the secant formula with $1.2 P_e/(P_e - P)$ in place of the secant, where $P_e$ is Euler's load.")
    p.show(draw_column(column, eccentricity=e))

    working.step_tube_properties(p)
    working.step_effective_length(p, ends)
    p.step("sigma_e", "pi^2 E/(L_e/k)^2", "Euler's load, as a mean stress")
    p.ask("euler_stress", "Mean stress at Euler's load", "MPa", key=column.euler_stress, sense="magnitude")
    p.step("m", "e (D/2)/k^2", "The ratio of bending to direct stress, before any deflection",
           slips={"e D/k^2": "The outer fibre is one radius from the axis, not one diameter."})
    p.note("With a mean stress $s = P/A$, Perry's formula is $sigma = s (1 + 1.2 m sigma_e/(sigma_e - s))$. Clearing "
           "the fraction gives $s^2 - S s + sigma sigma_e = 0$.")
    p.step("S", "sigma + (1 + 1.2 m) sigma_e", "The middle coefficient",
           slips={"sigma + (1 + m) sigma_e": "Perry's factor on the eccentricity is missing."})
    p.step("s_1", "(S - sqrt(S^2 - 4 sigma sigma_e))/2", "The lesser root: the other is above Euler's stress",
           slips={"(S + sqrt(S^2 - 4 sigma sigma_e))/2": "That root is above Euler's load. Take the lesser one.",
                  "sigma/(1 + m)": "That is for a short block. The deflection lengthens the lever arm."})
    p.step("P_1", "s_1 A", "Perry's load")
    p.ask("perry_load", "Allowable load by Perry's formula", "kN", key=column.perry_load(sigma, e), sense="magnitude")
    p.step("s_2", "root(s (1 + m sec(pi/2 sqrt(s/sigma_e))) = sigma, s, 0, 0.99 sigma_e)",
           "The secant formula must be solved by trial. Start from Perry's mean stress, and work in radians",
           slips={"sigma/(1 + m)": "That leaves out the growth of the lever arm. Is your secant's angle in radians?"})
    p.step("P_2", "s_2 A", "The load by the secant formula")
    p.ask("secant_load", "Allowable load by the secant formula", "kN", key=column.secant_load(sigma, e),
          sense="magnitude")
