from bank.figures.vessels import draw_vessel
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Cylinder, Drum
from bank.problems.thin_shells import _membrane as membrane


@problem("Water needed for a hydraulic test", level=3, minutes=20)
@mirrors("shell-boiler-drum-hydraulic-test", d="800 mm", t="20 mm", L="1.6 m", p="12 MPa", E="205 GPa", nu="0.3",
         K="2080 MPa")
def hydraulic_test(p: Draft) -> None:
    d, t = membrane.bore_and_wall(p, "600..1400 mm by 50", "24..54 in by 2")
    L = p.given("L", "1.5..4.5 m", step=0.1, us="5..15 ft by 0.5", above=1.5 * d)
    cylinder = Cylinder(d, t, L, Elastic(p.given("E", STEEL.E), p.given("nu", STEEL.nu)))
    K, drum = p.given("K", "2.1, 2.15, 2.2 GPa", us="300, 310, 320 ksi"), Drum.matched(cylinder)
    pressure = membrane.pressure_for(p, drum.ends.hoop_stress(1.0), 110e6, 200e6)

    p.say("The cylindrical part of a steel drum has a bore {d=}, a length {L=} and a wall {t=}. Its hemispherical "
          "ends are of the thickness that gives them the cylinder's hoop strain. For a proof test it is filled with "
          "water and vented, and then more is pumped in until the gauge reads {p=}.")
    p.say(f"{membrane.ELASTIC} Water has a bulk modulus {{K=}}: apply it to the drum's unstrained capacity. "
          f"{membrane.THEORY}")
    p.show(draw_vessel(drum, pressure, labels={"end_thickness": ""}))

    membrane.cylinder_stresses(p)
    membrane.cylinder_strains(p)
    p.step("V_c", "pi d^2 L/4", "The capacity of the cylindrical part", unit="m^3", us="in^3")
    p.step("DeltaV_c", "V_c (2 epsilon_h + epsilon_l)", "It goes as $d^2 L$, so the hoop strain counts twice",
           slips={"V_c (epsilon_h + epsilon_l)": "The bore grows in two directions, so the hoop strain counts twice."})
    p.ask("cylinder_expansion", "Change of capacity of the cylindrical part", "cm^3",
          key=cylinder.volume_change(pressure), sense="increase")
    p.step("V_e", "pi d^3/6", "The two ends make one sphere", unit="m^3", us="in^3",
           slips={"pi d^3/12": "That counts one end. The two together make a whole sphere."})
    p.step("DeltaV_e", "3 epsilon_h V_e", "The ends have the cylinder's hoop strain, in every direction",
           slips={"epsilon_h V_e": "A sphere's volumetric strain is three times its hoop strain."})
    p.ask("ends_expansion", "Change of capacity of the two ends together", "cm^3",
          key=drum.ends.volume_change(pressure), sense="increase")
    p.step("DeltaV_w", "p (V_c + V_e)/K", "All the water is compressed, by the strain $p/K$",
           slips={"p V_c/K": "The water in the ends is compressed too."})
    p.ask("water_compression", "Volume that the water loses by compression", "cm^3", key=drum.compression(pressure, K),
          sense="magnitude")
    p.step("V_added", "DeltaV_c + DeltaV_e + DeltaV_w", "The pump must fill the room made in all three ways",
           slips={"DeltaV_c + DeltaV_e": "The water shrinks too, which makes room for more.",
                  "DeltaV_w - DeltaV_c - DeltaV_e": "The drum's growth and the water's shrinking both make room."})
    p.ask("water_added", "Volume of water pumped in", "cm^3", key=drum.volume_added(pressure, K))
