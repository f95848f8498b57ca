from bank.figures.vessels import draw_vessel
from bank.kit import ALUMINIUM, STEEL, Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Sphere
from bank.problems.thin_shells import _membrane as membrane


@problem("How much a thin sphere grows", level=1, minutes=10)
@mirrors("shell-sphere-dimension-changes", metal="steel", d="750 mm", t="8 mm", p="2.5 MPa", E="200 GPa", nu="0.3")
def sphere_dimension_changes(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, ALUMINIUM])
    d, t = membrane.bore_and_wall(p, "500..2000 mm by 50", "20..80 in by 2")
    sphere = Sphere(d, t, Elastic(p.given("E", metal.E), p.given("nu", metal.nu)))
    pressure = membrane.pressure_for(p, sphere.hoop_stress(1.0), 0.2 * metal.limit, 0.55 * metal.limit)

    p.say("A spherical {metal} vessel has a bore {d=} and a wall thickness {t=}. It is filled with nitrogen to a "
          "gauge pressure {p=}.")
    p.say(f"{membrane.ELASTIC} {membrane.THEORY}")
    p.show(draw_vessel(sphere, pressure))

    p.step("sigma", "p d/(4 t)", "A ring of wall, $pi d t$, resists the pressure on a circle, $pi d^2/4$",
           slips={"p d/(2 t)": "That is the hoop stress of a cylinder. A sphere carries half as much.",
                  "p d/(8 t)": "The radius has been used where the formula needs the diameter."})
    p.ask("stress", "Stress in the wall", "MPa", key=sphere.hoop_stress(pressure), sense="tension", us="ksi")
    p.step("epsilon", "sigma (1 - nu)/E", "An equal stress acts at right angles, and reduces the strain",
           slips={"sigma/E": "Poisson's effect is missing: an equal stress acts at right angles.",
                  "sigma (1 + nu)/E": "Poisson's term has the wrong sign."})
    p.step("Deltad", "epsilon d", "The diameter grows in the same proportion as the circumference")
    p.ask("diameter_change", "Change of diameter", "mm", key=sphere.diameter_change(pressure), sense="increase")
    p.step("V", "pi d^3/6", "The capacity before filling", unit="m^3", us="in^3",
           slips={"4 pi d^3/3": "The diameter has been used where the volume of a sphere needs the radius."})
    p.step("DeltaV", "3 V Deltad/d", "Capacity goes as $d^3$, so its strain is three times the diameter's",
           slips={"V Deltad/d": "A volume grows in three directions: its strain is three times the diameter's."})
    p.ask("volume_change", "Change of capacity", "cm^3", key=sphere.volume_change(pressure), sense="increase")
