"""The closed table of units. The tests check each factor against Pint."""

from math import pi
from typing import NamedTuple

from grader.dimensions import (
    ANGLE,
    FORCE,
    FREQUENCY,
    LENGTH,
    MASS,
    MOMENT,
    NUMBER,
    POWER,
    STRESS,
    TEMPERATURE,
    TIME,
    VOLUME,
    Dimension,
)


class Atom(NamedTuple):
    symbol: str
    factor: float
    dimension: Dimension
    spellings: str = ""


_INCH, _FOOT, _GRAVITY = 0.0254, 0.3048, 9.80665
_POUND = 0.45359237 * _GRAVITY
_PSI = _POUND / _INCH**2
_PREFIXES = {"n": ("nano", 1e-9), "μ": ("micro", 1e-6), "m": ("milli", 1e-3), "c": ("centi", 1e-2),
             "d": ("deci", 0.1), "k": ("kilo", 1e3), "M": ("mega", 1e6), "G": ("giga", 1e9)}  # fmt: skip


def _metric(symbol: str, dimension: Dimension, names: str, prefixes: str) -> list[Atom]:
    atoms = [Atom(symbol, 1.0, dimension, " ".join(f"{name} {name}s" for name in names.split()))]
    for prefix in prefixes:
        word, factor = _PREFIXES[prefix]
        spellings = " ".join(word + name for name in atoms[0].spellings.split())
        atoms.append(Atom(prefix + symbol, factor, dimension, spellings + (" um micron microns" * (prefix == "μ"))))
    return atoms


US_CUSTOMARY = [
    Atom("in", _INCH, LENGTH, "inch inches ins \" ''"),
    Atom("ft", _FOOT, LENGTH, "foot feet '"),
    Atom("yd", 3 * _FOOT, LENGTH, "yard yards"),
    Atom("mil", _INCH / 1000, LENGTH, "mils thou"),
    Atom("lb", _POUND, FORCE, "lbf lbs pound pounds"),
    Atom("kip", 1000 * _POUND, FORCE, "kips klb klbf"),
    Atom("psi", _PSI, STRESS, "psig"),
    Atom("ksi", 1e3 * _PSI, STRESS, "kpsi"),
    Atom("Msi", 1e6 * _PSI, STRESS, "Mpsi"),
    Atom("psf", _POUND / _FOOT**2, STRESS),
    Atom("ksf", 1000 * _POUND / _FOOT**2, STRESS),
    Atom("plf", _POUND / _FOOT, Dimension(force=1, length=-1)),
    Atom("klf", 1000 * _POUND / _FOOT, Dimension(force=1, length=-1)),
    Atom("pcf", _POUND / _FOOT**3, Dimension(force=1, length=-3)),
    Atom("hp", 550 * _POUND * _FOOT, POWER, "horsepower"),
    Atom("gal", 231 * _INCH**3, VOLUME, "gallon gallons"),
    Atom("slug", _POUND / _FOOT, MASS, "slugs"),
    Atom("°F", 5 / 9, TEMPERATURE, "degF F fahrenheit"),
]

ATOMS = [
    *_metric("m", LENGTH, "metre meter", "nμmcdk"),
    *_metric("N", FORCE, "newton", "mkMG"),
    *_metric("Pa", STRESS, "pascal", "kMG"),
    *_metric("J", MOMENT, "joule", "mkM"),
    *_metric("W", POWER, "watt", "kM"),
    *US_CUSTOMARY,
    Atom("kg", 1.0, MASS, "kilogram kilograms"),
    Atom("kgf", _GRAVITY, FORCE, "kg"),
    Atom("tf", 1000 * _GRAVITY, FORCE, "tonne tonnes"),
    Atom("bar", 1e5, STRESS, "bars"),
    Atom("atm", 101325.0, STRESS),
    Atom("L", 1e-3, VOLUME, "litre litres liter liters"),
    Atom("mL", 1e-6, VOLUME, "cc millilitre millilitres milliliter milliliters"),
    Atom("s", 1.0, TIME, "sec secs second seconds"),
    Atom("ms", 1e-3, TIME),
    Atom("min", 60.0, TIME, "minute minutes"),
    Atom("K", 1.0, TEMPERATURE, "kelvin"),
    Atom("°C", 1.0, TEMPERATURE, "degC C celsius"),
    Atom("rad", 1.0, ANGLE, "rads radian radians"),
    Atom("mrad", 1e-3, ANGLE, "milliradian milliradians"),
    Atom("μrad", 1e-6, ANGLE, "urad"),
    Atom("°", pi / 180, ANGLE, "deg degs degree degrees"),
    Atom("rev", 2 * pi, ANGLE, "r revs revolution revolutions cycle cycles turn turns"),
    Atom("Hz", 2 * pi, FREQUENCY, "hertz cps rps"),
    Atom("kHz", 2000 * pi, FREQUENCY),
    Atom("rpm", pi / 30, FREQUENCY),
    Atom("%", 0.01, NUMBER, "percent pct"),
    Atom("με", 1e-6, NUMBER, "μ ue microstrain microstrains μstrain ustrain"),
    Atom("", 1.0, NUMBER, "dimensionless strain times turn turns coil coils plate plates leaf leaves"),
]

# Too small to be what `NM`, `mn`, `Mj` or `k` means in this subject.
EXACT_CASE_ONLY = frozenset({"nm", "mN", "mJ", "MJ", "K"})
