"""Working that several energy problems share."""

from fractions import Fraction

from bank.kit import Draft


def deflection_by_work(p: Draft, load: str, result: str = "") -> None:
    """Adds the step `delta`, from the step `U`. `result` is its closed form, in a problem asked in symbols."""
    p.step("delta", f"2 U/{load}" + (f" = {result}" if result else ""),
           f"The load grows from zero, so its work is ${load} delta/2$, and all of that is stored", unit="mm",
           slips={f"U/{load}": "A load that grows from zero does only half of force times distance in work."})


def multiple(share: Fraction, above: str, below: str = "") -> str:
    """A formula with a fraction in its lowest terms, as `17 T L/(32 G J)`."""
    top, bottom = f"{share.numerator} {above}".removeprefix("1 "), f"{share.denominator} {below}".removeprefix("1 ")
    return f"{top}/({bottom})" if below else f"{top}/{bottom.strip()}" if bottom else top
