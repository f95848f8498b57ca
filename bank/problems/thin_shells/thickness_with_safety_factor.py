from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_shells import Cylinder, Sphere, thickness_for_hoop, thickness_for_longitudinal
from bank.problems.thin_shells._membrane import THEORY


@problem("Wall of a welded vessel, with a factor of safety", level=1, minutes=6)
@mirrors("shell-thickness-with-safety-factor", shape="cylindrical", d="500 mm", p="4 MPa", sigma_u="300 MPa", n="5",
         eta="70 %")
def thickness_with_safety_factor(p: Draft) -> None:
    spherical = p.pick("shape", ["cylindrical", "spherical"]) == "spherical"
    d = p.given("d", "500..1800 mm", step=50, us="20..72 in by 2")
    pressure = p.given("p", "1.5..4.5 MPa", step=0.1, us="220..650 psi by 10")
    sigma_u = p.given("sigma_u", "360..520 MPa", step=10, us="55..75 ksi by 5")
    n, eta = p.given("n", "3..5", step=0.5), p.given("eta", "70..90 %", step=5)
    needed = thickness_for_longitudinal if spherical else thickness_for_hoop
    t = p.unknown("t", needed(pressure, d, sigma_u / n, eta), "mm")
    p.require(t > 0.004 and d > 20 * t)
    vessel = Sphere(d, t) if spherical else Cylinder(d, t)

    p.say("A {shape} vessel of bore {d=} is to store gas at {p=} gauge. It will be welded from plate of tensile "
          "strength {sigma_u=}, with a factor of safety {n=} on that strength. Every seam has an efficiency {eta=}.")
    p.say(f"{THEORY} Do not round up to a stock plate.")
    p.show(draw_vessel(vessel, pressure))

    p.step("sigma", "sigma_u/n", "The allowable stress",
           slips={"sigma_u": "The factor of safety is missing: divide the strength by it."})
    p.ask("allowable_stress", "Allowable stress of the metal, with no allowance for the seams", "MPa", us="ksi",
          key=vessel.hoop_stress(pressure) / eta, sense="magnitude")
    if spherical:
        k, other, why = 4, 2, "Every seam of a sphere carries $p d/(4 t eta)$"
        confused = "That is for a cylinder. A sphere's stress is half as great."
    else:
        k, other, why = 2, 4, "The hoop stress, $p d/(2 t eta)$ at the lengthwise seam, is the greater and governs"
        confused = "That allows for the longitudinal stress only. The hoop stress is twice as great."
    p.step("t", f"p d/({k} sigma eta)", why,
           slips={f"p d/({other} sigma eta)": confused,
                  f"p d/({k} sigma)": "That is for a seamless shell. Allow for the seams' efficiency.",
                  f"p d eta/({k} sigma)": "A weak seam needs a thicker plate: divide by the efficiency."})
    p.ask("thickness", "Least thickness of the wall", "mm", key=t)
