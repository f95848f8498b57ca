"""Labels that are still to be written, and the notation that writes their numbers."""

import math
from functools import lru_cache
from typing import NamedTuple, Protocol, TypeAlias


class Measure(NamedTuple):
    """An SI value (radians for an angle), and the SI unit that a textbook would show it in."""

    value: float
    unit: str


Label: TypeAlias = str | Measure | tuple["Label", ...]


def magnitude(value: float, unit: str) -> Measure:
    """A positive value is passed on as the very same object, which a notation may know by name."""
    return Measure(value if value >= 0 else -value, unit)


class Notation(Protocol):
    def label(self, value: float, unit: str) -> str:
        """The text for an SI value, or "" if the value must not be shown."""


_PREFIXES = {"m": 1e-3, "c": 1e-2, "k": 1e3, "M": 1e6, "G": 1e9}
_UNITS = {
    **{prefix + base: size for base in ("m", "N", "Pa", "W", "J", "rad") for prefix, size in _PREFIXES.items()},
    **dict.fromkeys(("", "1", "m", "N", "Pa", "W", "J", "rad", "kg", "s", "K", "Hz"), 1.0),
    "deg": math.pi / 180,
    "rpm": math.pi / 30,
}
_TYPESET = str.maketrans({"*": "·", "^": "", "2": "²", "3": "³", "4": "⁴"})


def number(value: float, figures: int = 4) -> str:
    """A number as a figure shows it: no trailing zeros, a true minus sign, and a power of ten only at the extremes."""
    rounded = float(f"{value:.{figures}g}") + 0.0
    digits, _, power = f"{rounded:.6g}".partition("e")
    return digits.replace("-", "−") + (f"×$10^{int(power)}$" if power else "")


@lru_cache(maxsize=128)
def _size(unit: str) -> float:
    size = 1.0
    for index, side in enumerate(unit.split("/")):
        for factor in side.split("*"):
            name, _, power = factor.partition("^")
            if name not in _UNITS:
                raise ValueError(f"A figure cannot write the unit {unit!r}: {name!r} is not an SI unit that it knows.")
            size *= _UNITS[name] ** (int(power or 1) * (-1 if index else 1))
    return size


class PlainSI:
    """Every value, to four figures, in the unit that it asks for."""

    def label(self, value: float, unit: str) -> str:
        digits = number(value / _size(unit))
        return f"{digits}°" if unit == "deg" else f"{digits} {unit.translate(_TYPESET)}".rstrip()


SI = PlainSI()


def write(label: Label, notation: Notation, hidden: str | None = None) -> str:
    """The text of a label. A value that must not be shown reads as `hidden`, or by default takes the label with it.

    A label such as `("$W$ = ", Measure(...))` keeps its name when the value is hidden, or is that same name.
    """
    if isinstance(label, str):
        return label
    if isinstance(label, Measure):
        return notation.label(label.value, label.unit) or hidden or ""
    pieces = [piece if isinstance(piece, str) else write(piece, notation, hidden) for piece in label if piece]
    if len(pieces) == 2 and pieces[0].endswith(" = ") and pieces[1] in ("", pieces[0][:-3]):
        return pieces[0][:-3]
    return "".join(pieces) if all(pieces) else ""


def listed(items: list[Label]) -> Label:
    """Labels joined as prose: "a, b and c"."""
    joints = ["", *[", "] * (len(items) - 2), " and "]
    return tuple(zip(joints, items, strict=False))
