from bank.figures.vessels import draw_vessel
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Cylinder
from bank.problems.thin_shells import _membrane as membrane


@problem("How much a thin cylinder grows", level=1, minutes=12)
@mirrors("shell-cylinder-dimension-changes", d="800 mm", t="10 mm", L="6 m", p="4 MPa", E="205 GPa", nu="0.3")
def cylinder_dimension_changes(p: Draft) -> None:
    d, t = membrane.bore_and_wall(p, "500..1500 mm by 50", "20..60 in by 2")
    L = p.given("L", "2..8 m", step=0.5, above=2 * d)
    cylinder = Cylinder(d, t, L, Elastic(p.given("E", STEEL.E), p.given("nu", STEEL.nu)))
    pressure = membrane.pressure_for(p, cylinder.hoop_stress(1.0))

    p.say("A steel air receiver is a closed cylinder of bore {d=}, length {L=} and wall thickness {t=}. A compressor "
          "charges it to a gauge pressure {p=}. Its end plates stay flat.")
    p.say(f"{membrane.ELASTIC} {membrane.THEORY}")
    p.show(draw_vessel(cylinder, pressure))

    membrane.cylinder_stresses(p)
    membrane.cylinder_strains(p)
    membrane.ask_size_changes(p, cylinder.diameter_change(pressure), cylinder.length_change(pressure))
    p.step("V", "pi d^2 L/4", "The capacity before charging", unit="m^3", us="in^3")
    p.step("DeltaV", "V (2 Deltad/d + DeltaL/L)", "Capacity goes as $d^2 L$, so the hoop strain counts twice",
           slips={"V (Deltad/d + DeltaL/L)": "The bore grows in two directions, so the hoop strain counts twice.",
                  "V (Deltad/d + 2 DeltaL/L)": "It is the hoop strain that counts twice, not the longitudinal strain."})
    p.ask("volume_change", "Change of capacity", "cm^3", key=cylinder.volume_change(pressure), sense="increase")
