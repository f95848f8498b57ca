from bank.figures.columns import draw_strut
from bank.kit import Draft, mirrors, problem
from bank.problems.columns._any_section import column_with_euler_stress


@problem("How an initial bow grows under load", level=3, minutes=15, fit_for_exams=False)
@mirrors("column-initial-curvature-formula")
def initial_bow_derivation(p: Draft) -> None:
    sigma0, sigma_e = p.symbol("sigma0", "50..90 MPa"), p.symbol("sigma_e", "140..220 MPa")
    c, k, yc = p.symbol("c", "10..25 mm"), p.symbol("k", "40..46 mm"), p.symbol("yc", "52..66 mm")
    column = column_with_euler_stress(k, yc, sigma_e)
    bent = column.perry(sigma0 * column.section.area, bow=c)

    p.say("No real strut is quite straight. Before it is loaded, the axis of this pin-ended one lies "
          "$y_0 = c sin(pi x/L)$ from the line of its pins. A load $P$ along that line then causes a mean stress "
          "{sigma0}, which is less than the Euler stress {sigma_e}. In the plane of the bow, the radius of gyration is "
          "{k}, and the fibre on the concave side is {yc} from the centroid. Answer in these symbols and {c}.")
    p.show(draw_strut(p.unknown("L", column.length, "m"), column.ends, bow=c))

    p.note("Let $y$ be the whole distance from the line of the pins. Only the change of curvature takes a moment, so "
           "$E I (y'' - y_0'') = -P y$.")
    p.note("The shape $y = y_max sin(pi x/L)$ is zero at both pins. It fits the equation if "
           "$P_e (y_max - c) = P y_max$, where $P_e = pi^2 E I/L^2$.")
    p.step("y_max", "c sigma_e/(sigma_e - sigma0)", "Solve for $y_max$, and divide both loads by the area",
           slips={"c sigma0/(sigma_e - sigma0)": "That is only what the load adds. Include the initial bow.",
                  "1.2 c sigma_e/(sigma_e - sigma0)": "Perry's extra factor is for an eccentric load, not for a bow."})
    p.ask_formula("max_offset", "Whole bow at mid-height under load, from the line of the pins", key=bent.offset)
    p.step("sigma_max", "sigma0 + sigma0 y_max yc/k^2 = sigma0 (1 + c yc/(k^2 (1 - sigma0/sigma_e)))",
           "Add the bending stress $P y_max yc/I$ to the direct stress, with $P = sigma0 A$ and $I = A k^2$",
           slips={"sigma0 + sigma0 c yc/k^2": "That uses the bow before loading. The load makes it grow."})
    p.ask_formula("max_stress", "Greatest compressive stress", key=bent.max_stress, sense="magnitude")
