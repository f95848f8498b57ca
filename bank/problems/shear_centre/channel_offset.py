from bank.figures.thin_walled import draw_open_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_walled import channel
from bank.problems.shear_centre._flanged import METHOD, ask_offsets


@problem("Shear centre of a channel", level=2, minutes=15)
@mirrors("shear-centre-channel-small", D="100 mm", B="100 mm", t="10 mm")
@mirrors("shear-centre-channel-large", D="650 mm", B="450 mm", t="10 mm")
def channel_offset(p: Draft) -> None:
    D = p.given("D", "120..400 mm", step=10, us="5..16 in by 0.5")
    B = p.given("B", "60..200 mm", step=5, us="2.5..8 in by 0.25", above=0.33 * D, below=0.8 * D)
    t = p.given("t", "4..14 mm", step=1, us="0.1875..0.5625 in by 0.0625", above=D / 45, below=B / 9)
    full, lines = (channel(B - t / 2, D - t, t, full_I=full_I) for full_I in (True, False))

    p.say("An edge beam is a channel of overall depth {D=} and overall width {B=}, with walls of thickness {t=}. It "
          "will twist unless the vertical shear force $V$ passes through its shear centre $S$.")
    p.say(METHOD)
    p.show(draw_open_section(full, labels={"flange": "", "height": "", "width": str(B), "depth": str(D)}))

    p.step("I", "(B D^3 - (B - t) (D - 2 t)^3)/12", "The enclosing rectangle, less the space between the flanges",
           unit="mm^4",
           slips={"(B D^3 - (B - t) (D - t)^3)/12": "The space between the flanges is two thicknesses less deep.",
                  "(B D^3 - (B - 2 t) (D - 2 t)^3)/12": "That is a closed box. A channel has only one web."})
    p.ask("I_full", "Second moment of area of the full section", "mm^4", key=full.Ixx)
    p.step("b", "B - t/2", "A flange, from its tip to the web's centre line",
           slips={"B": "Measure the flange from the web's centre line, not from its back.",
                  "B - t": "Measure the flange from the web's centre line, not from its inner face."})
    p.step("h", "D - t", "The distance between the flanges' centre lines")
    p.note("In a flange the flow $V Q/I$ rises evenly from zero at the tip to $V b t h/(2 I)$ at the web, so the "
           "flange carries a force $H = V b^2 t h/(4 I)$. Moments about the web's centre line give $V e = H h$.")
    p.step("K", "b^2 h^2 t/4", "So $e = K/I$, where")
    ask_offsets(p, full, lines, "b",
                {"2 K/I": "The flow in a flange is triangular, so its force is half the peak flow times the width.",
                 "K/(2 I)": "The two flange forces form a couple, whose arm is the whole of $h$.",
                 "K/I - t/2": "That is from the back of the web. Measure from its centre line."})
