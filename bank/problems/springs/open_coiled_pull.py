from bank.figures.springs import draw_helical
from bank.kit import Draft, mirrors, problem
from bank.problems.springs._open_coils import OPPOSED, SWAPPED, given_open_coil, wire_properties


@problem("Open-coiled spring under an axial pull", level=3, minutes=20)
@mirrors("spring-open-coiled-axial-load", d="10 mm", D="120 mm", n="12", alpha="25 deg", E="200 GPa", G="80 GPa",
         W="150 N")
def open_coiled_pull(p: Draft) -> None:
    spring = given_open_coil(p)
    W = p.rounded("W", spring.load_for_stress(p.between(50e6, 180e6)), "N")

    p.say("The spring hangs from its upper end. A load {W=} pulls along its axis, on a swivel that lets the lower end "
          "turn freely.")
    p.show(draw_helical(spring, W))

    wire_properties(p)
    p.step("T", "W R cos(alpha)", "The load has a moment $W R$ about the wire. The part along the wire twists it",
           unit="N*m", us="lbf*in", slips={"W R sin(alpha)": SWAPPED})
    p.step("tau", "16 T/(pi d^3)", "At the wire's surface")
    p.ask("shear_stress", "Greatest shear stress due to torsion", "MPa", key=spring.shear_stress(W), sense="magnitude")
    p.step("M", "W R sin(alpha)", "The part square to the wire bends it", unit="N*m", us="lbf*in",
           slips={"W R cos(alpha)": SWAPPED})
    p.step("sigma", "32 M/(pi d^3)", "At the wire's outer fibre",
           slips={"16 M/(pi d^3)": "That uses the modulus for torsion. The one for bending is half of it."})
    p.ask("bending_stress", "Greatest bending stress", "MPa", key=spring.bending_stress(W), sense="magnitude")
    p.step("delta", "W R^2 l/J (cos(alpha)^2/G + 2 sin(alpha)^2/E)",
           "The load's work, $W delta/2$, is stored as $T^2 l/(2 G J) + M^2 l/(2 E I)$",
           slips={"W R^2 l cos(alpha)^2/(G J)": "That counts only the twisting. The wire bends too."})
    p.ask("extension", "Extension", "mm", key=spring.extension(W), sense="magnitude")
    p.step("phi", "W R l sin(alpha) cos(alpha)/J (1/G - 2/E)", "Resolve the wire's rotations about the spring's axis: "
           "its twist winds the coil up, and its bending unwinds it",
           slips={"W R l sin(alpha) cos(alpha)/J (1/G + 2/E)": OPPOSED})
    p.ask("end_rotation", "Rotation of the lower end about the axis", "deg", key=spring.rotation(W), sense="magnitude")
