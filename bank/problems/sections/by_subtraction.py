from bank.figures.drawing import DOWN, RIGHT, UP
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import box, channel, i_section


@problem("Box, I or channel as one rectangle less another", level=1, minutes=6, fit_for_exams=False)
@mirrors("section-hollow-rectangle-or-i", shape="box section")
def by_subtraction(p: Draft) -> None:
    shape = p.pick("shape", ["box section", "symmetric I-section", "channel"])
    B, D = p.symbol("B", "135..150 mm"), p.symbol("D", "205..220 mm")
    b, d = p.symbol("b", "95..110 mm"), p.symbol("d", "155..170 mm")
    t, web = (D - d) / 2, B - b
    if shape == "box section":
        section, gap, void = box(B, D, t, web / 2), (web / 2, B - web / 2), "Its opening is {b} wide"
    elif shape == "channel":
        section, gap, void = channel(B, D, t, web), (web, B), "The space between its flanges is {b} wide"
    else:
        section, gap, void = i_section(B, D, t, web), (B - b / 2, B), "The space each side of its web is $b/2$ wide"
    hidden = {name: "" for name in section.dimensions if "thickness" in name}
    figure = draw_section(section, labels=hidden).dimension((gap[1], t), (gap[1], D - t), "$d$", RIGHT)

    p.say(f"A {{shape}} is {{B}} wide and {{D}} deep overall. {void} and {{d}} deep, and is centred on mid-depth. "
          "The section bends about the horizontal axis through its centroid.")
    p.show(figure.dimension((gap[0], t), (gap[1], t), "$b/2$" if "I-" in shape else "$b$",
                            UP if shape == "box section" else DOWN))

    p.note("Treat it as a solid rectangle from which a width $b$ and a depth $d$ are taken. Sliding an area along "
           "the axis does not change its second moment, so it does not matter where across the width the gap lies.")
    p.step("I_solid", "B D^3/12", "The enclosing rectangle")
    p.step("I_gap", "b d^3/12", "What is taken away has its centroid on the same axis, so no transfer term is needed")
    p.step("I_xx", "I_solid - I_gap = (B D^3 - b d^3)/12", "Subtract",
           slips={"(B - b) (D - d)^3/12": "Subtract the rectangles' second moments, not their sides.",
                  "(D B^3 - d b^3)/12": "Width and depth are swapped. The depth is the one that is cubed."})
    p.ask_formula("Ixx", "Second moment of area about that axis", key=section.Ixx)
    p.step("Z", "I_xx/(D/2) = (B D^3 - b d^3)/(6 D)", "Divide by the distance to the outer fibre",
           slips={"(B D^2 - b d^2)/6": "Section moduli cannot be subtracted. Subtract second moments, then divide."})
    p.ask_formula("Zxx", "Elastic section modulus", key=section.Zxx)
