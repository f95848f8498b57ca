from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.beams import Distributed
from bank.mechanics.columns import Column, Ends, rigidity_from_sag
from bank.mechanics.sections import i_section
from bank.mechanics.sizing import size_for
from bank.problems.columns._figures import draw_bending_test, draw_mode
from bank.problems.columns._working import HELD_ENDS, step_effective_length, step_euler_load, step_safe_load


@problem("An I-section girder reused as a column", level=3, minutes=18)
@mirrors("column-i-section-from-beam-test", D="880 mm", B="240 mm", t_f="40 mm", t_w="20 mm", E="205 GPa",
         w="50 kN/m", delta="12 mm", n="5", ends=Ends.FIXED_FIXED)
def girder_as_column(p: Draft) -> None:
    D = p.given("D", "280..500 mm", step=20, us="11..20 in by 1")
    B = p.given("B", "110..220 mm", step=10, us="4.5..9 in by 0.5", above=0.36 * D, below=0.52 * D)
    t_f = p.given("t_f", "14..24 mm", step=2, us="0.625..1 in by 0.125")
    t_w = p.given("t_w", "8..12 mm", step=2, us="0.375, 0.5 in")
    E, n, ends = p.given("E", STEEL.E), p.given("n", "2..4", step=0.5), p.pick("ends", HELD_ENDS)
    section, span = i_section(B, D, t_f, t_w), p.between(16, 22) * D
    delta = p.given("delta", "8..24 mm", step=1, us="0.3..1 in by 0.05", above=span / 700, below=span / 360)
    w = p.rounded("w", E * section.Ixx / rigidity_from_sag(span, delta, uniform_load=1.0), "kN/m")
    L = size_for(lambda length: rigidity_from_sag(length, delta, uniform_load=w), E * section.Ixx, span)
    column = Column(section, L, ends, E)
    p.require(column.euler_stress < 0.9 * STEEL.limit, "Euler's formula applies")

    p.say("A steel girder ({E=}) is {D=} deep and {B=} wide. Its flanges are {t_f=} thick, and its web {t_w=}. With "
          "the web upright and a simple support at each end, a uniform load {w=} deflects its middle by {delta=}.")
    p.say("The whole girder is to be reused as a column, {ends}, with a factor of safety {n=} on Euler's load.")
    p.show(stacked(draw_bending_test(p.unknown("L", L, "m"), Distributed(w, start=0, end=L), delta),
                   draw_section(section, axes=True, size=(130, 150))))

    p.step("h", "D - 2 t_f", "The clear depth of the web")
    p.step("Ixx", "(B D^3 - (B - t_w) h^3)/12", "As a beam it bends about $x$: take the two gaps from a full rectangle")
    p.step("L", "(384 E Ixx delta/(5 w))^(1/4)", "Solve $delta = 5 w L^4/(384 E I)$ for the span",
           slips={"(384 E Ixx delta/w)^(1/4)": "That is for built-in ends. The girder was simply supported."})
    p.ask("length", "Length of the girder", "m", key=L)
    p.step("Iyy", "(2 t_f B^3 + h t_w^3)/12", "About $y$, the flanges and the web share one centre line")
    p.ask_choice("axis", "Axis about which the column buckles", {"x": "Ixx < Iyy", "y": "Iyy < Ixx"},
                 key="x" if section.Ixx < section.Iyy else "y")
    p.step("I", "min(Ixx, Iyy)", "A column is free to bend either way, and takes the easier",
           slips={"max(Ixx, Iyy)": "That uses the beam's axis. A column buckles about the axis of least $I$."})
    step_effective_length(p, ends)
    step_euler_load(p)
    p.ask("critical_load", "Euler load", "kN", key=column.euler_load, sense="magnitude")
    step_safe_load(p, "P_e")
    p.ask("safe_load", "Safe load", "kN", key=column.euler_load / n, sense="magnitude")
    p.illustrate(draw_mode(L, ends), "The buckled shape.")
