"""Givens and lines of working that many torsion problems share. Sizes are passed by their names in the draft."""

from bank.kit import Draft
from bank.mechanics.shafts import Round

BENDING_I = "That uses $I$, which is for bending. Torsion needs the polar moment $J$, which is twice as large."
WHOLE_DIAMETER = "Check that you used the radius, not the diameter, and the polar moment $J$, not $I$."


def torque_to_suit(p: Draft, name: str, section: Round, low: float, high: float) -> float:
    """A round torque that alone would stress the section to somewhere between two stresses, with their sign."""
    return p.rounded(name, section.polar_modulus * p.between(low, high), "kN*m", us="kip*in")


def polar_moment(p: Draft, name: str, diameter: str, bore: str = "", *, of: str = "the section") -> None:
    fourth = f"({diameter}^4 - {bore}^4)" if bore else f"{diameter}^4"
    slips = {f"pi {fourth}/64": BENDING_I}
    if bore:
        slips[f"pi ({diameter} - {bore})^4/32"] = "Raise each diameter to the fourth power before you subtract."
    p.step(name, f"pi {fourth}/32", f"The polar second moment of area of {of}", slips=slips)


def surface_stress(p: Draft, name: str, torque: str, diameter: str, J: str, why: str) -> None:
    p.step(name, f"{torque} {diameter}/(2 {J})", f"{why}. Use $T r/J$, with $r = {diameter}/2$",
           slips={f"{torque} {diameter}/{J}": WHOLE_DIAMETER})


def torque_at_stress(p: Draft, name: str, stress: str, diameter: str, J: str, why: str) -> None:
    p.step(name, f"2 {stress} {J}/{diameter}", f"{why}. Use $tau J/r$, with $r = {diameter}/2$",
           unit="kN*m", us="kip*in", slips={f"{stress} {J}/{diameter}": WHOLE_DIAMETER})


def twist_in_radians(p: Draft) -> None:
    p.step("theta_r", "theta", "The formula needs the twist in radians: multiply degrees by $pi/180$", unit="rad",
           slips={"180 theta/pi": "The twist must be in radians, not degrees."})


def stiffness(p: Draft, name: str, formula: str, of: str) -> None:
    p.step(name, formula, f"The torque per radian of {of}", unit="kN*m/rad", us="kip*in/rad")
