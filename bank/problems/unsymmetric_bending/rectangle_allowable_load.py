from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import Bending
from bank.mechanics.sections import rectangle
from bank.problems.unsymmetric_bending import _cantilever as cantilever

# The widths and the allowable stresses of each material, in SI and in US units.
STOCK = {
    "timber": ("75..150 mm by 25", "3..6 in by 0.5", "8..14 MPa by 1", "1100..2000 psi by 100"),
    "steel": ("30..60 mm by 5", "1.25..2.5 in by 0.25", "120..180 MPa by 10", "18..26 ksi by 1"),
}


@problem("Allowable leaning load on a cantilever", level=2, minutes=12)
@mirrors("unsymmetric-rectangle-allowable-load", material="timber", b="100 mm", d="150 mm", L="0.6 m",
         sigma="15 MPa", theta="56.3 deg", datum="horizontal", side="right")
@mirrors("unsymmetric-rectangle-max-load", material="steel", b="40 mm", d="60 mm", L="2 m", sigma="200 MPa",
         theta="20 deg", datum="vertical", side="right")
def rectangle_allowable_load(p: Draft) -> None:
    widths, us_widths, stresses, us_stresses = p.pick("material", STOCK)
    b = p.given("b", widths, us=us_widths)
    d = p.given("d", "40..260 mm", step=10, us="2..10 in by 0.5", above=1.25 * b, below=2 * b)
    L = p.given("L", "0.6..2.5 m", step=0.1, us="2..8 ft by 0.5", above=7 * d, below=24 * d)
    sigma, lean, section = p.given("sigma", stresses, us=us_stresses), cantilever.given_lean(p), rectangle(b, d)
    P = Bending.cantilever(section, (1.0, lean.angle, L)).load_factor(sigma)

    p.say("A {material} bracket, {b=} wide and {d=} deep, is built in at one end and is {L=} long. A guy rope loads "
          "its tip with a force $P$, square to the bracket and through the centroid. Seen from the free end, $P$ acts "
          "downward and to the {side}, at {theta=} to the {datum}. The bending stress must not exceed {sigma=}. "
          "Ignore the bracket's own weight.")
    p.show(stacked(cantilever.draw_side_view(L, {"P": L}),
                   draw_section(section, loads=[lean.arrow("P")]).caption(cantilever.END_VIEW)))

    down, across = lean.shares
    cantilever.step_moduli(p)
    p.note(f"The moment $M$ at the wall has parts $M_x = M {down}$ and $M_y = M {across}$. At the worst corner their "
           "stresses add, to give $M_x/Z_x + M_y/Z_y$.")
    p.step("M", f"sigma/({down}/Z_x + {across}/Z_y)", "Set that sum equal to the allowable stress",
           slips={f"sigma/({across}/Z_x + {down}/Z_y)": "The sine and the cosine are swapped.",
                  f"sigma Z_x/{down}": "That leaves out the sideways bending, about the weaker axis.",
                  "sigma Z_x": "That treats the load as vertical. Resolve it along the two axes."})
    p.ask("moment", "Greatest allowable resultant moment at the wall", "kN*m", key=P * L, sense="magnitude")
    p.step("P", "M/L", "The load's lever arm is the whole length",
           slips={"4 M/L": "$P L/4$ is for a simply supported beam. This is a cantilever."})
    p.ask("load", "Greatest allowable load", "kN", key=P, sense="magnitude")
    cantilever.ask_neutral_axis(p, Bending.cantilever(section, (P, lean.angle, L)), lean)
