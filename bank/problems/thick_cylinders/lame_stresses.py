from bank.figures.vessels import draw_lame, draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thick_cylinders import ThickCylinder


@problem("Stresses through a thick wall", level=2, minutes=15)
@mirrors("thick-cylinder-lame-stresses", r_i="100 mm", r_o="150 mm", r="125 mm", p_i="60 MPa", p_o="10 MPa")
def lame_stresses(p: Draft) -> None:
    r_i = p.given("r_i", "50..150 mm", step=10, us="2..6 in by 0.5")
    r_o = p.given("r_o", "80..280 mm", step=10, us="3..11 in by 0.5", above=1.35 * r_i, below=2.05 * r_i)
    wall = r_o - r_i
    r = p.given("r", "55..250 mm", step=5, us="2.25..10 in by 0.25", above=r_i + 0.24 * wall, below=r_o - 0.24 * wall)
    p_i = p.given("p_i", "40..90 MPa", step=5, us="6..13 ksi by 0.5")
    p_o = p.given("p_o", "4..16 MPa", step=2, us="0.5..2.5 ksi by 0.25", below=0.22 * p_i)
    cylinder = ThickCylinder(r_i, r_o, p_i, p_o)

    p.say("The barrel of a subsea hydraulic ram has an inner radius {r_i=} and an outer radius {r_o=}. The oil inside "
          "is at {p_i=}, while the sea presses on the outside with {p_o=}. Use Lamé's equations, and take the "
          "longitudinal stress as zero.")
    p.show(draw_vessel(cylinder, labels={"inner_radius": f"$r_i$ = {r_i}", "outer_radius": f"$r_o$ = {r_o}"}))

    p.note("With tension positive, $sigma_r = A - B/r^2$ and $sigma_h = A + B/r^2$. A pressure is a compression, so "
           "$sigma_r = -p_i$ at the bore and $sigma_r = -p_o$ at the outside.")
    p.step("B", "(p_i - p_o) r_i^2 r_o^2/(r_o^2 - r_i^2)", "Subtract one condition from the other", unit="kN",
           slips={"(p_i + p_o) r_i^2 r_o^2/(r_o^2 - r_i^2)": "Both pressures compress the wall: check their signs.",
                  "p_i r_i^2 r_o^2/(r_o^2 - r_i^2)": "The outer pressure has been left out."})
    p.step("A", "B/r_i^2 - p_i", "Put $B$ back into the condition at the bore",
           slips={"B/r_i^2 + p_i": "The radial stress at the bore is minus the pressure."})
    p.step("sigma_hi", "A + B/r_i^2", "The hoop stress is greatest at the bore",
           slips={"(p_i - p_o) r_i/(r_o - r_i)": "That is the thin-wall formula, and this wall is thick."})
    p.ask("hoop_inner", "Hoop stress at the bore", "MPa", key=cylinder.hoop(r_i), sense="tension")
    p.step("sigma_ho", "A + B/r_o^2", "And least at the outside")
    p.ask("hoop_outer", "Hoop stress at the outer surface", "MPa", key=cylinder.hoop(r_o), sense="tension")
    p.step("sigma_h", "A + B/r^2", "Within the wall",
           slips={"sigma_hi + (sigma_ho - sigma_hi) (r - r_i)/(r_o - r_i)": "The stress is not linear in the radius."})
    p.ask("hoop_mid", "Hoop stress at the radius {r=}", "MPa", key=cylinder.hoop(r), sense="tension")
    p.step("sigma_r", "A - B/r^2", "The radial stress there",
           slips={"-p_i + (p_i - p_o) (r - r_i)/(r_o - r_i)": "The stress is not linear in the radius."})
    p.ask("radial_mid", "Radial stress at that radius", "MPa", key=cylinder.radial(r), sense="tension")
    p.step("tau_max", "(sigma_hi + p_i)/2", "Half the difference of the hoop and radial stresses, at the bore",
           slips={"(sigma_hi - p_i)/2": "The radial stress is negative, so the difference is a sum of sizes.",
                  "sigma_hi/2": "The least principal stress is the radial one, which is not zero."})
    p.ask("max_shear", "Greatest shear stress in the wall", "MPa", key=cylinder.max_shear, sense="magnitude")
    p.illustrate(draw_lame(cylinder), "The two stresses have the same sum, $2 A$, at every radius.")
