"""The working for a section made of simple pieces: its area, its centroid and its second moments."""

from collections.abc import Sequence
from typing import NamedTuple

from bank.kit import Draft


class Piece(NamedTuple):
    """Formulas for a piece's area, its centroid from the datum, and its second moments about that centroid."""

    name: str
    area: str
    y: str
    Ixx: str
    Iyy: str
    x: str = ""
    hole: bool = False


def plate(name: str, b: str, d: str, y: str, x: str = "", hole: bool = False) -> Piece:
    return Piece(name, f"{b} {d}", y, f"{b} {d}^3/12", f"{d} {b}^3/12", x, hole)


def stack(*layers: tuple[str, str, str]) -> list[Piece]:
    """Rectangles of (name, width, depth), one after another from the datum."""
    depths = [d for _, _, d in layers]
    return [plate(name, b, d, " + ".join([*depths[:n], f"{d}/2"])) for n, (name, b, d) in enumerate(layers)]


def total(pieces: Sequence[Piece], term: str, *, holes: str = "-") -> str:
    """The sum of a term over the pieces, with each one's number in place of #."""
    terms = (f"{holes if piece.hole else '+'} {term.replace('#', str(n))}" for n, piece in enumerate(pieces, 1))
    return " ".join(terms).removeprefix("+ ")


def _hole_added(pieces: Sequence[Piece], term: str, formula: str = "{}") -> dict[str, str]:
    message = "A hole has been added. It is missing material, so subtract its terms."
    return {formula.format(total(pieces, term, holes="+")): message} if any(piece.hole for piece in pieces) else {}


def find_area(p: Draft, pieces: Sequence[Piece]) -> None:
    """Adds the steps `A_1`, `A_2`, ... and `A`."""
    for n, piece in enumerate(pieces, 1):
        p.step(f"A_{n}", piece.area, f"Part {n} is the {piece.name}. Its area")
    p.step("A", total(pieces, "A_#"), "The area of the section", slips=_hole_added(pieces, "A_#"))


def find_centroid(p: Draft, pieces: Sequence[Piece], datum: str, along: str = "y") -> None:
    """Adds the steps `y_1`, `y_2`, ... and `ybar`, or the same along x."""
    for n, piece in enumerate(pieces, 1):
        p.step(f"{along}_{n}", getattr(piece, along), f"From {datum} to the centroid of the {piece.name}")
    moment, mean = f"A_# {along}_#", f"({total(pieces, along + '_#', holes='+')})/{len(pieces)}"
    p.step(f"{along}bar", f"({total(pieces, moment)})/A", f"Take moments of area about {datum}",
           slips={mean: "That is the plain average of the parts' centroids. Weight each one by its area.",
                  **_hole_added(pieces, moment, "({})/A")})


def find_second_moment(p: Draft, pieces: Sequence[Piece], along: str = "y") -> None:
    """Adds `I_xx` from the distances along y, or `I_yy` from those along x."""
    axis, way = ("x", "horizontal") if along == "y" else ("y", "vertical")
    for n, piece in enumerate(pieces, 1):
        p.step(f"I_{axis}{n}", getattr(piece, f"I{axis}{axis}"), f"The {piece.name}, about its own {way} axis")
        p.step(f"T_{axis}{n}", f"A_{n} ({along}_{n} - {along}bar)^2", "Its parallel-axis term")
    own, arm = f"I_{axis}#", f"({along}_# - {along}bar)"
    moved = f"({own} + T_{axis}#)"
    added = total(pieces, moved if any(piece.hole for piece in pieces) else moved[1:-1])
    p.step(f"I_{axis}{axis}", added, "Together these give the second moment about the section's centroid",
           slips={total(pieces, own): "The parallel-axis terms are missing. Add each area times its distance squared.",
                  total(pieces, f"T_{axis}#"): "Each part's second moment about its own centroid is missing.",
                  total(pieces, f"({own} + A_# {along}_#^2)"): "That is about the datum. Measure from the centroid.",
                  total(pieces, f"({own} + A {arm}^2)"): "Each parallel-axis term takes that part's area alone.",
                  **_hole_added(pieces, moved)})
