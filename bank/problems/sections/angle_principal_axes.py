from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import angle
from bank.problems.sections._parallel_axes import find_area, find_centroid, find_second_moment, plate, total


@problem("Principal second moments of an angle", level=3, minutes=22)
@mirrors("section-equal-angle-principal", legs="equal", d="100 mm", t="10 mm")
def angle_principal_axes(p: Draft) -> None:
    equal = p.pick("legs", ["equal", "unequal"]) == "equal"
    d = p.given("d", "70..200 mm", step=10, us="3..8 in by 0.5")
    b = d if equal else p.given("b", "50..150 mm", step=5, us="2..6 in by 0.5", above=0.55 * d, below=0.85 * d)
    t = p.given("t", "6..24 mm", step=2, us="0.25..1 in by 0.0625", above=d / 16, below=b / 5.5)
    section = angle(b, d, t)

    legs = "two legs {d=} long" if equal else "an upright leg {d=} long and a level leg {b=} long"
    p.say(f"A steel angle has {legs}, measured overall. Both are {{t=}} thick. Treat its corners as square.")
    p.show(draw_section(section))

    p.step("c", "d - t" if equal else "b - t", "Give the corner to the upright leg. What is left of the level leg is",
           slips={"d" if equal else "b": "The corner has been counted in both legs."})
    pieces = [plate("upright leg", "t", "d", "d/2", "t/2"), plate("level leg", "c", "t", "t/2", "t + c/2")]
    find_area(p, pieces)
    find_centroid(p, pieces, "the back of the upright leg", "x")
    p.ask("centroid_from_back", "Distance of the centroid from the back of the upright leg", "mm", key=section.c_left)
    find_centroid(p, pieces, "the bottom face")
    if not equal:
        p.ask("centroid_height", "Height of the centroid above the bottom face", "mm", key=section.c_bottom)
    find_second_moment(p, pieces)
    p.ask("I_leg_axis", "Second moment of area about the horizontal centroidal axis", "mm^4", key=section.Ixx)
    if equal:
        p.step("I_yy", "I_xx", "The legs are equal, so by symmetry")
    else:
        find_second_moment(p, pieces, "x")
        p.ask("Iyy", "Second moment of area about the vertical centroidal axis", "mm^4", key=section.Iyy)

    p.step("P_1", "A_1 (x_1 - xbar) (y_1 - ybar)", "About its own axes a leg has no product. Its transfer term is")
    p.step("P_2", "A_2 (x_2 - xbar) (y_2 - ybar)", "Likewise for the level leg")
    p.step("I_xy", "P_1 + P_2", "The product of area, with $x$ to the right and $y$ upward",
           slips={total(pieces, "A_# x_# y_#"): "That is the product about the heel. Measure from the centroid."})
    p.step("P", "abs(I_xy)", "Only its size affects the principal values")
    p.ask("product_magnitude", "Product of area about the horizontal and vertical centroidal axes", "mm^4",
          key=abs(section.Ixy), sense="magnitude")
    p.step("R", "sqrt(((I_xx - I_yy)/2)^2 + P^2)", "The radius of Mohr's circle of second moments")
    p.step("I_max", "(I_xx + I_yy)/2 + R", "The principal values lie one radius each side of its centre")
    p.ask("I_max", "Greater principal second moment of area", "mm^4", key=section.I1)
    p.step("I_min", "(I_xx + I_yy)/2 - R", "And the smaller",
           slips={"I_yy": "The axes along the legs are not principal, because the product of area is not zero."})
    p.ask("I_min", "Smaller principal second moment of area", "mm^4", key=section.I2)
    p.illustrate(draw_section(section, dimensions=False, principal=True), "The angle is stiffest about $u$.")
