from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import rectangle
from bank.problems.sections._strips import draw_strip


@problem("Second moments of a rectangle, from first principles", level=1, minutes=8, fit_for_exams=False)
@mirrors("section-rectangle-properties")
def rectangle_by_integration(p: Draft) -> None:
    last = p.pick("last", ["base", "polar", "gyration"])
    B, D = p.symbol("B", "90..140 mm"), p.symbol("D", "170..240 mm")
    section = rectangle(B, D)

    p.say("A joist has a rectangular section, {B} wide and {D} deep. The axes $x$ and $y$ pass through its centroid. "
          "Derive its properties by summing thin strips.")
    p.show(draw_section(section, axes=True))

    p.illustrate(draw_strip(section, D / 2, 0.8 * D), "All of a level strip lies at one distance from the $x$ axis.")
    p.step("I_xx", "integral(B y^2, y, -D/2, D/2) = B D^3/12", "Sum each strip's area times $y^2$, over the depth",
           slips={"D B^3/12": "Width and depth are swapped. Cube the side that is at right angles to the axis.",
                  "B D^3/3": "That is about the base. From the centroid the limits are $-D/2$ and $D/2$."})
    p.ask_formula("Ixx", "Second moment of area about the $x$ axis", key=section.Ixx)
    p.step("I_yy", "integral(D x^2, x, -B/2, B/2) = D B^3/12", "Do the same with upright strips",
           slips={"B D^3/12": "Width and depth are swapped. Cube the side that is at right angles to the axis."})
    p.ask_formula("Iyy", "Second moment of area about the $y$ axis", key=section.Iyy)
    p.step("Z_xx", "I_xx/(D/2) = B D^2/6", "Divide by the distance to the outer fibre",
           slips={"I_xx/D": "The outer fibre is half the depth from the axis, not the whole depth."})
    p.ask_formula("Zxx", "Elastic section modulus about the $x$ axis", key=section.Zxx)

    if last == "base":
        p.step("I_base", "I_xx + B D (D/2)^2 = B D^3/3", "Move to the bottom edge, by parallel axes")
        p.ask_formula("I_base", "Second moment of area about the bottom edge", key=section.Ixx_about(0))
    elif last == "polar":
        p.step("J", "I_xx + I_yy = B D (B^2 + D^2)/12", "Since $r^2 = x^2 + y^2$, the two second moments add")
        p.ask_formula("J", "Polar second moment of area about the centroid", key=section.J)
    else:
        p.step("k", "sqrt(I_yy/(B D)) = B/sqrt(12)", "The radius of gyration is defined by $I = A k^2$")
        p.ask_formula("kyy", "Radius of gyration about the $y$ axis", key=section.kyy)
