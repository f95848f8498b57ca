from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import triangle
from bank.problems.sections._strips import draw_strip


@problem("Second moments of a triangle", level=2, minutes=10, fit_for_exams=False)
@mirrors("section-triangle-about-base")
def triangle_by_integration(p: Draft) -> None:
    about_apex = p.pick("last", ["apex", "modulus"]) == "apex"
    B, D = p.symbol("B", "110..150 mm"), p.symbol("D", "160..200 mm")
    section = triangle(B, D)

    p.say("A bar has a triangular section, with a base {B} and a height {D}. Integrate to find its second moment of "
          "area about the base, then use parallel axes. G is the centroid.")
    p.show(draw_section(section, centroid=True))

    p.illustrate(draw_strip(section, 0, 0.55 * D), "Take a strip at a height $y$ above the base.")
    p.step("b(y)", "B (1 - y/D)", "Its width follows from similar triangles")
    p.step("I_base", "integral(b(y) y^2, y, 0, D) = B D^3/12", "Sum each strip's area times $y^2$",
           slips={"B D^3/3": "That is a rectangle's. The strips narrow towards the apex.",
                  "B D^3/4": "Those strips widen with height. They are widest at the base."})
    p.ask_formula("I_base", "Second moment of area about the base", key=section.Ixx_about(0))
    p.step("A", "B D/2", "The area")
    p.step("ybar", "integral(b(y) y, y, 0, D)/A = D/3", "The height of the centroid")
    p.step("I_G", "I_base - A ybar^2 = B D^3/36", "Moving an axis to the centroid takes the parallel-axis term away",
           slips={"I_base + A ybar^2": "The second moment is least about the centroid: subtract the transfer term."})
    p.ask_formula("I_centroid", "Second moment of area about the level axis through G", key=section.Ixx)

    if about_apex:
        p.step("I_apex", "I_G + A (D - ybar)^2 = B D^3/4", "Move from the centroid to the apex",
               slips={"I_base + A D^2": "One of the two parallel axes must pass through the centroid."})
        p.ask_formula("I_apex", "Second moment of area about the level axis through the apex", key=section.Ixx_about(D))
    else:
        p.step("Z", "I_G/(D - ybar) = B D^2/24", "The apex is the fibre farthest from the centroid",
               slips={"I_G/ybar": "That is the modulus for the base. The apex is farther from the centroid."})
        p.ask_formula("Z", "Smaller elastic section modulus about the level axis through G", key=section.Zxx)
