from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, problem
from bank.problems.deflection._macaulay import Macaulay
from bank.problems.deflection._rigidity import with_rigidity
from bank.problems.shear_moment._random_structure import describe, random_structure
from bank.problems.shear_moment._reactions import ask_reactions


@problem("Deflection of a new beam each time, by Macaulay's method", level=3, minutes=30)
def macaulay_any_beam(p: Draft) -> None:
    structure = random_structure(p)
    solved = with_rigidity(p, structure.beam)
    p.require(min(map(abs, solved.reactions)) > 0.05 * max(solved.reactions), "a support is nearly idle")
    x = structure.stations
    free = [at for at in x if at not in structure.supports]
    turning = free if structure.is_cantilever else structure.supports

    p.say(describe(structure) + " Take {EI=} throughout, and use Macaulay's method.")
    p.show(draw_beam(solved.beam, x))

    ask_reactions(p, structure, solved)
    method = Macaulay(p, structure, solved)
    method.integrate()
    method.ask_slope(max(turning, key=lambda at: abs(solved.slope(x[at]))))
    # The points that move most: at the others, a hand calculation is a small difference of large terms.
    for at in sorted(sorted(free, key=lambda at: -abs(solved.deflection(x[at])))[: len(free) - 1]):
        method.ask_deflection(at)
    p.illustrate(draw_diagram(solved, "deflection"), "Check the signs against the shape that the beam takes.")
