from bank.figures.curved_beams import draw_curved_bar, draw_curved_stress
from bank.kit import Draft, mirrors, problem
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.sections import rectangle


@problem("Winkler-Bach theory for a rectangular bar", level=3, minutes=20, fit_for_exams=False)
@mirrors("curved-rectangle-winkler-formula", action="straighten it")
def rectangle_formula(p: Draft) -> None:
    opens = p.pick("action", ["straighten it", "curve it further"]) == "straighten it"
    M, b = p.symbol("M", "0.5..2 kN*m"), p.symbol("b", "30..50 mm")
    ri, ro = p.symbol("ri", "60..80 mm"), p.symbol("ro", "120..160 mm")
    beam, moment, sign = CurvedBeam(rectangle(b, ro - ri), ri), M if opens else -M, "" if opens else "-"

    p.say("A sharply curved bar has an inner radius {ri} and an outer radius {ro}. Its section is a rectangle of width "
          "{b}. Couples {M} at its ends tend to {action}. Assume, with Winkler and Bach, that plane sections stay "
          "plane and that the fibres do not press on each other.")
    p.show(draw_curved_bar(beam, moment))

    p.note("A fibre's change of length is proportional to its distance from the neutral radius $r_n$, but its length "
           "is proportional to $r$. So the stress is a hyperbola, $sigma = C (r_n - r)/r$.")
    p.step("A", "b (ro - ri)", "The area")
    p.step("r_n", "A/integral(b/r, r, ri, ro) = (ro - ri)/ln(ro/ri)", "The stresses must add up to no axial force",
           slips={"(ri + ro)/2": "That is the centroid. In a curved bar the neutral axis lies further in.",
                  "(ro - ri)/ln(ri/ro)": "The ratio in the logarithm is upside down."})
    p.ask_formula("neutral_radius", "Radius of the neutral axis", key=beam.neutral_radius)
    p.step("e", "(ri + ro)/2 - r_n", "The distance from the neutral axis out to the centroid")
    p.step("C", f"{sign}M/(A e)", "The moment of the stresses, $C A e$, equals the couple (positive if it straightens)")
    in_full = "2 M (ro - ri - ri ln(ro/ri))/(b ri (ro - ri) ((ro + ri) ln(ro/ri) - 2 (ro - ri)))"
    p.step("sigma_A", f"C (r_n - ri)/ri = {sign}{in_full}", "At the inner fibre",
           slips={f"{sign}6 M/(b (ro - ri)^2)": "That is for a straight beam. Curvature raises the inner stress.",
                  "C (r_n - ro)/ro": "That is the stress at the outer fibre.",
                  "C (ro - ri)/(2 ri)": "Measure the fibre from the neutral axis, not the centroid."})
    p.ask_formula("inner_stress", "Stress at the inner fibre, A", key=beam.inner_stress(moment), sense="tension")
    p.illustrate(draw_curved_stress(beam, moment), "The neutral axis lies between the centroid G and the inner fibre.")
