from bank.figures.beams import draw_beam
from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import bending_stress, max_bending_stress
from bank.mechanics.sections import rectangle
from bank.problems.bending._levels import given_levels, given_rectangle, with_levels
from bank.problems.bending._loadings import LOADINGS, given_span, greatest_moment


@problem("Bending stress through the depth of a beam", level=1, minutes=8)
@mirrors("bending-rectangle-stress-at-levels", loading="central load", b="160 mm", d="300 mm", L="4 m", W="50 kN",
         y_1="100 mm", y_2="40 mm")
def stress_at_levels(p: Draft) -> None:
    loading = p.pick("loading", LOADINGS)
    b, d = given_rectangle(p)
    y_1, y_2 = given_levels(p, d)
    section = rectangle(b, d)
    solved = loading.for_moment(p, given_span(p, loading, d), p.between(6e6, 13e6) * section.Zxx)
    M = greatest_moment(solved)

    p.say(f"A timber beam, {{b=}} wide and {{d=}} deep, {loading.wording}. Find the bending stresses at the section "
          "where the moment is greatest. Ignore the beam's own weight.")
    p.show(stacked(draw_beam(solved.beam), with_levels(draw_section(section, size=(130, 150)), section, [y_2, y_1])))

    loading.find_moment(p)
    p.ask("moment", "Greatest bending moment", "kN*m", key=M, sense="magnitude")
    p.step("I", "b d^3/12", "The neutral axis is at mid-depth",
           slips={"d b^3/12": "Width and depth are swapped. The depth is the one that is cubed."})
    p.step("sigma_max", "M (d/2)/I", "Use $sigma = M y/I$ at the top or bottom face",
           slips={"M d/I": "The outer fibre is half the depth from the neutral axis, not the whole depth."})
    p.ask("stress_extreme", "Stress in the outer fibres", "MPa", key=max_bending_stress(section, M), us="psi",
          sense="magnitude")
    for part, n, y in (("stress_at_100", 1, y_1), ("stress_at_40", 2, y_2)):
        p.step(f"sigma_{n}", f"sigma_max y_{n}/(d/2)", "The stress is in proportion to the distance from the axis",
               slips={f"sigma_max (d/2 - y_{n})/(d/2)": "Measure from the neutral axis, not from the outer face."})
        p.ask(part, f"Stress at {{y_{n}=}} from the neutral axis", "MPa", key=abs(bending_stress(section, M, y)),
              us="psi", sense="magnitude")
    p.illustrate(draw_stresses(section, M=-M if loading.is_cantilever else M, levels=[y_1, y_2]),
                 "The stress is linear over the depth: tension (T) on one side, and compression (C) on the other.")
