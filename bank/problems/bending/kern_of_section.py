from bank.figures.drawing import RIGHT, UP
from bank.figures.geometry import arc_points
from bank.figures.labels import Measure
from bank.figures.pens import RESULT
from bank.figures.sections import draw_section
from bank.kit import Draft, problem
from bank.mechanics.beam_stress import Bending, kern, kern_radius
from bank.mechanics.sections import Section, box, i_section, tube


def given_section(p: Draft, shape: str) -> tuple[Section, str, dict[str, str]]:
    """A section, its description, and the formulas for its area and second moments."""
    D = p.given("D", "400..900 mm", step=50, us="16..36 in by 2")
    t = p.given("t", "60..160 mm", step=10, us="2.5..6 in by 0.5", above=D / 9, below=D / 5.5)
    if shape == "ring":
        d = p.step("d", "D - 2 t", "The bore", slips={"D - t": "The wall is on both sides of the bore."})
        wording = "is a ring of outside diameter {D=}, with a wall {t=} thick"
        return tube(D, d), wording, {"A": "pi/4 (D^2 - d^2)", "I_xx": "pi/64 (D^4 - d^4)"}
    B = p.given("B", "300..700 mm", step=50, us="12..28 in by 2", above=0.55 * D, below=0.9 * D)
    p.step("d", "D - 2 t", "The clear depth inside", slips={"D - t": "Take a thickness from both top and bottom."})
    p.step("b", "B - 2 t" if shape == "box" else "B - t", "The width that is missing from the enclosing rectangle")
    formulas = {"A": "B D - b d", "I_xx": "(B D^3 - b d^3)/12"}
    if shape == "box":
        wording = "is a box, {B=} wide and {D=} deep, with walls {t=} thick"
        return box(B, D, t), wording, {**formulas, "I_yy": "(D B^3 - d b^3)/12"}
    wording = "is an I, {B=} wide and {D=} deep, whose web and flanges are all {t=} thick"
    return i_section(B, D, t, t), wording, {**formulas, "I_yy": "(2 t B^3 + d t^3)/12"}


@problem("Kern of a column section", level=2, minutes=15)
def kern_of_section(p: Draft) -> None:
    shape = p.pick("shape", ["ring", "box", "I"])
    section, wording, formulas = given_section(p, shape)
    sigma = p.given("sigma", "8..16 MPa", step=1, us="1200..2400 psi by 100")
    e_y, e_x = kern_radius(section, UP), kern_radius(section, RIGHT)

    p.say(f"The section of a short precast column {wording}. Its dry joints can take no tension, so the thrust must "
          "stay within the kern. The compressive stress must not exceed {sigma=}.")
    wall = (section.width - section.dimensions.get("bore", 0)) / 2
    p.show(draw_section(section, axes=True, labels={"wall": Measure(wall, "mm")} if shape == "ring" else None))

    p.step("A", formulas["A"], "The area")
    p.ask("area", "Area of the section", "mm^2", key=section.area)
    p.note("With the thrust at the edge of the kern, bending just cancels the direct stress at the far face: "
           "$P e c/I = P/A$.")
    for axis, second, side, key in [("y", "I_xx", "D", e_y), ("x", "I_yy", "B", e_x)][:len(formulas) - 1]:
        p.step(second, formulas[second], f"A load on the ${axis}$ axis bends the column about the other axis")
        solid = {"D/8": "That holds for a solid circle."} if shape == "ring" else {
            f"{side}/6": "The middle-third rule holds only for a solid rectangle."}
        p.step(f"e_{axis}", f"{second}/(A {side}/2)", "Solve for the eccentricity",
               slips={f"{second}/(A {side})": "The far face is half the overall size from the centroid.", **solid})
        p.ask(f"kern_{axis}", f"Distance from the centroid to the edge of the kern, along ${axis}$", "mm", key=key)
    p.step("P", "sigma A/2", "The stress then rises from zero at one face to twice the mean at the other",
           slips={"sigma A": "That is for a central load. At the edge of the kern the stress is not uniform."})
    p.ask("load", "Greatest thrust that may act at the edge of the kern, on the $y$ axis", "kN",
          key=Bending.eccentric(section, -1.0, ey=e_y).load_factor(sigma), sense="magnitude")

    edge = arc_points((0, 0), e_y)[:-1] if shape == "ring" else kern(section)
    result = draw_section(section, dimensions=False, axes=True)
    result.polygon([(section.centroid_x + x, section.centroid_y + y) for x, y, *_ in edge], fill="shade", pen=RESULT)
    result.alt = (result.alt, f" The kern is a {'circle' if shape == 'ring' else 'rhombus'} round the centroid.")
    p.illustrate(result, "A thrust anywhere in the shaded kern keeps the whole section in compression.")
