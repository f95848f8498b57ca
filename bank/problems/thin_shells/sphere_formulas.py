from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Sphere
from bank.problems.thin_shells._symbols import shell_size


@problem("Stress and strains in a thin sphere", level=1, minutes=10, fit_for_exams=False)
@mirrors("shell-sphere-formulas", size="bore $d$")
def sphere_formulas(p: Draft) -> None:
    size, t, pressure = shell_size(p), p.symbol("t", "8..20 mm"), p.symbol("p", "1..3 MPa")
    E, nu = p.symbol("E", "70..210 GPa"), p.symbol("nu", "0.2..0.35")
    sphere, d, unit = Sphere(size.diameter, t, Elastic(E, nu)), size.bore, size.over(4, "t E")

    p.say("Gas is stored at a gauge pressure {p} in a sphere of {size}, whose thin wall has thickness {t}, Young's "
          "modulus {E} and Poisson's ratio {nu}. Derive its stress and strains, taking the radial stress as zero.")
    p.show(draw_vessel(sphere, pressure, labels={"diameter": size.label}))

    p.step("F", f"p pi {d}^2/4", "Cut the sphere in half. The pressure acts on the projected circle")
    p.step("sigma", f"F/(pi {d} t) = {size.over(4)}", "A thin ring of wall holds the halves together",
           slips={size.over(2): "That is a cylinder's hoop stress. Use the projected area of the half sphere."})
    p.ask_formula("stress", "Stress in the wall", key=sphere.hoop_stress(pressure), sense="tension")
    p.step("epsilon", f"(sigma - nu sigma)/E = {unit} (1 - nu)",
           "The same stress acts in every direction in the wall. The diameter strains as the circumference does",
           slips={"sigma/E": "Poisson's effect is missing: an equal stress acts at right angles.",
                  "sigma (1 - 2 nu)/E": "Only one other stress acts, as the radial stress is zero."})
    p.ask_formula("diametral_strain", "Change of diameter, as a fraction of the diameter",
                  key=sphere.hoop_strain(pressure), sense="increase")
    p.step("epsilon_v", f"3 epsilon = 3 {unit} (1 - nu)", "Capacity goes as the cube of the diameter",
           slips={"2 epsilon": "That is the strain of the surface area. A volume grows in three directions."})
    p.ask_formula("volumetric_strain", "Change of capacity, as a fraction of the capacity",
                  key=sphere.volumetric_strain(pressure), sense="increase")
