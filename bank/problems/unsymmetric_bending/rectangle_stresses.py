from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.beam_stress import Bending
from bank.mechanics.sections import rectangle
from bank.problems.unsymmetric_bending import _cantilever as cantilever


@problem("Stresses in a cantilever with a leaning load", level=2, minutes=14)
@mirrors("unsymmetric-rectangle-corner-stress", b="40 mm", d="60 mm", L="4 m", P="1000 N", theta="30 deg",
         datum="horizontal", side="right")
@mirrors("unsymmetric-rectangle-max-stress", b="40 mm", d="60 mm", L="2 m", P="5 kN", theta="20 deg",
         datum="vertical", side="right")
def rectangle_stresses(p: Draft) -> None:
    b = p.given("b", "30..70 mm", step=5, us="1.25..2.75 in by 0.25")
    d = p.given("d", "45..120 mm", step=5, us="1.75..5 in by 0.25", above=1.25 * b, below=2 * b)
    L = p.given("L", "0.6..2 m", step=0.1, us="2..6.5 ft by 0.5", above=10 * d, below=24 * d)
    section, lean = rectangle(b, d), cantilever.given_lean(p)
    per_newton = Bending.cantilever(section, (1.0, lean.angle, L))
    P = p.rounded("P", per_newton.load_factor(p.between(0.3, 0.7) * STEEL.limit), "kN")
    bending = Bending.cantilever(section, (P, lean.angle, L))
    behind, corner = ("left", (0.0, 0.0)) if lean.side > 0 else ("right", (b, 0.0))
    p.require(abs(bending.stress(*corner)) > 0.08 * bending.peak_stress, "A is clear of the neutral axis")

    p.say("A steel bar, {b=} wide and {d=} deep, projects {L=} from a wall. A cable pulls on its tip with a force "
          "{P=}, square to the bar and through the centroid. Seen from the free end, the pull is downward and to the "
          "{side}, at {theta=} to the {datum}. Ignore the bar's own weight, and consider the section at the wall.")
    p.show(stacked(cantilever.draw_side_view(L, {"P": L}),
                   draw_section(section, points={"A": corner}, loads=[lean.arrow("P")]).caption(cantilever.END_VIEW)))

    down, across = lean.shares
    p.step("M_x", f"P L {down}", "The downward part of the pull stretches the top, and compresses the bottom")
    p.step("M_y", f"P L {across}", f"The sideways part stretches the {behind} side, and compresses the {{side}}")
    cantilever.step_moduli(p)
    swapped = "The sine and the cosine are swapped."
    p.step("sigma_A", "-M_x/Z_x + M_y/Z_y", "At A the two stresses oppose each other",
           slips={"-M_x/Z_x - M_y/Z_y": "A cantilever pulled to one side is stretched on the other.",
                  "-M_y/Z_x + M_x/Z_y": swapped})
    p.ask(f"stress_bottom_{behind}", f"Stress at the bottom {behind} corner, A", "MPa", key=bending.stress(*corner),
          sense="tension")
    p.step("sigma_t", "M_x/Z_x + M_y/Z_y", f"At the top {behind} corner, both are tensile",
           slips={"M_y/Z_x + M_x/Z_y": swapped,
                  "P L/Z_x": "That treats the load as vertical. Resolve it along the two axes.",
                  "sqrt((M_x/Z_x)^2 + (M_y/Z_y)^2)": "Both stresses act along the bar, so they add directly."})
    p.ask("max_stress", "Greatest tensile stress", "MPa", key=bending.max_stress.value, sense="magnitude")
    cantilever.ask_neutral_axis(p, bending, lean)
