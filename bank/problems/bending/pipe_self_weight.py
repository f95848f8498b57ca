from bank.figures.beams import draw_beam
from bank.figures.drawing import stacked
from bank.figures.labels import Label, Measure
from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import max_bending_stress
from bank.mechanics.sections import circle, tube
from bank.problems.bending._loadings import LOADINGS


@problem("Full pipe spanning under its own weight", level=2, minutes=12)
@mirrors("bending-water-pipe-self-weight", liquid="water", d="500 mm", t="25 mm", L="20 m", gamma_s="75 kN/m^3",
         gamma_l="10 kN/m^3")
def pipe_self_weight(p: Draft) -> None:
    si, us = p.pick("liquid", {"water": ("9.8, 10", "62.4"), "oil": ("8.4, 8.6, 8.8", "53, 55, 56")})
    d = p.given("d", "250..800 mm", step=50, us="10..32 in by 2")
    t = p.given("t", "8, 10, 12, 15, 16, 20, 25 mm", us="0.375..1 in by 0.125", above=d / 50, below=d / 16)
    L = p.given("L", "8..24 m", step=1, us="26..80 ft by 2", above=20 * d, below=42 * d)
    steel = p.given("gamma_s", "77, 78 kN/m^3", us="490 lbf/ft^3")
    liquid = p.given("gamma_l", f"{si} kN/m^3", us=f"{us} lbf/ft^3")
    section, loading = tube(d + 2 * t, d), LOADINGS["uniform load"]
    w = p.unknown("w", steel * section.area + liquid * circle(d).area, "kN/m")
    solved = loading.solved(L, w)
    M = solved.max_moment.value

    p.say("A steel pipeline crosses a stream on a simple span of {L=}. Its bore is {d=}, its wall is {t=} thick, and "
          "it runs full of {liquid}. The unit weights are {gamma_s=} for the steel and {gamma_l=} for the {liquid}. "
          "Ignore the pressure in the pipe.")
    labels: dict[str, Label] = {"wall": Measure(t, "mm"), "bore": Measure(d, "mm"), "diameter": ""}
    p.show(stacked(draw_beam(solved.beam), draw_section(section, labels=labels, size=(120, 120))))

    p.step("D", "d + 2 t", "The outside diameter", slips={"d + t": "The wall adds to both sides of the bore."})
    p.step("w_s", "gamma_s pi/4 (D^2 - d^2)", "The weight of the steel, per unit length", unit="kN/m", us="lbf/ft")
    p.step("w_l", "gamma_l pi/4 d^2", "And of the {liquid} that fills the bore", unit="kN/m", us="lbf/ft")
    p.step("w", "w_s + w_l", "The pipe carries both",
           slips={"w_s": "The {liquid} has been left out.", "w_l": "The pipe's own weight has been left out."})
    p.ask("load_per_length", "Weight of the full pipe per unit length", "kN/m", key=w, us="lbf/ft", sense="magnitude")
    loading.find_moment(p)
    p.ask("max_moment", "Greatest bending moment", "kN*m", key=M, sense="magnitude")
    p.step("I", "pi/64 (D^4 - d^4)", "Only the steel resists bending",
           slips={"pi/32 (D^4 - d^4)": "That is the polar moment $J$. Bending needs $I$."})
    p.step("sigma", "M (D/2)/I", "The stress is greatest at the top and bottom of the pipe",
           slips={"M D/I": "The outer fibre is one radius from the neutral axis, not one diameter."})
    p.ask("max_stress", "Greatest bending stress", "MPa", key=max_bending_stress(section, M), sense="magnitude")
    p.illustrate(draw_stresses(section, M=M), "The stress at midspan.")
