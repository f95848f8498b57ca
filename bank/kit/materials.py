"""Usual values for the materials of a first course."""

from dataclasses import dataclass

from bank.kit.ranges import Range


@dataclass(frozen=True)
class Material:
    """The ranges are for `Draft.given`. `limit` is a normal stress, in Pa, below which the material is elastic."""

    name: str
    E: Range
    G: Range
    nu: Range
    alpha: Range
    limit: float

    def __str__(self) -> str:
        return self.name


def _material(
    name: str, E: tuple[str, str], G: tuple[str, str], nu: str, alpha: tuple[str, str], limit: float
) -> Material:
    return Material(
        name,
        Range(f"{E[0]} GPa", f"{E[1]} ksi"),
        Range(f"{G[0]} GPa", f"{G[1]} ksi"),
        Range(nu),
        Range(f"{alpha[0]}e-6 /degC", f"{alpha[1]}e-6 /degF"),
        limit,
    )


STEEL = _material(
    "steel", ("200, 205, 210", "29000, 30000"), ("78, 80, 82", "11000, 11500"), "0.28, 0.3", ("12", "6.5"), 250e6
)
ALUMINIUM = _material(
    "aluminium", ("69, 70, 72", "10000, 10400"), ("26, 27", "3800, 3900"), "0.33", ("23", "13"), 200e6
)
BRASS = _material("brass", ("100, 105", "14500, 15000"), ("38, 40", "5500, 5600"), "0.34", ("19", "10.5"), 150e6)
COPPER = _material("copper", ("110, 120", "16000, 17000"), ("42, 45", "6000, 6400"), "0.34", ("17", "9.4"), 120e6)
CAST_IRON = _material(
    "cast iron", ("95, 100, 110", "14000, 15000"), ("40, 42", "5800, 6000"), "0.25", ("11", "6"), 120e6
)
TIMBER = _material("timber", ("10, 11, 12", "1500, 1600, 1800"), ("0.7", "100"), "0.3", ("4", "2.2"), 15e6)
