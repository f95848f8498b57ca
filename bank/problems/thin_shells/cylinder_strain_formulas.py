from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Cylinder
from bank.problems.thin_shells._symbols import shell_size


@problem("Strains in a thin cylinder", level=2, minutes=12, fit_for_exams=False)
@mirrors("shell-cylinder-strain-formulas", size="bore $d$")
@mirrors("shell-cylinder-strain-ratio", size="bore $d$")
def cylinder_strain_formulas(p: Draft) -> None:
    size, t, pressure = shell_size(p), p.symbol("t", "8..20 mm"), p.symbol("p", "1..3 MPa")
    E, nu = p.symbol("E", "70..210 GPa"), p.symbol("nu", "0.2..0.35")
    cylinder = Cylinder(size.diameter, t, material=Elastic(E, nu))
    strain, unit = cylinder.strain(pressure), size.over(4, "t E")

    p.say("Strain gauges are fixed along and round a closed, thin-walled tank of {size} and wall thickness {t}. Its "
          "metal has Young's modulus {E} and Poisson's ratio {nu}. Find the strains that a gauge pressure {p} causes, "
          "taking the radial stress as zero.")
    p.show(draw_vessel(cylinder, pressure, labels={"diameter": size.label}))

    p.step("sigma_h", size.over(2), "The hoop stress")
    p.step("sigma_l", size.over(4), "The longitudinal stress")
    p.step("epsilon_h", f"(sigma_h - nu sigma_l)/E = {unit} (2 - nu)", "Hooke's law round the hoop",
           slips={"sigma_h/E": "Poisson's effect is missing: the longitudinal stress reduces the hoop strain.",
                  "(sigma_h + nu sigma_l)/E": "A tension at right angles makes the wall contract: check the sign."})
    p.ask_formula("hoop_strain", "Hoop strain", key=strain.ey, sense="tension")
    p.step("epsilon_l", f"(sigma_l - nu sigma_h)/E = {unit} (1 - 2 nu)", "And along the axis",
           slips={"sigma_l/E": "Poisson's effect is missing: the hoop stress reduces the longitudinal strain."})
    p.ask_formula("longitudinal_strain", "Longitudinal strain", key=strain.ex, sense="tension")
    p.step("k", "epsilon_l/epsilon_h = (1 - 2 nu)/(2 - nu)", "The size, the pressure and the modulus all cancel",
           slips={"1/2": "That is the ratio of the stresses. Poisson's effect makes that of the strains differ.",
                  "(2 - nu)/(1 - 2 nu)": "That is upside down: divide the longitudinal strain by the hoop strain."})
    p.ask_formula("strain_ratio", "Longitudinal strain divided by hoop strain", key=strain.ex / strain.ey, using="nu")
    p.step("epsilon_v", f"2 epsilon_h + epsilon_l = {unit} (5 - 4 nu)",
           "Capacity goes as the diameter squared times the length, so the hoop strain counts twice",
           slips={"epsilon_h + epsilon_l": "The bore grows in two directions, so the hoop strain counts twice.",
                  "epsilon_h + 2 epsilon_l": "It is the hoop strain that counts twice, not the longitudinal strain."})
    p.ask_formula("volumetric_strain", "Change of capacity, as a fraction of the capacity",
                  key=cylinder.volumetric_strain(pressure), sense="increase")
