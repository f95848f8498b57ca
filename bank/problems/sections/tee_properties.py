from bank.figures.drawing import LEFT
from bank.figures.labels import Measure
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import tee
from bank.problems.sections._parallel_axes import find_area, find_centroid, find_second_moment, stack


@problem("Centroid and second moments of a T-section", level=1, minutes=12)
@mirrors("section-tee-properties", b="150 mm", d="120 mm", t_f="20 mm", t_w="20 mm")
def tee_properties(p: Draft) -> None:
    b = p.given("b", "100..250 mm", step=10, us="4..10 in by 0.5")
    d = p.given("d", "100..300 mm", step=10, us="4..12 in by 0.5", above=0.7 * b, below=1.6 * b)
    t_f = p.given("t_f", "12, 15, 16, 18, 20, 25, 30 mm", us="0.5..1.25 in by 0.125", above=b / 14, below=d / 5)
    t_w = p.given("t_w", "10, 12, 15, 16, 20 mm", us="0.375..0.75 in by 0.125", below=1.01 * t_f)
    section = tee(b, d, t_f, t_w)

    p.say("A lintel is welded from two plates into a T, {d=} deep overall. The flange is {b=} wide and {t_f=} thick, "
          "and the stem is {t_w=} thick. Ignore the welds.")
    p.show(draw_section(section))

    p.step("h", "d - t_f", "Split the T into two rectangles that do not overlap. The stem's depth is",
           slips={"d": "The overall depth includes the flange, so part of the stem has been counted twice."})
    pieces = stack(("flange", "b", "t_f"), ("stem", "t_w", "h"))
    find_area(p, pieces)
    find_centroid(p, pieces, "the top face")
    p.ask("centroid_from_top", "Depth of the centroid below the top face", "mm", key=section.c_top)
    find_second_moment(p, pieces)
    p.ask("Ixx", "Second moment of area about the horizontal centroidal axis", "mm^4", key=section.Ixx)
    p.step("I_yy", "t_f b^3/12 + h t_w^3/12", "Both parts are centred on the vertical axis, so nothing is transferred",
           slips={"I_x1 + I_x2": "About the vertical axis it is the widths that are cubed."})
    p.ask("Iyy", "Second moment of area about the vertical centroidal axis", "mm^4", key=section.Iyy)
    result = draw_section(section, dimensions=False, axes=True, centroid=True)
    result.dimension((0, section.centroid_y), (0, d), Measure(section.c_top, "mm"), LEFT)
    p.illustrate(result, "The flange draws the centroid well above mid-depth.")
