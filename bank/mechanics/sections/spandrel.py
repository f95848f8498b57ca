"""The area under a power curve, as met in the moment-area method."""

from dataclasses import dataclass

from bank.mechanics.errors import ModelError, require_finite, require_positive


@dataclass(frozen=True)
class Spandrel:
    """The region under y = height (x/base)^degree, from its vertex at x = 0 to its tall end at x = base."""

    base: float
    height: float
    degree: float

    def __post_init__(self) -> None:
        require_positive(base=self.base, height=self.height)
        require_finite(degree=self.degree)
        if self.degree < 0:
            raise ModelError(f"the degree of a spandrel cannot be negative, as {self.degree:g} is")

    @property
    def area(self) -> float:
        return self.base * self.height / (self.degree + 1)

    @property
    def centroid_from_tall_end(self) -> float:
        return self.base / (self.degree + 2)

    @property
    def centroid_from_vertex(self) -> float:
        return self.base - self.centroid_from_tall_end
