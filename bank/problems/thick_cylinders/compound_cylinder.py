from dataclasses import replace

from bank.figures.vessels import draw_lame, draw_vessel
from bank.kit import STEEL, Draft, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thick_cylinders import Compound


@problem("Shrink-fitted compound cylinder", level=3, minutes=25)
def compound_cylinder(p: Draft) -> None:
    a = p.given("r_i", "40..100 mm", step=5, us="1.5..4 in by 0.25")
    b = p.given("r_j", "55..160 mm", step=5, us="2..6.5 in by 0.25", above=1.28 * a, below=1.6 * a)
    c = p.given("r_o", "70..240 mm", step=5, us="2.75..10 in by 0.25", above=1.22 * b, below=1.5 * b)
    pressure = p.given("p", "70..120 MPa", step=5, us="10..17 ksi by 0.5")
    p_s = p.given("p_s", "5..15 MPa", step=1, us="0.8..2.2 ksi by 0.1", below=0.13 * pressure)
    fitted = Compound(a, b, c, p_s, material=Elastic(p.given("E", STEEL.E), 0.3))
    working = replace(fitted, inner_pressure=pressure)
    p.require(working.outer.hoop(b) < STEEL.limit)

    p.say("A press cylinder is made by shrinking a steel jacket on to a liner of the same steel, for which {E=}. The "
          "bore's radius is {r_i=}, the junction's {r_j=} and the outside's {r_o=}. The fit alone causes a contact "
          "pressure {p_s=}. In service, oil at {p=} fills the bore. There is no longitudinal stress.")
    radii = {"inner_radius": f"$r_i$ = {a}", "junction_radius": f"$r_j$ = {b}", "outer_radius": f"$r_o$ = {c}"}
    p.show(draw_vessel(working, labels=radii))

    p.step("sigma_1", "-2 p_s r_j^2/(r_j^2 - r_i^2)", "The fit loads the liner from outside. At its bore",
           slips={"-p_s (r_j^2 + r_i^2)/(r_j^2 - r_i^2)": "That is at the outside of the liner, not at its bore."})
    p.ask("fit_bore", "Hoop stress at the bore, from the fit alone", "MPa", key=fitted.inner.hoop(a), sense="tension")
    p.step("sigma_2", "-p_s (r_j^2 + r_i^2)/(r_j^2 - r_i^2)", "And at the outside of the liner")
    p.step("sigma_3", "p_s (r_o^2 + r_j^2)/(r_o^2 - r_j^2)", "The same pressure loads the jacket from inside",
           slips={"2 p_s r_j^2/(r_o^2 - r_j^2)": "That is at the outside of the jacket, not at the junction."})
    p.ask("fit_jacket", "Hoop stress in the jacket at the junction, from the fit alone", "MPa",
          key=fitted.outer.hoop(b), sense="tension")
    p.step("delta", "2 r_j (sigma_3 - sigma_2)/E",
           "The jacket's stretch and the liner's squeeze make up the interference. Their Poisson terms cancel",
           slips={"r_j (sigma_3 - sigma_2)/E": "That is the interference of the radii, not of the diameters.",
                  "2 r_j sigma_3/E": "The liner is squeezed too, which adds to the interference."})
    p.ask("interference", "Difference of the mating diameters before assembly", "mm", key=2 * fitted.interference,
          sense="magnitude")
    p.illustrate(draw_lame(fitted), "The fit alone leaves the liner in compression.")

    p.step("A", "p r_i^2/(r_o^2 - r_i^2)", "The tubes resist the oil as one wall, in which it adds $A (1 + r_o^2/r^2)$")
    p.step("sigma_bore", "sigma_1 + A (1 + r_o^2/r_i^2)", "Add the fit and the oil, at the bore",
           slips={"-sigma_1 + A (1 + r_o^2/r_i^2)": "The fit compresses the bore, so it reduces the tension there.",
                  "sigma_1 + p (r_j^2 + r_i^2)/(r_j^2 - r_i^2)": "The jacket helps the liner to carry the oil."})
    p.ask("service_bore", "Hoop stress at the bore, in service", "MPa", key=working.inner.hoop(a), sense="tension")
    p.step("sigma_jacket", "sigma_3 + A (1 + r_o^2/r_j^2)", "And in the jacket at the junction",
           slips={"A (1 + r_o^2/r_j^2)": "That is from the oil alone. The stress from the fit is still there."})
    p.ask("service_jacket", "Hoop stress in the jacket at the junction, in service", "MPa",
          key=working.outer.hoop(b), sense="tension")
    p.illustrate(draw_lame(working), "In service, the fit has moved tension from the liner to the jacket.")
