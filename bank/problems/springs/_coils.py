"""Givens, wording and lines of working that the helical spring problems share."""

from bank.kit import Draft
from bank.mechanics.springs import Helical

TORSION_ONLY = "Allow only for the twisting of the wire: leave out direct shear and Wahl's factor."
LEVER_ARM = "The load's lever arm about the wire is the coil's radius, not its diameter."
RADIUS_FORM = "The factor 64 goes with the coil's radius. With its diameter the factor is 8."


def given_coil(p: Draft, thinnest: int, thickest: int) -> tuple[float, float, float]:
    """The wire diameter d, from a range in millimetres, a mean diameter D to suit it, and the turns n."""
    d = p.given("d", f"{thinnest}..{thickest} mm", step=1)
    D = p.given("D", f"30..{12 * thickest} mm", step=5, above=6.5 * d, below=12 * d)
    return d, D, p.given("n", "8..20")


def likely_coil(p: Draft, G: float, index: float) -> Helical:
    """A spring of ordinary proportions, never shown, from which a design problem takes its round requirements."""
    wire = p.between(0.004, 0.014)
    return Helical(wire, index * wire, p.between(8, 20), G)


def by_name(p: Draft, spring: Helical) -> Helical:
    """The same spring, for a figure that must not show its sizes."""
    d, D = p.unknown("d", spring.wire_diameter, "mm"), p.unknown("D", spring.coil_diameter, "mm")
    return Helical(d, D, p.unknown("n", spring.turns, ""), spring.G)


def wire_stress(p: Draft, name: str = "tau", load: str = "W", coil: str = "D") -> None:
    p.step(name, f"8 {load} {coil}/(pi d^3)",
           f"The wire has a torque $T = {load} {coil}/2$, and a stress $16 T/(pi d^3)$",
           slips={f"16 {load} {coil}/(pi d^3)": LEVER_ARM})


def coil_stiffness(p: Draft) -> None:
    p.step("k", "G d^4/(8 D^3 n)", "The stiffness comes from the twist of a wire $pi D n$ long", unit="N/mm",
           slips={"G d^4/(64 D^3 n)": RADIUS_FORM, "G d^4/(8 D^3)": "That is for one turn. The turns are in series."})
