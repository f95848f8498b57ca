from bank.figures.vessels import draw_lame, draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thick_cylinders import ThickCylinder
from bank.mechanics.thin_shells import thickness_for_hoop


@problem("Wall of a high-pressure pipe", level=2, minutes=12)
@mirrors("thick-cylinder-wall-thickness", d="160 mm", p="40 MPa", sigma="120 MPa")
def wall_thickness(p: Draft) -> None:
    d = p.given("d", "60..250 mm", step=10, us="2.5..10 in by 0.5")
    sigma = p.given("sigma", "100..180 MPa", step=10, us="14..26 ksi by 1")
    pressure = p.given("p", "25..90 MPa", step=5, us="3.5..13 ksi by 0.5", above=0.22 * sigma, below=0.56 * sigma)
    pipe = ThickCylinder.for_hoop(d / 2, pressure, sigma)

    p.say("The feed pipe of a forging press has a bore {d=}, and carries water at {p=}. There is no pressure outside "
          "it. The hoop stress may nowhere exceed {sigma=}. Size the wall by Lamé's equations, without rounding up.")
    p.show(draw_vessel(pipe, labels={"inner_diameter": str(d), "outer_radius": "$r_o$"}))

    p.step("r_i", "d/2", "Lamé's equations are in radii")
    p.note("At the bore, where the hoop stress is greatest, $A + B/r_i^2 = sigma$ and $A - B/r_i^2 = -p$.")
    p.step("A", "(sigma - p)/2", "Add the two conditions")
    p.step("B", "(sigma + p) r_i^2/2", "Subtract them", unit="kN")
    p.step("r_o", "sqrt(B/A)", "The outer surface is where the radial stress has fallen to zero",
           slips={"r_i (sigma + p)/(sigma - p)": "That ratio of stresses is the square of the ratio of the radii."})
    p.step("t", "r_o - r_i", "The wall",
           slips={"2 (r_o - r_i)": "That is two walls: diameters have been used in place of radii.",
                  "r_o": "That is the outer radius. Take away the inner one.",
                  "p d/(2 sigma)": "That is the thin-wall formula, and this wall is thick."})
    p.ask("thickness", "Least thickness of the wall", "mm", key=pipe.thickness)
    p.step("sigma_ho", "A + B/r_o^2", "The hoop stress at the outside",
           slips={"A": "The hoop stress is $A + B/r^2$, and the second term is not zero at the outside."})
    p.ask("hoop_outer", "Hoop stress at the outer surface of that wall", "MPa", key=pipe.hoop(pipe.outer_radius),
          sense="tension")
    p.step("t_thin", "p d/(2 sigma)", "Thin-wall theory spreads the stress evenly, so it errs on the unsafe side",
           slips={"p d/(4 sigma)": "That is for the longitudinal stress, or has the radius in place of the bore."})
    p.ask("thin_wall_thickness", "Thickness that thin-wall theory, using the bore, would give", "mm",
          key=thickness_for_hoop(pressure, d, sigma))
    p.illustrate(draw_lame(pipe), "Only the metal at the bore works at the allowable stress.")
