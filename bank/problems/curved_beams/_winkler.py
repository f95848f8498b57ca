"""The Winkler-Bach working that hooks and frames share."""

from bank.figures.curved_beams import draw_curved_stress
from bank.kit import Draft
from bank.mechanics.curved_beams import CurvedBeam

METHOD = (
    "Use Winkler-Bach theory, and include the direct stress. The shift of the neutral axis is a small difference, so "
    "keep at least five figures in the radii."
)
# Rounding the neutral radius to four figures can by itself move the shift, and so the stresses, by 1 %.
_TOLERANCE = "2%"


def rectangle_radii(p: Draft) -> None:
    """From the givens `b`, `d` and `r_i`."""
    p.step("r_o", "r_i + d", "The outer radius")
    p.step("A", "b d", "The area")
    p.step("R", "r_i + d/2", "The radius of the centroid")
    p.step("r_n", "d/ln(r_o/r_i)", "The neutral radius is $A$ over $integral(b/r, r)$, which for a rectangle gives",
           slips={"d/log10(r_o/r_i)": "The logarithm is the natural one, not that to base ten."})


def ask_stresses(p: Draft, beam: CurvedBeam, M: float, N: float) -> None:
    """Follows steps `A`, `R`, `r_o`, `r_n`, `N` and `M`."""
    p.ask("neutral_radius", "Radius of the neutral axis in pure bending", "mm", key=beam.neutral_radius, step="r_n")
    p.step("e", "R - r_n", "The neutral axis lies nearer the centre of curvature than the centroid does")
    p.ask("neutral_axis_shift", "Distance of that axis from the centroid", "mm", key=beam.neutral_axis_shift,
          sense="magnitude", tolerance=_TOLERANCE)
    for face, point, r, stress in (("inner", "A", "r_i", beam.inner_stress), ("outer", "B", "r_o", beam.outer_stress)):
        bending = f"M (r_n - {r})/(A e {r})"
        p.step(f"sigma_{point}", f"N/A + {bending}", f"Add the direct and bending stresses at the {face} fibre",
               slips={bending: "That is the bending stress alone. Add the direct stress.",
                      f"-N/A + {bending}": "The direct stress has been added with the wrong sign.",
                      f"N/A + M (R - {r})/(A e {r})": "Measure the fibre from the neutral axis, not the centroid.",
                      f"N/A + M (r_n - {r})/(A e R)": "Divide by the fibre's own radius, not the centroid's."})
        p.ask(f"{face}_stress", f"Stress at the {face} fibre, {point}", "MPa", key=stress(M, N), sense="tension",
              tolerance=_TOLERANCE)
    p.illustrate(draw_curved_stress(beam, M, N), "The short inner fibres strain most, so the stress peaks at A.")


def hook_actions(p: Draft) -> None:
    p.step("N", "W", "The section carries the whole load in tension")
    p.step("M", "W R", "The load's line passes through O, and its moment about the centroid opens the hook", unit="N*m",
           us="kip*in", slips={"W r_i": "The arm of the load runs to the centroid, not to the inner face."})
