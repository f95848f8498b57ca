from bank.figures.beams import draw_beam
from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import shear_stress
from bank.mechanics.sections import rectangle
from bank.problems.bending._levels import given_levels, given_rectangle, with_levels
from bank.problems.bending._loadings import LOADINGS, given_span


@problem("Shear stress through the depth of a beam", level=1, minutes=10)
@mirrors("shear-rectangle-stress-at-levels", loading="central load", b="160 mm", d="300 mm", W="50 kN", y_1="100 mm",
         y_2="40 mm")
def rectangle_at_levels(p: Draft) -> None:
    loading = p.pick("loading", LOADINGS)
    b, d = given_rectangle(p)
    y_1, y_2 = given_levels(p, d)
    section = rectangle(b, d)
    solved = loading.for_moment(p, given_span(p, loading, d), p.between(7e6, 13e6) * section.Zxx)
    V = solved.reactions[0]

    p.say(f"A timber beam, {{b=}} wide and {{d=}} deep, {loading.wording}. Timber splits easily along the grain, so "
          "find the shear stresses where the shear force is greatest. Ignore the beam's own weight.")
    p.show(stacked(draw_beam(solved.beam), with_levels(draw_section(section, size=(130, 150)), section, [y_2, y_1])))

    p.step("V", loading.shear, "The greatest shear force equals the reaction at a support", slips=loading.shear_slips)
    p.ask("shear_force", "Greatest shear force", "kN", key=V, sense="magnitude")
    p.step("I", "b d^3/12", "The second moment of the whole section",
           slips={"d b^3/12": "Width and depth are swapped. The depth is the one that is cubed."})
    for part, n, y in (("stress_at_100", 1, y_1), ("stress_at_40", 2, y_2)):
        p.step(f"Q_{n}", f"b (d/2 - y_{n}) (d/2 + y_{n})/2", f"The area above $y_{n}$, times its centroid's height",
               slips={f"b (d/2 - y_{n}) y_{n}": "The arm runs to that area's centroid, not to the cut.",
                      f"b y_{n}^2/2": "Take the area between the cut and the outer face, not the area inside the cut."})
        p.step(f"tau_{n}", f"V Q_{n}/(I b)", "Apply the shear formula")
        p.ask(part, f"Shear stress at {{y_{n}=}} from the neutral axis", "MPa", key=shear_stress(section, V, y),
              us="psi", sense="magnitude")
    p.step("tau_max", "V (b d^2/8)/(I b)", "At the neutral axis, $Q$ is that of half the section",
           slips={"V/(b d)": "That is the mean stress. The distribution is not uniform."})
    p.ask("neutral_axis_stress", "Shear stress at the neutral axis", "MPa", key=shear_stress(section, V, 0), us="psi",
          sense="magnitude")
    p.illustrate(draw_stresses(section, V=V, levels=[y_1, y_2]), "The stress is parabolic over the depth.")
