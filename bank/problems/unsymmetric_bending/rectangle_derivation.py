import math

from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import Bending
from bank.mechanics.sections import rectangle
from bank.problems.unsymmetric_bending._cantilever import Lean, illustrate_neutral_axis


@problem("A rectangle bent about both axes", level=2, minutes=12, fit_for_exams=False)
@mirrors("unsymmetric-biaxial-formula", datum="vertical")
def rectangle_derivation(p: Draft) -> None:
    b, d = p.symbol("b", "90..120 mm"), p.symbol("d", "140..180 mm")
    M, datum = p.symbol("M", "2..6 kN*m"), p.pick("datum", ("vertical", "horizontal"))
    a = p.symbol("a", "22..38 deg" if datum == "vertical" else "52..68 deg")
    down, across, slope = ("cos(a)", "sin(a)", " tan(a)") if datum == "vertical" else ("sin(a)", "cos(a)", "/tan(a)")
    lean, section = Lean(a, datum=datum), rectangle(b, d)
    bending = Bending.inclined(section, M, lean.angle)

    p.say("A simply supported beam has a rectangular section, {b} wide and {d} deep, with its sides upright. Its loads "
          "$W$ pass through the centroid, but their plane makes an acute angle {a} with the {datum}. At one section "
          "they cause a bending moment of size {M}.")
    p.show(draw_section(section, loads=[lean.arrow("W")]))

    p.note("The bending formula holds only about a principal axis. So resolve the moment, and add the two stresses.")
    p.step("M_x", f"M {down}", "The vertical part of the loads bends the beam about the horizontal axis, $x$")
    p.step("M_y", f"M {across}", "The horizontal part bends it about the vertical axis, $y$")
    p.step("I_x", "b d^3/12", "The second moment about $x$")
    p.step("I_y", "d b^3/12", "And about $y$")
    p.step("sigma_max", f"M_x (d/2)/I_x + M_y (b/2)/I_y = 6 M ({down}/(b d^2) + {across}/(d b^2))",
           "At two opposite corners, both stresses are greatest and have the same sign",
           slips={"M_y (d/2)/I_x + M_x (b/2)/I_y": "The sine and the cosine are swapped.",
                  "M_x (d/2)/I_x - M_y (b/2)/I_y": "That is a corner where the two stresses oppose each other."})
    p.ask_formula("max_stress", "Greatest bending stress", key=bending.peak_stress, sense="magnitude")
    p.step("m", f"(M_y/I_y)/(M_x/I_x) = (d/b)^2{slope}",
           "The stresses cancel where $M_x y/I_x = M_y x/I_y$, which is a line of slope $m = y/x$",
           slips={"M_y/M_x": "The neutral axis is square to the loads only if the two second moments are equal.",
                  "(M_y/I_x)/(M_x/I_y)": "The ratio of the second moments is upside down."})
    p.ask_formula("tan_neutral_axis", "Tangent of the acute angle between the neutral axis and the horizontal",
                  key=abs(math.tan(bending.neutral_axis_angle)))
    illustrate_neutral_axis(p, bending, lean.arrow("W"))
