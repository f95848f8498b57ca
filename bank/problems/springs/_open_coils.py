"""What the open-coiled spring problems share."""

from bank.kit import STEEL, Draft
from bank.mechanics.springs import Helical
from bank.problems.springs._coils import given_coil

SWAPPED = "Sine and cosine are swapped. The helix angle is measured from a plane square to the axis."
OPPOSED = "Twisting and bending of the wire work against each other here, so their effects subtract."


def given_open_coil(p: Draft) -> Helical:
    """Draws the spring and describes it, as the statement's first paragraph."""
    d, D, n = given_coil(p, 6, 14)
    alpha = p.given("alpha", "15..30 deg", step=1)
    spring = Helical(d, D, n, p.given("G", "78, 80 GPa", us="11000, 11200 ksi"), p.given("E", STEEL.E), alpha)
    p.say("Steel wire of diameter {d=}, with {E=} and {G=}, is wound into an open-coiled spring of {n=} turns and mean "
          "diameter {D=}. The wire climbs at {alpha=} to a plane square to the axis. Allow only for the bending and "
          "twisting of the wire, with no correction factors, and take all movements as small.")
    return spring


def wire_properties(p: Draft) -> None:
    p.step("R", "D/2", "The mean radius", slips={"D": "The formulas need the coil's radius, not its diameter."})
    p.step("l", "2 pi R n/cos(alpha)", "The length of the wire",
           slips={"2 pi R n": "The wire climbs as it goes round, so each turn is longer than a flat circle."})
    p.step("J", "pi d^4/32", "The wire's polar moment. For bending, $I = J/2$, so $1/(E I) = 2/(E J)$")
