from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import peak_shear, shear_stress
from bank.mechanics.sections import rectangle
from bank.problems.bending._levels import with_levels
from bank.problems.shear_stress._peaks import compare_with_mean


@problem("Deriving the shear stress in a rectangle", level=1, minutes=10, fit_for_exams=False)
@mirrors("shear-rectangle-distribution")
def rectangle_distribution(p: Draft) -> None:
    F, b = p.symbol("F", "10..40 kN"), p.symbol("b", "110..160 mm")
    d, y = p.symbol("d", "240..300 mm"), p.symbol("y", "55..90 mm")
    section = rectangle(b, d)

    p.say("At one section of a rectangular beam, {b} wide and {d} deep, the vertical shear force is {F}. Find how the "
          "shear stress varies with the height {y} above the neutral axis.")
    p.show(with_levels(draw_section(section), section, [y]))

    p.step("A", "b (d/2 - y)", "Shear on the level $y$ balances the change in bending force on the area above it")
    p.step("ybar", "(d/2 + y)/2", "That area's centroid is midway between the level and the top face",
           slips={"(d/2 - y)/2": "Measure to the area's centroid from the neutral axis, not from the cut.",
                  "y": "The arm runs to the centroid of the area above the cut, not to the cut."})
    p.step("Q", "A ybar = b (d^2/4 - y^2)/2", "Its first moment about the neutral axis")
    p.step("I", "b d^3/12", "The second moment of the whole section")
    p.step("tau", "F Q/(I b) = 6 F (d^2/4 - y^2)/(b d^3)", "Apply the shear formula")
    p.ask_formula("stress", "Shear stress at the height $y$", key=shear_stress(section, F, y), sense="magnitude")
    p.step("tau_max", "6 F (d^2/4)/(b d^3) = 3 F/(2 b d)", "It is greatest where $y = 0$",
           slips={"F/(b d)": "That is the mean stress. The distribution is not uniform."})
    p.ask_formula("max_stress", "Greatest shear stress", key=peak_shear(section, F).value, sense="magnitude")
    compare_with_mean(p, section, F, "F/(b d)", "3/2", "The stress is a parabola, and vanishes at the free faces.")
