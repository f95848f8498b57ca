from dataclasses import replace

from bank.figures.diagrams import draw_diagram
from bank.kit import Draft
from bank.mechanics.beams import Pin, Roller, Solution


def illustrate_free_moment(p: Draft, solved: Solution) -> None:
    free = replace(solved.beam, supports=[Pin(0), Roller(solved.beam.length)]).solve()
    p.illustrate(draw_diagram(free, "M"), "Split the moment into two diagrams. The free one, drawn here, is that of a "
                 "simple span. The fixing one is a straight line from $M_A$ to $M_B$.")
