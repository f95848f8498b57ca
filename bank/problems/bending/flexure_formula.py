from bank.figures.drawing import DOWN, LEFT, RIGHT, UP, Drawing
from bank.figures.geometry import arc_points, polar
from bank.figures.pens import CENTRE, HIDDEN
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import bending_stress, radius_of_curvature
from bank.mechanics.sections import rectangle


def draw_bent_beam(sagging: bool) -> Drawing:
    """The curvature is exaggerated: the neutral layer has a unit radius."""
    middle, up = (DOWN, -1) if sagging else (UP, 1)
    top, fibre, axis, bottom = (arc_points((0, 0), 1 + up * y, middle - 0.4, middle + 0.4)
                                for y in (0.11, 0.075, 0, -0.11))
    drawing = Drawing(f"A beam that {'sags' if sagging else 'hogs'} under a couple M at each end. A fibre is marked "
                      "at a height y above the neutral layer.", size=(280, 140))
    drawing.polygon([*top, *reversed(bottom)]).line(*axis, pen=CENTRE).line(*fibre, pen=HIDDEN)
    drawing.couple(min(axis), "$M$", clockwise=sagging, side=LEFT, radius=44, sweep=1.8)
    drawing.couple(max(axis), "$M$", clockwise=not sagging, side=RIGHT, radius=44, sweep=1.8)
    drawing.aligned(polar((0, 0), 1, middle), polar((0, 0), 1 + up * 0.075, middle), "$y$")
    return drawing.note(polar((0, 0), 1, middle + 0.2), "neutral layer", DOWN)


@problem("Deriving the flexure formula", level=1, minutes=8, fit_for_exams=False)
@mirrors("bending-flexure-formula")
def flexure_formula(p: Draft) -> None:
    sagging = p.pick("bends", ["sags", "hogs"]) == "sags"
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "5e7..9e7 mm^4")
    M, y = p.symbol("M", "10..40 kN*m"), p.symbol("y", "40..80 mm")
    depth = (24 * I) ** 0.25
    stress = bending_stress(rectangle(depth / 2, depth), M if sagging else -M, y)

    p.say("A beam that was straight {bends} under a couple {M} at each end. Its material is elastic, with Young's "
          "modulus {E}, and its section has a second moment of area {I} about the neutral axis. Plane sections stay "
          "plane. Consider a fibre at a height {y} above the neutral layer.")
    p.show(draw_bent_beam(sagging))

    p.note("The neutral layer keeps its length, and bends to a radius $R$. Arcs between two plane sections have "
           "lengths in proportion to their radii, so a fibre $y$ from that layer has a strain of size $y/R$.")
    p.step("R", "E I/M", "Multiply each fibre's stress $E y/R$ by its area and its arm $y$. The sum over the section "
           "must equal the moment, and $integral(y^2, A)$ is $I$",
           slips={"E I/(2 M)": "The two end couples balance each other. The moment at any section is $M$."})
    p.ask_formula("radius", "Radius of curvature of the neutral layer", key=radius_of_curvature(E, I, M))
    p.step("sigma", "E y/R = M y/I", "Put that radius back into Hooke's law",
           slips={"M y/(2 I)": "$y$ is already measured from the neutral layer, so it is not halved."})
    p.ask_formula("stress", "Stress in the fibre", key=abs(stress), sense="magnitude")
    p.ask_choice("sense", "That fibre is in", ["tension", "compression"],
                 key="tension" if stress > 0 else "compression")
    p.note("Fibres on the side nearer the centre of curvature shorten, and those on the far side stretch.")
