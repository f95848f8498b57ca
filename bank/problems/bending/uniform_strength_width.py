from bank.figures.tapered_beams import draw_tapered_beam
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.beam_stress import UniformStrength


@problem("Cantilever of uniform strength, tapered in width", level=2, minutes=14)
@mirrors("bending-uniform-strength-constant-depth", load="tip", L="1.2 m", d="40 mm", W="3 kN", sigma="150 MPa",
         E="200 GPa")
def uniform_strength_width(p: Draft) -> None:
    spread = p.pick("load", ["tip", "spread"]) == "spread"
    L = p.given("L", "0.6..1.5 m", step=0.1, us="24..60 in by 3")
    d = p.given("d", "20..60 mm", step=5, us="0.75..2.5 in by 0.125", above=L / 34, below=L / 18)
    sigma = p.given("sigma", "100..180 MPa", step=10, us="15..26 ksi by 1")
    E = p.given("E", STEEL.E)
    M = sigma * p.between(2.5, 4.5) * d**3 / 6
    if spread:
        beam = UniformStrength("cantilever", L, sigma, udl=p.rounded("w", 2 * M / L**2, "kN/m", us="lbf/in"), depth=d)
    else:
        beam = UniformStrength("cantilever", L, sigma, loads=[(p.rounded("W", M / L, "kN", us="lbf"), L)], depth=d)

    load = "{w=} along its whole length" if spread else "{W=} at its tip"
    p.say(f"A cantilever {{L=}} long is cut from steel plate {{d=}} thick, and carries {load}. It is tapered in plan "
          "so that the greatest bending stress at every section is {sigma=}. Take {E=}, and ignore shear and the "
          "plate's own weight.")
    p.show(draw_tapered_beam(beam, {"$b_0$": 0, "$b_m$": L / 2}))

    p.step("M", "w L^2/2" if spread else "W L", "The moment at the wall", unit="kN*m", us="kip*in")
    p.step("b_0", "6 M/(sigma d^2)", "Set $M/Z$ equal to $sigma$, with $Z = b d^2/6$",
           slips={"12 M/(sigma d^2)": "Check the moment's arm, and that the outer fibre is $d/2$ from the axis."})
    p.ask("root_width", "Width at the wall", "mm", key=beam.width_at(0))
    p.step("M_m", "w (L/2)^2/2" if spread else "W L/2", "The moment at mid-length", unit="kN*m", us="kip*in")
    p.step("b_m", "b_0 M_m/M", "With the depth fixed, the width is in proportion to the moment",
           slips={"b_0 sqrt(M_m/M)": "The square root applies when the depth varies, not the width."})
    p.ask("mid_length_width", "Width at mid-length", "mm", key=beam.width_at(L / 2))
    p.step("R", "E (d/2)/sigma", "Since $sigma/y = E/R$, every section has the same radius of curvature", unit="m",
           slips={"E d/sigma": "The outer fibre is half the depth from the neutral axis."})
    p.step("delta", "L^2/(2 R)", "So the beam bends to a shallow circular arc that is level at the wall",
           slips={f"L^2/({4 if spread else 3} R)": "That is for a cantilever of uniform section. This one tapers."})
    p.ask("tip_deflection", "Deflection of the tip", "mm", key=beam.deflection(L, E), sense="downward")
