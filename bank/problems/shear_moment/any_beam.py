from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, problem
from bank.problems.shear_moment._ordinates import work_along
from bank.problems.shear_moment._random_structure import describe, random_structure
from bank.problems.shear_moment._reactions import ask_reactions


@problem("Reactions and diagrams of a new beam each time", level=2, minutes=20)
def any_beam(p: Draft) -> None:
    structure = random_structure(p)
    solved = structure.beam.solve()
    p.require(min(map(abs, solved.reactions)) > 0.05 * max(solved.reactions), "a support is nearly idle")

    p.say(describe(structure))
    p.show(draw_beam(solved.beam, structure.stations))

    ask_reactions(p, structure, solved)
    p.note("Now work along the beam from the left. In a pair of letters, as in $V_BC$, the first is the point and the "
           "second tells which side of it is meant.")
    moments = work_along(p, structure, solved)
    p.ask_diagrams(solved, structure.stations, reactions=[f"R_{at}" for at in structure.supports],
                   start_moment="M_A" if structure.supports == "A" else "")
    p.illustrate(draw_diagrams(solved, names=structure.stations), "Both diagrams close at the right-hand end.")

    sizes = ", ".join(f"abs({moment})" for moment in moments)
    p.step("M_max", f"max({sizes})", "Sagging or hogging, the greatest moment is one of those found")
    p.ask("max_moment", "Greatest bending moment in the beam", "kN*m", key=abs(solved.moment.peak.value),
          sense="magnitude")
