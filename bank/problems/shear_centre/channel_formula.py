from bank.figures.thin_walled import draw_open_section, draw_shear_flow
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_walled import channel


@problem("Shear centre of a channel, derived", level=2, minutes=15, fit_for_exams=False)
@mirrors("shear-centre-channel-formula", web="as thick as the flanges")
def channel_formula(p: Draft) -> None:
    webs = {"as thick as the flanges": 1, "twice as thick as the flanges": 2, "three times as thick as the flanges": 3}
    n = webs[p.pick("web", list(webs))]
    b, h, t = p.symbol("b", "80..120 mm"), p.symbol("h", "160..240 mm"), p.symbol("t", "4..6 mm")
    V, times = p.symbol("V", "10..50 kN"), f"{n} " * (n > 1)
    p.tied("I", f"{times}t h^3/12 + b t h^2/2")
    section = channel(b, h, t, n * t if n > 1 else None)
    offset = -section.shear_centre[0]

    p.say("The flanges of a thin channel have thickness {t}, and reach a distance {b} from the web's centre line. "
          "Their own centre lines are {h} apart, and the web is {web}. The second moment of area about the axis of "
          "symmetry is {I}. A vertical shear force {V} causes no twist if it acts through $S$, a distance $e$ from the "
          "web's centre line.")
    p.show(draw_open_section(section))

    p.step("q(s)", "V (s t) (h/2)/I", "The shear flow is $V Q/I$. At a distance $s$ from the tip of a flange")
    p.step("H", "integral(q(s), s, 0, b) = V b^2 h t/(4 I)", "The force in one flange")
    p.step("e", "H h/V = b^2 h^2 t/(4 I)",
           "Take moments about the web's centre line. The web's force has none, and the flange forces form a couple",
           slips={"b^2 h^2 t/(2 I)": "The flow in a flange is triangular: its mean is half its peak.",
                  "b^2 h^2 t/(8 I)": "The two flange forces form a couple, whose arm is the whole of $h$."})
    p.ask_formula("offset", "Distance $e$, in terms of $I$", key=offset, sense="magnitude", using="b h t I")
    p.step("I_c", f"{times}t h^3/12 + 2 b t (h/2)^2", "Treat the walls as lines: the web, and two flanges at $h/2$")
    p.step("e_c", f"b^2 h^2 t/(4 I_c) = 3 b^2/(6 b + {times}h)", "The thickness cancels",
           slips={f"3 b^2/(3 b + {times}h)": "There are two flanges in the second moment.",
                  "b/2": "The web has been left out of the second moment."})
    p.ask_formula("offset_centre_line", "Distance $e$ with $I$ written out, taking the web as $h$ deep and counting "
                  "each flange only by its parallel-axis term", key=offset, sense="magnitude", using="b h t")
    p.illustrate(draw_shear_flow(section, V), "The flow is linear in the flanges and parabolic in the web.")
