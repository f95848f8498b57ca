from bank.figures.drawing import LEFT
from bank.figures.labels import Measure
from bank.figures.sections import draw_section
from bank.kit import Draft, problem
from bank.mechanics.sections import Section
from bank.problems.sections._built_up_parts import assemble
from bank.problems.sections._parallel_axes import find_area, find_centroid, find_second_moment, total


@problem("Properties of any built-up section", level=2, minutes=20)
def built_up(p: Draft) -> None:
    built = assemble(p)
    section, pieces = Section(built.parts), built.pieces

    layout = "They are flush on the left." if built.flush else "It is symmetric about a vertical axis."
    p.say(" ".join(["A machine frame has the section shown, with its solid parts one on top of another.", layout,
                    *built.sentences]))
    p.show(draw_section(section, size=(230, 230)))

    find_area(p, pieces)
    p.ask("area", "Area of the section", "mm^2", key=section.area)
    find_centroid(p, pieces, "the bottom face")
    p.ask("centroid_y", "Height of the centroid above the bottom face", "mm", key=section.c_bottom)
    find_second_moment(p, pieces)
    p.ask("Ixx", "Second moment of area about the horizontal centroidal axis", "mm^4", key=section.Ixx)

    if built.flush:
        find_centroid(p, pieces, "the left face", "x")
        p.ask("centroid_x", "Distance of the centroid from the left face", "mm", key=section.c_left)
        find_second_moment(p, pieces, "x")
    else:
        p.step("H", " + ".join(built.depths), "The overall depth")
        p.step("Z", "I_xx/max(ybar, H - ybar)", "The farther of the two outer fibres gives the smaller modulus",
               slips={"I_xx/min(ybar, H - ybar)": "That is for the nearer fibre. The farther one is stressed more.",
                      "I_xx/(H/2)": "The centroid is not at mid-depth."})
        p.ask("Zxx", "Smaller elastic section modulus about that axis", "mm^3", key=section.Zxx)
        for n, piece in enumerate(pieces, 1):
            p.step(f"I_y{n}", piece.Iyy, f"The {piece.name}, about the axis of symmetry")
        p.step("I_yy", total(pieces, "I_y#"), "Every part is centred on that axis, so nothing is transferred",
               slips={total(pieces, "I_x#"): "About the vertical axis it is the widths that are cubed."})
    p.ask("Iyy", "Second moment of area about the vertical centroidal axis", "mm^4", key=section.Iyy)

    result, left = draw_section(section, dimensions=False, axes=True, centroid=True), section.bounds.left
    result.dimension((left, 0), (left, section.centroid_y), Measure(section.c_bottom, "mm"), LEFT)
    p.illustrate(result, "The centroidal axes.")
