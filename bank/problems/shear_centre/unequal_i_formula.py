from bank.figures.thin_walled import draw_open_section, draw_shear_flow
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_walled import unequal_i


@problem("Shear centre of an I-section with an off-centre web, derived", level=3, minutes=15, fit_for_exams=False)
@mirrors("shear-centre-unequal-i-formula", side="left")
def unequal_i_formula(p: Draft) -> None:
    short_on_left = p.pick("side", ["left", "right"]) == "left"
    b1, b2 = p.symbol("b1", "45..65 mm"), p.symbol("b2", "110..150 mm")
    h, t, V = p.symbol("h", "180..240 mm"), p.symbol("t", "6..9 mm"), p.symbol("V", "10..50 kN")
    p.tied("I", "t h^3/12 + (b1 + b2) t h^2/2")
    section = unequal_i(b1, b2, h, t) if short_on_left else unequal_i(b2, b1, h, t)
    mean_flow = section.shear_flow(0, b1 + b2 / 2 if short_on_left else b2 / 2, Vy=V)

    p.say("A thin I-section has walls of thickness {t}, and the centre lines of its flanges are {h} apart. From the "
          "web's centre line, each flange reaches {b1} to the {side} and a greater distance {b2} the other way. The "
          "second moment of area about the axis of symmetry is {I}. A vertical shear force {V} acts through the shear "
          "centre $S$.")
    p.show(draw_open_section(section))

    p.step("q(s)", "V (s t) (h/2)/I", "The shear flow is $V Q/I$. At a distance $s$ from either tip of a flange")
    p.step("H_1", "integral(q(s), s, 0, b1) = V b1^2 h t/(4 I)", "The force in the shorter projection")
    p.step("H_2", "integral(q(s), s, 0, b2) = V b2^2 h t/(4 I)", "And in the longer one, which acts the opposite way",
           slips={"V b2^2 h t/(2 I)": "The flow in a projection is triangular: its mean is half its peak."})
    p.ask_formula("longer_force", "Horizontal force in the longer projection of one flange, in terms of $I$",
                  key=abs(mean_flow) * b2, sense="magnitude")
    p.step("e", "(H_2 - H_1) h/V = h^2 t (b2^2 - b1^2)/(4 I)",
           "Take moments about the web's centre line. The net forces in the two flanges form a couple",
           slips={"h^2 t (b2^2 + b1^2)/(4 I)": "The flows on the two sides of the web oppose each other.",
                  "h^2 t (b2 - b1)^2/(4 I)": "Square each projection before you subtract.",
                  "h^2 t (b2^2 - b1^2)/(8 I)": "The arm of the couple is the whole of $h$."})
    p.ask_formula("offset", "Distance $e$ from the web's centre line to $S$, in terms of $I$",
                  key=abs(section.shear_centre[0]), sense="magnitude", using="b1 b2 h t I")
    p.illustrate(draw_shear_flow(section), "The shear centre lies on the side of the shorter projections.")
