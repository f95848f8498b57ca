from bank.figures.tapered_beams import draw_tapered_beam
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import UniformStrength
from bank.problems.bending._loadings import LOADINGS


@problem("Beam of uniform strength, tapered in depth", level=2, minutes=14)
@mirrors("bending-uniform-strength-constant-width", loading="central load", L="4 m", b="100 mm", W="20 kN",
         sigma="12 MPa")
def uniform_strength_depth(p: Draft) -> None:
    loading = p.pick("loading", {name: one for name, one in LOADINGS.items() if not one.is_cantilever})
    L = p.given("L", "4..9 m", step=0.5, us="12..30 ft by 1")
    b = p.given("b", "100..200 mm", step=20, us="4..8 in by 0.5", above=L / 55, below=L / 28)
    sigma = p.given("sigma", "9..15 MPa", step=1, us="1300..2200 psi by 100")
    M = sigma * b * (L / p.between(11, 16)) ** 2 / 6
    if loading.is_spread:
        beam = UniformStrength("simple", L, sigma, udl=loading.given(p, 8 * M / L**2), width=b)
    else:
        beam = UniformStrength("simple", L, sigma, loads=[(loading.given(p, 4 * M / L), L / 2)], width=b)

    p.say(f"A laminated timber beam {loading.wording}. Its rectangular section is {{b=}} wide throughout, and its "
          "depth is shaped so that the greatest bending stress at every section is {sigma=}. Ignore shear and the "
          "beam's own weight.")
    p.show(draw_tapered_beam(beam, {"$d_q$": L / 4, "$d_m$": L / 2}))

    loading.find_moment(p)
    p.step("d_m", "sqrt(6 M/(sigma b))", "Set $M/Z$ equal to $sigma$, with $Z = b d^2/6$",
           slips={"sqrt(12 M/(sigma b))": "The outer fibre is half the depth from the neutral axis."})
    p.ask("midspan_depth", "Depth at midspan", "mm", key=beam.depth_at(L / 2))
    p.step("m(x)", "4 x (L - x)/L^2" if loading.is_spread else "2 x/L",
           "The moment at a distance $x$ from the nearer support, as a fraction of that at midspan")
    p.step("d_q", "d_m sqrt(m(L/4))", "The depth goes with the square root of the moment",
           slips={"d_m m(L/4)": "It is the square of the depth that is in proportion to the moment."})
    p.ask("quarter_span_depth", "Depth at a quarter of the span", "mm", key=beam.depth_at(L / 4))
    p.step("r", "integral(sqrt(m(x)), x, 0, L/2)/(L/2) = " + ("pi/4" if loading.is_spread else "2/3"),
           "The width is constant, so the ratio of volumes is the mean depth over the greatest",
           slips={"1/2": "That is for a straight taper. This profile is curved."})
    p.ask("volume_ratio", "Volume of this beam over that of one with the midspan depth throughout", "",
          key=beam.volume_ratio)
