from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics import thin_shells as shells
from bank.problems.thin_shells._membrane import THEORY


@problem("Walls of a tank with hemispherical ends", level=2, minutes=15)
@mirrors("shell-hemispherical-end-thicknesses", d="1.8 m", p="2 MPa", sigma="120 MPa", nu="0.25")
def hemispherical_end_thicknesses(p: Draft) -> None:
    d = p.given("d", "1..2.6 m", step=0.1, us="42..102 in by 3")
    pressure = p.given("p", "1.2..3.2 MPa", step=0.1, us="180..450 psi by 10")
    sigma, nu = p.given("sigma", "90..150 MPa", step=5, us="13..22 ksi by 1"), p.given("nu", "0.25, 0.28, 0.3")
    barrel, ends = shells.matched_thicknesses(pressure, d, sigma, nu)
    drum = shells.Drum(shells.Cylinder(d, barrel), shells.Sphere(d, ends))

    p.say("A gas tank is a seamless cylinder of bore {d=} with hemispherical ends. Its design pressure is {p=} gauge, "
          "and its steel has an allowable stress {sigma=} and Poisson's ratio {nu=}.")
    p.say("Design A keeps each part within the allowable stress. Design B does that too, and also gives the cylinder "
          f"and the ends equal hoop strains, so that the junction does not distort. {THEORY} Do not round up.")
    p.show(draw_vessel(drum, pressure, labels={"thickness": "$t_c$", "end_thickness": "$t_e$"}))

    p.step("t_cA", "p d/(2 sigma)", "The hoop stress governs the cylinder",
           slips={"p d/(4 sigma)": "That allows for the longitudinal stress only. The hoop stress is twice as great."})
    p.ask("cylinder_for_stress", "Design A: least thickness of the cylinder", "mm",
          key=shells.thickness_for_hoop(pressure, d, sigma))
    p.step("t_eA", "p d/(4 sigma)", "The ends are halves of a sphere",
           slips={"p d/(2 sigma)": "That is for a cylinder. A sphere's stress is half as great."})
    p.ask("ends_for_stress", "Design A: least thickness of the ends", "mm",
          key=shells.thickness_for_longitudinal(pressure, d, sigma))
    p.step("k", "(2 - nu)/(1 - nu)", "Equate the hoop strains, $p d (2 - nu)/(4 t_c E)$ and $p d (1 - nu)/(4 t_e E)$, "
           "for the ratio $k = t_c/t_e$", slips={"(2 + nu)/(1 + nu)": "Poisson's terms have the wrong sign."})
    p.step("t_cB", "max(t_cA, k t_eA)", "Neither wall may be thinner than in design A, so reach $k$ by adding metal",
           slips={"t_cA": "The ends would then have to be too thin for the allowable stress.",
                  "k t_cA": "The ratio multiplies the wall of the ends, not that of the cylinder."})
    p.ask("cylinder_no_distortion", "Design B: least thickness of the cylinder", "mm", key=barrel)
    p.step("t_eB", "t_cB/k", "The ends then work at the allowable stress, and the cylinder below it",
           slips={"t_cA/k": "Ends as thin as that would exceed the allowable stress."})
    p.ask("ends_no_distortion", "Design B: least thickness of the ends", "mm", key=ends)
