from bank.figures.columns import draw_column
from bank.figures.sections import draw_section
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import tee
from bank.problems.columns._working import given_length, step_effective_length, step_euler_load


@problem("Which way a T-section strut buckles", level=2, minutes=15)
@mirrors("column-euler-tee-pinned", B="150 mm", D="120 mm", t="20 mm", L="4 m", E="200 GPa", ends=Ends.PINNED_PINNED)
def tee_strut(p: Draft) -> None:
    B = p.given("B", "80..180 mm", step=10, us="3..7 in by 0.5")
    D = p.given("D", "60..160 mm", step=10, us="2.5..6.5 in by 0.5", above=0.55 * B, below=1.05 * B)
    t = p.given("t", "8..20 mm", step=2, us="0.375..0.75 in by 0.125", above=0.08 * B, below=0.2 * D)
    section, ends, E = tee(B, D, t, t), p.pick("ends", Ends), p.given("E", STEEL.E)
    column = Column(section, given_length(p, section, ends, 105, 180), ends, E)
    p.require(section.I1 > 1.05 * section.I2, "one axis is clearly the weaker")

    p.say("A steel strut ({E=}) is {L=} long, and {ends}. Its T-section is {B=} wide and {D=} deep overall, and both "
          "flange and stem are {t=} thick. The ends act alike in every direction. Assume that it buckles by bending, "
          "without twisting.")
    p.show(draw_column(column, section=draw_section(section, axes=True, size=(140, 140))))

    p.step("h", "D - t", "The depth of the stem below the flange")
    p.step("A_f", "B t", "The flange's area")
    p.step("A_s", "h t", "The stem's area")
    p.step("ybar", "(A_f t/2 + A_s (t + h/2))/(A_f + A_s)", "The depth of the centroid below the top")
    p.step("I_f", "B t^3/12 + A_f (ybar - t/2)^2", "About $x$, the flange needs a parallel-axis term")
    p.step("I_s", "t h^3/12 + A_s (t + h/2 - ybar)^2", "So does the stem")
    p.step("Ixx", "I_f + I_s", "Add the two",
           slips={"B t^3/12 + t h^3/12": "The parallel-axis terms are missing from $Ixx$."})
    p.step("Iyy", "t B^3/12 + h t^3/12", "About $y$, both rectangles are centred on the axis")
    p.ask_choice("axis", "Axis about which the strut buckles",
                 {"x, parallel to the flange": "Ixx < Iyy", "y, along the stem": "Iyy < Ixx"},
                 key="x, parallel to the flange" if section.Ixx < section.Iyy else "y, along the stem")
    p.step("I", "min(Ixx, Iyy)", "By symmetry these are the principal axes, and the weaker one governs",
           slips={"max(Ixx, Iyy)": "That uses the stronger axis. A strut buckles about the axis of least $I$."})
    p.ask("least_I", "Least second moment of area", "mm^4", key=section.I2)
    step_effective_length(p, ends)
    step_euler_load(p)
    p.ask("critical_load", "Euler load", "kN", key=column.euler_load, sense="magnitude")
