"""What the numeric problems on flanged sections share."""

from bank.figures.thin_walled import draw_shear_flow
from bank.kit import Draft
from bank.mechanics.thin_walled import OpenSection

METHOD = (
    "Work out the shear flow on the walls' centre lines. Do so first with $I$ of the full section, about its "
    "horizontal axis. Then repeat with the thin-wall $I$, which treats each wall as a line: the web runs between the "
    "flanges' centre lines, and each flange counts only by its parallel-axis term."
)


def ask_offsets(p: Draft, full: OpenSection, lines: OpenSection, flanges: str, slips: dict[str, str]) -> None:
    """Follows steps `I` and `h`. `flanges` is a flange's centre-line width, and `K` the step that is e times I."""
    p.step("e", "K/I", "With the full section's second moment", slips=slips)
    p.ask("offset_full_I", "Distance $e$ from the web's centre line to $S$, with the full section's $I$", "mm",
          key=-full.shear_centre[0], sense="magnitude")
    p.step("I_c", f"t h^3/12 + 2 {flanges} t (h/2)^2", "The thin-wall value: the web, and two flanges at $h/2$",
           slips={f"t h^3/12 + {flanges} t (h/2)^2": "There are two flanges in the second moment.",
                  f"2 {flanges} t (h/2)^2": "The web has been left out of the second moment."})
    p.step("e_c", "K/I_c", "The thinner the walls, the closer the two results")
    p.ask("offset_centre_line_I", "The same distance, with the thin-wall $I$", "mm", key=-lines.shear_centre[0],
          sense="magnitude")
    p.illustrate(draw_shear_flow(lines), "The shear flow, and the shear centre of the thin-wall model.")
