from bank.figures.drawing import beside
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Distributed
from bank.mechanics.columns import Ends, FixedPinned, euler_load, rigidity_from_sag
from bank.problems.columns._figures import draw_bending_test, draw_mode
from bank.problems.columns._working import HELD_ENDS


@problem("One bar with three kinds of end", level=2, minutes=12)
@mirrors("column-three-end-cases-from-udl-test", L="4 m", w="30 kN/m", delta="15 mm")
def end_conditions_compared(p: Draft) -> None:
    L = p.given("L", "3..6 m", step=0.25, us="10..20 ft by 1")
    w = p.given("w", "0.3..1.5 kN/m", step=0.05, us="20..100 lbf/ft by 5")
    delta = p.given("delta", "8..25 mm", step=1, us="0.3..1 in by 0.05", above=L / 350, below=L / 180)
    EI = rigidity_from_sag(L, delta, uniform_load=w)

    p.say("A designer is choosing end fittings for a slender strut of length {L=}. The bar is first tested as a simply "
          "supported beam, lying so that it bends about its weakest axis. A uniform load of intensity {w=} deflects "
          "its middle by {delta=}. Compare its Euler loads with three kinds of end, none of which can sway.")
    p.show(draw_bending_test(L, Distributed(w, start=0, end=L), delta))

    p.step("EI", "5 w L^4/(384 delta)", "A uniform load sags a simple beam by $5 w L^4/(384 E I)$",
           slips={"w L^4/(384 delta)": "That is for built-in ends. In the test the bar is simply supported.",
                  "w L^4/(48 delta)": "That puts the whole load at midspan. It is spread along the bar."})
    p.ask("flexural_rigidity", "Least flexural rigidity $E I$", "kN*m^2", us="kip*in^2", key=EI)
    p.step("P_pp", "pi^2 EI/L^2", "Between two pins, the effective length is the whole length")
    p.ask("pinned_pinned", "Euler load with both ends pinned", "kN", key=euler_load(EI, L), sense="magnitude")
    p.step("P_fp", "2 P_pp", "The load goes with $1/L_e^2$, so dividing the length by $sqrt(2)$ doubles it",
           slips={"sqrt(2) P_pp": "The effective length is squared in Euler's formula."})
    p.ask("fixed_pinned", "Euler load with one end fixed and one pinned, taking $L_e = L/sqrt(2)$", "kN",
          key=euler_load(EI, L, Ends.FIXED_PINNED), sense="magnitude")
    p.step("P_exact", "20.1907 EI/L^2", "The exact coefficient is the square of the first root of $tan(u) = u$",
           slips={"2 pi^2 EI/L^2": "That is the rounded rule again. Use the exact coefficient."})
    p.ask("fixed_pinned_exact", "The same load from the exact solution, $20.19 E I/L^2$", "kN",
          key=euler_load(EI, L, Ends.FIXED_PINNED, FixedPinned.EXACT), sense="magnitude")
    p.step("P_ff", "4 P_pp", "Fixing both ends halves the effective length",
           slips={"2 P_pp": "Halving the effective length more than doubles the load: the length is squared.",
                  "P_pp/4": "That is for a free top. Fixing both ends raises the load."})
    p.ask("fixed_fixed", "Euler load with both ends fixed", "kN", key=euler_load(EI, L, Ends.FIXED_FIXED),
          sense="magnitude")
    p.illustrate(beside(*(draw_mode(L, ends) for ends in HELD_ENDS)), "Each fixed end shortens the half wave.")
