from bank.figures.drawing import DOWN
from bank.figures.tapered_beams import draw_tapered_beam
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import UniformStrength

# The moment at x, the depth there, and the greatest depth.
FORMULAS = {
    "central": ("W x/2", "sqrt(3 W x/(sigma b))", "sqrt(3 W L/(2 sigma b))"),
    "spread": ("w L x/2 - w x^2/2", "sqrt(3 w x (L - x)/(sigma b))", "sqrt(3 w L^2/(4 sigma b))"),
    "tip": ("W x", "sqrt(6 W x/(sigma b))", "sqrt(6 W L/(sigma b))"),
}


@problem("Profile of a beam of uniform strength", level=2, minutes=10, fit_for_exams=False)
@mirrors("bending-uniform-strength-depth-formula", load="central")
def uniform_strength_profile(p: Draft) -> None:
    load = p.pick("load", list(FORMULAS))
    moment, depth, deepest = FORMULAS[load]
    L, x = p.symbol("L", "3.5..4.5 m"), p.symbol("x", "0.7..1.3 m")
    b, sigma = p.symbol("b", "100..150 mm"), p.symbol("sigma", "9..14 MPa")
    if load == "spread":
        beam = UniformStrength("simple", L, sigma, udl=p.symbol("w", "8..12 kN/m"), width=b)
        setting = "A beam on a simple span {L} carries a load {w} per unit length."
    elif load == "central":
        beam = UniformStrength("simple", L, sigma, loads=[(p.symbol("W", "15..25 kN"), L / 2)], width=b)
        setting = "A beam on a simple span {L} carries a load {W} at its middle."
    else:
        beam = UniformStrength("cantilever", L, sigma, loads=[(p.symbol("W", "4..8 kN"), L)], width=b)
        setting = "A cantilever of length {L} carries a load {W} at its tip."
    start, at, origin, place, reach = ((L, L - x, "the tip", "the wall", "L") if load == "tip" else
                                       (0, x, "the left support", "midspan", "L/2"))

    p.say(f"{setting} Its section is a rectangle of constant width {{b}}. The depth is to vary so that the outer "
          f"fibres carry the same bending stress {{sigma}} at every section. Measure {{x}} from {origin} towards "
          f"{place}. Ignore shear and the beam's own weight.")
    p.show(draw_tapered_beam(beam, {"$d$": at}).dimension((start, 0), (at, 0), "$x$", DOWN))

    p.step("M", moment, "The size of the bending moment at $x$",
           slips={"central": {"W x": "Each reaction is half the load."},
                  "spread": {"w L x/2": "The load between the support and the section has a moment too."},
                  "tip": {"W (L - x)": "$x$ is measured from the tip, not from the wall."}}[load])
    p.step("d", f"sqrt(6 M/(sigma b)) = {depth}", "Set $M/Z$ equal to $sigma$, with $Z = b d^2/6$",
           slips={"sqrt(12 M/(sigma b))": "The outer fibre is half the depth from the neutral axis."})
    p.ask_formula("depth", f"Depth at a distance $x$ from {origin}", key=beam.depth_at(at))
    p.step("d_max", deepest, f"Put $x = {reach}$")
    p.ask_formula("root_depth" if load == "tip" else "midspan_depth", f"Depth at {place}",
                  key=beam.depth_at(beam.critical_position))
    p.note("Where the moment vanishes so does this depth. A real beam keeps enough there to carry the shear force.")
