from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import peak_shear, shear_stress
from bank.mechanics.sections import diamond, triangle
from bank.problems.shear_stress._peaks import compare_with_mean


@problem("Shear stress in a diamond or a triangle", level=3, minutes=20, fit_for_exams=False)
@mirrors("shear-square-on-diagonal", shape="square")
def pointed_section(p: Draft) -> None:
    square = p.pick("shape", ["square", "triangle"]) == "square"
    F, B = p.symbol("F", "10..40 kN"), p.symbol("B", "100..140 mm")
    section = diamond(B, B) if square else triangle(B, p.symbol("H", "150..190 mm"))
    peak = peak_shear(section, F)
    if square:
        shape = "A square bar is turned so that one diagonal, of length {B}, is horizontal."
        apex, width, I, law = "B/2", "2 u", "2 B (B/2)^3/12 = B^4/48", "4 F u (3 B - 4 u)/B^4"
        on_axis, place, greatest, distance, mean = "2 F/B^2", "3 B/8", "9 F/(4 B^2)", "B/8", "F/(B^2/2)"
    else:
        shape = "A bar's section is an isosceles triangle, with a horizontal base {B} and a height {H}."
        apex, width, I, law = "2 H/3", "B u/H", "B H^3/36", "12 F u (H - u)/(B H^3)"
        on_axis, place, greatest, distance, mean = "8 F/(3 B H)", "H/2", "3 F/(B H)", "H/6", "F/(B H/2)"

    p.say(f"{shape} It carries a vertical shear force {{F}}. Take the vertical shear stress as uniform across the "
          "width at each level.")
    p.show(draw_section(section, neutral=0))

    p.step("I", I, "Two triangles, each about its base" if square else "The second moment about the centroid")
    p.step("c", apex, "From the neutral axis to the top corner")
    p.step("b(u)", width, "Cut the section at a depth $u$ below that corner, above the axis. The width there is")
    p.step("Q(u)", "b(u) u/2 (c - 2 u/3)", "The triangle above the cut has its centroid $2 u/3$ below the corner")
    p.step("tau(u)", f"F Q(u)/(I b(u)) = {law}", "Apply the shear formula")
    p.step("tau_NA", f"tau(c) = {on_axis}", "On the neutral axis, $u = c$",
           slips={f"3/2 {mean}": "That uses a rectangle's ratio to the mean stress."})
    p.ask_formula("neutral_axis_stress", "Shear stress at the neutral axis", key=shear_stress(section, F, 0),
                  sense="magnitude")
    p.step("u_m", f"3 c/4 = {place}", "The stress goes with $u (c - 2 u/3)$, and peaks where its slope is zero")
    p.step("y_m", f"c - u_m = {distance}", "Measure that level from the neutral axis",
           slips={"u_m": "That is measured from the corner. Measure from the neutral axis."})
    p.ask_formula("max_distance_from_axis", "Distance from the neutral axis to where the stress is greatest",
                  key=abs(peak.y))
    p.step("tau_max", f"tau(u_m) = {greatest}", "The stress at that level",
           slips={"tau_NA": "Here the peak is off the neutral axis, because the width shrinks faster than $Q$."})
    p.ask_formula("max_stress", "Greatest shear stress", key=peak.value, sense="magnitude")
    compare_with_mean(p, section, F, mean, "9/8" if square else "3/2", "The peak is where $Q/b$ is greatest.")
