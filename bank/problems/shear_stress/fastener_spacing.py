from bank.figures.pens import LOAD
from bank.figures.sections import draw_section
from bank.kit import Draft, problem
from bank.mechanics.beam_stress import shear_flow
from bank.mechanics.sections import Rectangle, Section
from bank.problems.sections._parallel_axes import find_area, find_centroid, find_second_moment, stack

WORDINGS = {
    "T": "A T-beam is made of a flange board, {b=} by {t=}, on the edge of a web board, {t_w=} by {h=}.",
    "I": "An I-beam is made of two flange boards, each {b=} by {t=}, on the edges of a web board, {t_w=} by {h=}.",
    "box": "A box beam has top and bottom boards, each {b=} by {t=}, on the edges of two side boards, {t_w=} by {h=}.",
}


@problem("Spacing of nails or bolts in a built-up beam", level=2, minutes=16)
def fastener_spacing(p: Draft) -> None:
    shape, bolted = p.pick("shape", list(WORDINGS)), p.pick("fastener", ["nail", "lag bolt"]) != "nail"
    b = p.given("b", "150..300 mm", step=25, us="6..12 in by 1")
    t = p.given("t", "30..60 mm", step=10, us="1.5..2.5 in by 0.5")
    h = p.given("h", "150..300 mm", step=25, us="6..12 in by 1", above=0.8 * b)
    t_w = p.given("t_w", "50, 60 mm" if bolted else "30, 40, 50 mm", us="2, 2.5 in" if bolted else "1.5, 2 in")
    R = p.given("R", "2..4 kN" if bolted else "0.5..1.2 kN", step=0.25 if bolted else 0.1,
                us="450..900 lbf by 50" if bolted else "120..260 lbf by 20")
    rows = [t_w / 2, b - t_w / 2] if shape == "box" else [b / 2]
    joints = [(h + t, -1)] if shape == "T" else [(h + t, -1), (-t, 1)]
    flanges = [Rectangle(b, t, 0, h), Rectangle(b, t, 0, -t)][:len(joints)]
    section = Section([*(Rectangle(t_w, h, x - t_w / 2) for x in rows), *flanges])
    unit_flow, pitch = shear_flow(section, 1.0, h - section.centroid_y), p.between(0.05, 0.12) * (1 + bolted)
    V = p.rounded("V", len(rows) * R / pitch / unit_flow, "kN", us="lbf")

    fixed = "two rows of {fastener}s, one into each side board" if shape == "box" else "one row of {fastener}s"
    p.say(f"{WORDINGS[shape]} {'The' if shape == 'T' else 'Each'} horizontal board is held by {fixed}.")
    p.say("One {fastener} may carry {R=} in shear. The beam carries a vertical shear force {V=}. Ignore friction.")
    figure = draw_section(section, size=(190, 200))
    for x, (face, way) in ((x, joint) for x in rows for joint in joints):
        figure.line((x, face), (x, face + way * 1.9 * t), pen=LOAD).line((x, face, -4, 0), (x, face, 4, 0), pen=LOAD)
    figure.alt = (figure.alt, " Fasteners pass vertically through each horizontal board, across its joint.")
    p.show(figure)

    if shape == "T":
        pieces = stack(("flange", "b", "t"), ("web", "t_w", "h"))
        find_area(p, pieces)
        find_centroid(p, pieces, "the top face")
        p.ask("centroid", "Depth of the neutral axis below the top face", "mm", key=section.c_top)
        find_second_moment(p, pieces)
    else:
        webs = "2 t_w h^3/12" if shape == "box" else "t_w h^3/12"
        p.step("ybar", "t + h/2", "By symmetry the neutral axis is at mid-depth, this far below the top face")
        p.step("I_f", "b t^3/12 + b t (ybar - t/2)^2", "One horizontal board, by parallel axes",
               slips={"b t^3/12": "The parallel-axis terms of the horizontal boards are missing."})
        p.step("I_xx", f"{webs} + 2 I_f", "Add up all the boards")
    p.ask("I", "Second moment of area about the neutral axis", "mm^4", key=section.Ixx)
    p.step("Q", "b t (ybar - t/2)", "The joint must hold the top board, so take that board's first moment",
           slips={"b t ybar": "The arm runs to the middle of the board, not to its outer face.",
                  "b t (ybar - t)": "The arm runs to the middle of the board, not to the joint."})
    p.step("q", "V Q/I_xx", "The shear flow is the lengthwise force per unit length")
    p.ask("shear_flow", "Total shear flow between the top board and the rest of the beam", "N/mm", us="lbf/in",
          key=V * unit_flow, sense="magnitude")
    p.step("s", "2 R/q" if shape == "box" else "R/q", "The {fastener}s in one spacing carry the flow over that length",
           slips={"R/q": "The two rows share the shear flow."} if shape == "box" else
                 {"2 R/q": "One row carries the whole of this joint's shear flow."})
    p.ask("spacing", "Greatest spacing along a row, without rounding", "mm", key=len(rows) * R / (V * unit_flow))
