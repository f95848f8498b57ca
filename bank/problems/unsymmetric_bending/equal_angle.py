from bank.figures.drawing import DOWN, LEFT, RIGHT, UP, stacked
from bank.figures.labels import Measure
from bank.figures.sections import draw_section
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.beam_stress import Bending
from bank.mechanics.sections import Polygon, Section
from bank.problems.unsymmetric_bending._cantilever import END_VIEW, Lean, draw_side_view, illustrate_neutral_axis


@problem("An equal angle as a cantilever", level=3, minutes=30)
@mirrors("unsymmetric-equal-angle-cantilever", b="100 mm", t="10 mm", L="1 m", P="3 kN", theta="20 deg",
         side="right", leg="down")
def equal_angle(p: Draft) -> None:
    b = p.given("b", "80..150 mm", step=10, us="3..6 in by 0.5")
    t = p.given("t", "8..18 mm", step=2, us="0.375..0.75 in by 0.125", above=0.085 * b, below=0.14 * b)
    L = p.given("L", "0.8..2 m", step=0.1, us="2.5..6.5 ft by 0.5", above=8 * b, below=17 * b)
    right, top = p.pick("side", {"right": 1, "left": -1}), p.pick("leg", {"down": 1, "up": -1})
    lean = Lean(p.given("theta", "15..50 deg", step=5), right)
    B, C, _, _, _, A = outline = [(-right * x, -top * y) for x, y in ((0, 0), (b, 0), (b, t), (t, t), (t, b), (0, b))]
    section, arrow = Section([Polygon(outline)]), lean.arrow("P", at=(-right * t / 2, -top * t / 2))
    per_newton = Bending.cantilever(section, (1.0, lean.angle, L))
    P = p.rounded("P", per_newton.load_factor(p.between(0.3, 0.6) * STEEL.limit), "kN")
    bending = Bending.cantilever(section, (P, lean.angle, L))
    p.require(min(abs(bending.stress(*at)) for at in (A, B, C)) > 0.06 * bending.peak_stress, "stresses clear of zero")
    p.require(abs(bending.neutral_axis_angle) > 0.08, "the neutral axis is clearly tilted")

    heel = f"{'top' if top > 0 else 'bottom'} {'right' if right > 0 else 'left'}"
    p.say("A steel angle, with square corners and equal legs {b=} long and {t=} thick, projects {L=} from a wall. Seen "
          f"from the free end, its heel B is at the {heel}. " "The outer face of one leg runs {leg} from B to A, and "
          "that of the other across to C. A tip load {P=} acts downward and to the {side}, at {theta=} to the "
          "vertical. It passes through the shear centre, so nothing twists. Consider the section at the wall, and "
          "ignore the angle's own weight.")
    end = draw_section(section, dimensions=False, points={"A": A, "B": B, "C": C}, loads=[arrow], size=(230, 210))
    away, beyond = LEFT if right > 0 else RIGHT, DOWN if top > 0 else UP
    end.dimension(C, outline[2], Measure(t, "mm"), away).dimension(A, C, Measure(b, "mm"), beyond).caption(END_VIEW)
    end.alt = ("An equal angle with legs ", Measure(b, "mm"), " by ", Measure(t, "mm"), f", its heel B at the {heel}. "
               "A ends the upright leg and C the level one. P acts near B, at ", arrow.angle, " to the vertical.")
    p.show(stacked(draw_side_view(L, {"P": L}), end))

    up, down = ("", "-") if top > 0 else ("-", "")
    p.note("Take axes through the centroid, with $x$ to the {side} and $y$ upward. They are not principal axes, so the "
           "product of area is needed. Split the angle into the whole upright leg and the rest of the level one.")
    p.step("A_1", "b t", "The upright leg")
    p.step("A_2", "(b - t) t", "The rest")
    p.step("c", "(A_1 b/2 + A_2 t/2)/(A_1 + A_2)", "The centroid is this far from each outer face")
    p.step("u", "c - t/2", "From the centroid to the centre line of either leg")
    p.step("v", "b/2 - c", "And to the middle of a whole leg's length")
    p.step("I_a", "t b^3/12 + A_1 v^2", "The upright leg about $x$, by parallel axes")
    p.step("I_b", "(b - t) t^3/12 + A_2 u^2", "And the rest")
    p.step("I", "I_a + I_b", "By symmetry, $Ixx = Iyy = I$",
           slips={"t b^3/12 + (b - t) t^3/12": "The parallel-axis terms are missing from the second moments."})
    product = "(A_1 u v + A_2 (v + t/2) u)"
    p.step("Ixy", down + product, "Sum each area times the coordinates of its own centroid",
           slips={up + product: "The product of area has the wrong sign for the way that this angle faces.",
                  "0 I": "That leaves out the product of area. The legs' directions are not principal axes."})
    p.step("M_x", "P L cos(theta)", "The downward part of the load stretches the top: this is $integral(sigma y, A)$",
           unit="kN*m", us="kip*in")
    p.step("M_y", "-P L sin(theta)", "The sideways part compresses the {side} side: this is $integral(sigma x, A)$",
           unit="kN*m", us="kip*in",
           slips={"P L sin(theta)": "A cantilever is compressed on the side towards which it is pulled."})
    p.note("The stress is a plane, $sigma = g_x x + g_y y$. So $M_x = g_x Ixy + g_y I$ and $M_y = g_x I + g_y Ixy$.")
    p.step("g_x", "(M_y I - M_x Ixy)/(I^2 - Ixy^2)", "Solve for the gradient along $x$", unit="MPa/mm")
    p.step("g_y", "(M_x I - M_y Ixy)/(I^2 - Ixy^2)", "And along $y$", unit="MPa/mm")
    toward, back = ("+", "-") if top > 0 else ("-", "+")
    for name, at, formula in (("A", A, f"g_x c {back} g_y (b - c)"), ("B", B, f"g_x c {toward} g_y c"),
                              ("C", C, f"-g_x (b - c) {toward} g_y c")):
        p.step(f"sigma_{name}", formula, f"Put in the coordinates of {name}")
        p.ask(f"stress_{name}", f"Stress at {name}", "MPa", key=bending.stress(*at), sense="tension")
    p.step("sigma_Ai", "sigma_A - g_x t", "Each tip has an inner corner too. This one is beside A")
    p.step("sigma_Ci", f"sigma_C {back} g_y t", "And this one is beside C")
    p.step("sigma_c", "min(sigma_A, sigma_B, sigma_C, sigma_Ai, sigma_Ci)", "An extreme stress is always at a corner",
           slips={"min(sigma_A, sigma_B, sigma_C)": "Check the inner corners of the tips as well."})
    p.ask("most_compressive_stress", "Most compressive stress anywhere in the section", "MPa",
          key=bending.min_stress.value, sense="tension")
    p.step("beta", "atan(abs(g_x/g_y))", "On the neutral axis, $g_x x + g_y y = 0$", unit="deg",
           slips={"atan(abs(g_y/g_x))": "That is measured from the vertical."})
    p.ask("neutral_axis_from_horizontal", "Acute angle between the neutral axis and the horizontal", "deg",
          key=abs(bending.neutral_axis_angle))
    illustrate_neutral_axis(p, bending)
