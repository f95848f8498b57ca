"""The size of a shell in symbols: its bore or its inner radius."""

from typing import NamedTuple

from bank.kit import Draft


class Size(NamedTuple):
    """`bore` is the diameter as a formula, and `label` as a figure shows it."""

    diameter: float
    bore: str
    label: str
    by_radius: bool

    def over(self, count: int, rest: str = "t") -> str:
        """p d/(count t), in its lowest terms."""
        name, count = ("r", count // 2) if self.by_radius else ("d", count)
        below = f"{count} {rest}".removeprefix("1 ")
        return f"p {name}/({below})"


def shell_size(p: Draft) -> Size:
    """`{size}` in the statement then names it."""
    if p.pick("size", ["bore $d$", "inner radius $r$"]) == "bore $d$":
        return Size(p.symbol("d", "0.6..1.5 m"), "d", "$d$", False)
    return Size(2 * p.symbol("r", "0.3..0.8 m"), "(2 r)", "$2 r$", True)
