"""Numbers and quantities as a textbook prints them. Everything printed here can be typed back."""

import math

RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def superscript(power: int) -> str:
    return "" if power == 1 else str(power).translate(RAISED)


def scientific(value: float, figures: int = 4) -> tuple[str, int]:
    """The digits and the power of ten, a multiple of three, in which to print a value."""
    if value == 0:
        return "0", 0
    if "e" not in (usual := f"{value:.{figures}g}") and 1e-3 <= abs(value) < 999_000:
        return usual.replace("-", "−"), 0
    digits, _, power = f"{value:.{figures - 1}e}".partition("e")
    size = int(power)
    exponent = 0 if -4 < size < 6 else 3 * math.floor(size / 3)
    text = f"{float(f'{digits}e{size - exponent}'):.{max(0, figures - 1 - size + exponent)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−"), exponent


def print_number(value: float, figures: int = 4) -> str:
    digits, exponent = scientific(value, figures)
    return f"{digits} × 10{superscript(exponent)}" if exponent else digits


def with_unit(number: str, printed_unit: str) -> str:
    return number + printed_unit if printed_unit in ("", "°") else f"{number} {printed_unit}"
