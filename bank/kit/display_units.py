"""Which unit a value is shown in. Authors name SI units; each has a US customary counterpart."""

import math
import re
from functools import cache

from grader.dimensions import NUMBER, STRESS, Dimension
from grader.units import read_unit

SYSTEMS = ("si", "us")
_US_WHOLE = {"kN/m^3": "lbf/ft^3", "kJ/m^3": "lbf*in/in^3", "J/m^3": "lbf*in/in^3", "N/mm^2": "psi", "L": "in^3"}
_US_WORDS = {
    "um": "mil", "mm": "in", "cm": "in", "m": "ft", "N": "lbf", "kN": "kip", "MN": "kip", "Pa": "psi", "kPa": "psi",
    "MPa": "ksi", "GPa": "ksi", "J": "lbf*in", "kJ": "kip*in", "W": "hp", "kW": "hp", "MW": "hp", "degC": "degF",
    "K": "degF", "kg": "slug",
}  # fmt: skip
_WORD = re.compile(r"[A-Za-z]+")
_LOW_STRESS = 14e6


@cache
def in_us(unit: str) -> str:
    return _US_WHOLE.get(unit) or _WORD.sub(lambda word: _US_WORDS.get(word[0], word[0]), unit)


def us_for_size(unit: str, size: float) -> str:
    return "psi" if unit == "MPa" and abs(size) < _LOW_STRESS else in_us(unit)


def spell(dimension: Dimension, force: str = "N", length: str = "m") -> str:
    powers = dict(zip((force, length, "s", "degC", "rad"), dimension, strict=True))
    if any(power != int(power) for power in powers.values()):
        raise ValueError(f"{dimension.describe()} has no unit: keep a root and what balances it in one step")
    above = "*".join(word + (f"^{power:g}" if power > 1 else "") for word, power in powers.items() if power > 0)
    return above + "".join(
        f"/{word}" + (f"^{-power:g}" if power < -1 else "") for word, power in powers.items() if power < 0
    )


def working_size(dimension: Dimension, unit: str) -> float:
    """The size, in SI, of this dimension's unit for a student who works in the force and length of `unit`."""
    words = set(_WORD.findall(unit))
    if read_unit(unit).is_us:
        force, length = "kip" if words & {"kip", "ksi"} else "lbf", "ft" if "ft" in words else "in"
    else:
        force, length = "kN" if {"kN", "m"} <= words else "N", "m" if "m" in words else "mm"
    return float(read_unit(force).si ** dimension.force * read_unit(length).si ** dimension.length)


class DisplayUnits:
    """Chooses units that agree with those of the givens."""

    def __init__(self, system: str) -> None:
        self.system = system
        self._asked: dict[Dimension, dict[str, str]] = {}
        self._counterparts: dict[str, str] = {}
        self._givens: dict[Dimension, list[tuple[float, str, str]]] = {}

    def note_given(self, value: float, si_unit: str, shown_unit: str) -> None:
        if value:
            self._givens.setdefault(read_unit(si_unit).dimension, []).append((abs(value), si_unit, shown_unit))

    def named(self, si_unit: str, us_unit: str = "") -> str:
        """The unit that an author named, or its counterpart. It does not depend on the value, which may be a key."""
        if self.system == "si":
            return si_unit
        if us_unit:
            self._counterparts.setdefault(si_unit, us_unit)
        alike = self._givens.get(read_unit(si_unit).dimension, [])
        return us_unit or next(
            (shown for _, named, shown in alike if named == si_unit), self._counterparts.get(si_unit) or in_us(si_unit)
        )

    def note_asked(self, si_unit: str, shown_unit: str) -> None:
        self._asked.setdefault(read_unit(si_unit).dimension, {}).setdefault(si_unit, shown_unit)

    def suggested(self, value: float, si_unit: str) -> str:
        """For a figure: the unit suggested if the problem uses it, or else one of the problem's own."""
        dimension = read_unit(si_unit).dimension
        is_given = any(named == si_unit for _, named, _ in self._givens.get(dimension, []))
        if is_given or dimension == NUMBER or si_unit == "mm":
            return self.named(si_unit)
        asked = self._asked.get(dimension, {})
        if si_unit in asked or (asked and dimension.force and dimension != STRESS and "J" not in asked):
            return asked.get(si_unit) or next(iter(asked.values()))
        return (dimension != STRESS and self._like_a_given(value, dimension)) or self.named(si_unit)

    def chosen(self, value: float, dimension: Dimension) -> str:
        """For a step whose author named no unit."""
        if dimension == STRESS:
            unit = "GPa" if abs(value) >= 5e9 else "MPa"
            return unit if self.system == "si" else us_for_size(unit, value)
        return (dimension != NUMBER and self._like_a_given(value, dimension)) or self.named(
            self._usual(value, dimension)
        )

    def _like_a_given(self, value: float, dimension: Dimension) -> str:
        alike = self._givens.get(dimension)
        if not alike or not math.isfinite(value):
            return ""
        _, _, unit = min(alike, key=lambda given: abs(math.log(given[0] / abs(value))) if value else 0)
        number = abs(value) / read_unit(unit).si
        return unit if not value or dimension.length > 1 or 0.05 <= number < 1e5 else ""

    def _usual(self, value: float, dimension: Dimension) -> str:
        if dimension.time:
            return "kW" if dimension == read_unit("kW").dimension else spell(dimension)
        if not dimension.force:
            return "m" if dimension.length == 1 and abs(value) >= 1 else spell(dimension, length="mm")
        if dimension.force == 1 and 0 <= dimension.length <= 3:
            return spell(dimension, "kN" if abs(value) >= 1e3 else "N")
        return spell(dimension, length="mm")
