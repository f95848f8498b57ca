from bank.figures.columns import draw_strut
from bank.kit import Draft, mirrors, problem
from bank.problems.columns._any_section import column_with_euler_stress


@problem("From the secant formula to Perry's", level=2, minutes=10, fit_for_exams=False)
@mirrors("column-perry-formula")
def perry_derivation(p: Draft) -> None:
    sigma0, sigma_e = p.symbol("sigma0", "50..90 MPa"), p.symbol("sigma_e", "140..220 MPa")
    e, k, yc = p.symbol("e", "15..40 mm"), p.symbol("k", "40..46 mm"), p.symbol("yc", "52..66 mm")
    column = column_with_euler_stress(k, yc, sigma_e)
    bent = column.perry(sigma0 * column.section.area, e)

    p.say("A load $P$ at an eccentricity {e} bends a pin-ended strut, so that its lever arm at mid-height grows to "
          "$e sec(pi/2 sqrt(P/P_e))$. That is awkward to solve for $P$, so Perry put $1.2 P_e/(P_e - P)$ in place of "
          "the secant.")
    p.say("Use his approximation, and work in stresses: the mean stress is {sigma0}, and Euler's load $P_e$ would give "
          "a mean stress {sigma_e}. The radius of gyration is {k}, and the most compressed fibre is {yc} from the "
          "centroid.")
    p.show(draw_strut(p.unknown("L", column.length, "m"), column.ends, eccentricity=e))

    p.step("y_max", "1.2 e sigma_e/(sigma_e - sigma0)", "Divide both loads by the area, to turn them into stresses",
           slips={"e sigma_e/(sigma_e - sigma0)": "That is how an initial bow grows. Perry's factor is missing."})
    p.ask_formula("max_offset", "Lever arm of the load at mid-height", key=bent.offset)
    p.step("sigma_b", "sigma0 y_max yc/k^2", "The bending stress is $P y_max yc/I$, where $P = sigma0 A$ and "
           "$I = A k^2$", slips={"sigma0 e yc/k^2": "That is for a short block. Use the lever arm of the bent strut."})
    p.step("sigma_max", "sigma0 + sigma_b = sigma0 (1 + 1.2 e yc/(k^2 (1 - sigma0/sigma_e)))", "Add the direct stress",
           slips={"sigma_b": "That is the bending stress alone. Add the direct stress."})
    p.ask_formula("max_stress", "Greatest compressive stress", key=bent.max_stress, sense="magnitude")
    p.note("Rearranged, this is $(sigma_max/sigma0 - 1) (1 - sigma0/sigma_e) = 1.2 e yc/k^2$: a quadratic for the mean "
           "stress that a given $sigma_max$ allows.")
