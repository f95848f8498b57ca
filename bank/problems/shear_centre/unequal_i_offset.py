from bank.figures.thin_walled import draw_open_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_walled import unequal_i
from bank.problems.shear_centre._flanged import METHOD, ask_offsets


@problem("Shear centre of an I-section with an off-centre web", level=3, minutes=18)
@mirrors("shear-centre-unequal-i", D="220 mm", b_1="50 mm", b_2="150 mm", t="10 mm")
def unequal_i_offset(p: Draft) -> None:
    D = p.given("D", "180..400 mm", step=10, us="7..16 in by 0.5")
    b_2 = p.given("b_2", "90..200 mm", step=10, us="3.5..8 in by 0.5", above=0.35 * D, below=0.75 * D)
    b_1 = p.given("b_1", "30..100 mm", step=5, us="1.25..4 in by 0.25", above=0.25 * b_2, below=0.6 * b_2)
    t = p.given("t", "6..14 mm", step=1, us="0.25..0.5625 in by 0.0625", below=b_2 / 9)
    full, lines = (unequal_i(b_1, b_2, D - t, t, full_I=full_I) for full_I in (True, False))

    p.say("A welded girder, {D=} deep overall, is made of plates of thickness {t=}. Its web is set off centre: "
          "measured from the web's centre line, both flanges reach {b_1=} to the left and {b_2=} to the right. Locate "
          "the shear centre $S$, through which a vertical shear force $V$ causes no twist.")
    p.say(METHOD)
    p.show(draw_open_section(full, labels={"height": "", "depth": str(D)}))

    p.step("B", "b_1 + b_2", "The width of a flange")
    p.step("I", "(B D^3 - (B - t) (D - 2 t)^3)/12", "The enclosing rectangle, less the spaces beside the web",
           unit="mm^4",
           slips={"(B D^3 - (B - t) (D - t)^3)/12": "The spaces beside the web are two thicknesses less deep.",
                  "(B D^3 - B (D - 2 t)^3)/12": "The web has been left out of the second moment."})
    p.ask("I_full", "Second moment of area of the full section", "mm^4", key=full.Ixx)
    p.step("h", "D - t", "The distance between the flanges' centre lines")
    p.note("The flow $V Q/I$ rises evenly from each tip to the web, so a projection $b$ carries a force "
           "$V b^2 t h/(4 I)$. The two in one flange oppose each other, leaving a net force $H$. Moments about the "
           "web's centre line give $V e = H h$.")
    p.step("K", "h^2 t (b_2^2 - b_1^2)/4", "So $e = K/I$, where",
           slips={"h^2 t (b_2^2 + b_1^2)/4": "The flows on the two sides of the web oppose each other: subtract them.",
                  "h^2 t (b_2 - b_1)^2/4": "Square each projection before you subtract.",
                  "h^2 t b_2^2/4": "The shorter projection carries a force too, the opposite way."})
    ask_offsets(p, full, lines, "B", {"2 K/I": "The flow in a projection is triangular: use half its peak value."})
