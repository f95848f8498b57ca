from bank.figures.geometry import DOWN_LEFT
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import peak_shear, shear_stress
from bank.mechanics.sections import circle
from bank.problems.bending._levels import with_levels
from bank.problems.shear_stress._peaks import compare_with_mean


@problem("Deriving the shear stress in a round bar", level=2, minutes=14, fit_for_exams=False)
@mirrors("shear-circle-distribution")
def circle_distribution(p: Draft) -> None:
    F, r, y = p.symbol("F", "10..40 kN"), p.symbol("r", "45..60 mm"), p.symbol("y", "18..34 mm")
    section = circle(2 * r)

    p.say("A solid round axle of radius {r} carries a vertical shear force {F}. Assume that the vertical shear stress "
          "is the same all along any level chord, and find how it varies with the height {y} above the neutral axis.")
    p.show(with_levels(draw_section(section, dimensions=False), section, [y]).radial((r, r), r, "$r$", DOWN_LEFT))

    p.step("b", "2 sqrt(r^2 - y^2)", "The chord at that height, by Pythagoras",
           slips={"2 r": "Use the width at the level of the cut, not the diameter.",
                  "sqrt(r^2 - y^2)": "That is half of the chord."})
    p.step("Q", "integral(2 s sqrt(r^2 - s^2), s, y, r) = 2/3 (r^2 - y^2)^(3/2)",
           "Sum the first moments of the strips above the chord, each at a height $s$")
    p.step("I", "pi r^4/4", "The second moment of the whole section",
           slips={"pi r^4/2": "That is the polar moment $J$. Bending needs $I$."})
    p.step("tau", "F Q/(I b) = 4 F (r^2 - y^2)/(3 pi r^4)", "Apply the shear formula")
    p.ask_formula("stress", "Shear stress at the height $y$", key=shear_stress(section, F, y), sense="magnitude")
    p.step("tau_max", "4 F r^2/(3 pi r^4) = 4 F/(3 pi r^2)", "It is greatest where $y = 0$",
           slips={"3 F/(2 pi r^2)": "That uses a rectangle's ratio of greatest to mean stress."})
    p.ask_formula("max_stress", "Greatest shear stress", key=peak_shear(section, F).value, sense="magnitude")
    compare_with_mean(p, section, F, "F/(pi r^2)", "4/3", "The stress is a parabola, with its peak on the axis.")
