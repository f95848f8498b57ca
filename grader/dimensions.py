"""Physical dimensions, on an engineer's base: force, length, time, temperature and angle."""

from functools import lru_cache
from typing import NamedTuple


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return _product(self, other, power)

    def to_the(self, power: float) -> "Dimension":
        return _product(NUMBER, self, power)

    def without_angle(self) -> "Dimension":
        """In a formula, though not in a typed number, an angle is a pure number."""
        return self._replace(angle=0)

    def describe(self) -> str:
        return _NAMES.get(self) or " × ".join(
            name if power == 1 else f"{name}^{power:g}" for name, power in self._asdict().items() if power
        )


@lru_cache(maxsize=8192)
def _product(first: Dimension, second: Dimension, power: float) -> Dimension:
    return Dimension(*[_tidy(a + power * b) for a, b in zip(first, second, strict=True)])


def _tidy(exponent: float) -> float:
    """Three thirds must equal one, whatever the round-off."""
    return round(exponent) if abs(exponent - round(exponent)) < 1e-7 else round(exponent * 5040, 3) / 5040


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
ANGLE = Dimension(angle=1)
VOLUME = Dimension(length=3)
STRESS = Dimension(force=1, length=-2)
MOMENT = Dimension(force=1, length=1)
POWER = Dimension(force=1, length=1, time=-1)
MASS = Dimension(force=1, length=-1, time=2)
FREQUENCY = Dimension(time=-1, angle=1)

_NAMES = {
    NUMBER: "a pure number",
    FORCE: "a force",
    LENGTH: "a length",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    ANGLE: "an angle",
    Dimension(length=2): "an area",
    VOLUME: "a length cubed",
    Dimension(length=4): "a length to the fourth",
    STRESS: "a stress",
    MOMENT: "a moment or an energy",
    Dimension(force=1, length=-1): "a force per length",
    Dimension(force=1, length=2): "a flexural rigidity",
    POWER: "a power",
    MASS: "a mass",
    FREQUENCY: "a frequency or a speed of rotation",
}
