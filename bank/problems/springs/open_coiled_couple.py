from bank.figures.springs import draw_helical
from bank.kit import Draft, mirrors, problem
from bank.problems.springs._open_coils import OPPOSED, SWAPPED, given_open_coil, wire_properties


@problem("Open-coiled spring wound up by a couple", level=3, minutes=15)
@mirrors("spring-open-coiled-axial-torque", d="8 mm", D="80 mm", n="10", alpha="30 deg", E="200 GPa", G="80 GPa",
         M="6 N*m")
def open_coiled_couple(p: Draft) -> None:
    spring = given_open_coil(p)
    M = p.rounded("M", p.between(40e6, 120e6) / spring.bending_stress(couple=1.0), "N*m", us="lbf*in")

    p.say("The spring returns a control lever. Its upper end is clamped, and the lever applies a couple {M=} about the "
          "axis to its lower end, which is free to slide along the axis.")
    p.show(draw_helical(spring, couple=M))

    wire_properties(p)
    p.note("Resolve the couple at any section of the wire. The part along the wire is a torque $M sin(alpha)$, and the "
           "part square to it is a bending moment $M cos(alpha)$.")
    p.step("phi", "M l/J (sin(alpha)^2/G + 2 cos(alpha)^2/E)",
           "The couple's work, $M phi/2$, is stored as the energy of twisting plus that of bending",
           slips={"M l/J (cos(alpha)^2/G + 2 sin(alpha)^2/E)": SWAPPED,
                  "M l/J (sin(alpha)^2/G + cos(alpha)^2/E)": "Bending needs $I$, which is half of $J$.",
                  "2 M l cos(alpha)^2/(E J)": "That counts only the bending. The wire twists too."})
    p.ask("end_rotation", "Rotation of the lower end about the axis", "deg", key=spring.rotation(couple=M),
          sense="magnitude")
    p.step("delta", "M R l sin(alpha) cos(alpha)/J (1/G - 2/E)", "The wire's rotations also move the end along the "
           "axis, at the lever arm $R$: its twist one way, and its bending the other",
           slips={"M R l sin(alpha) cos(alpha)/J (1/G + 2/E)": OPPOSED})
    p.ask("length_change", "Change in the spring's length", "mm", key=spring.extension(couple=M), sense="magnitude")
