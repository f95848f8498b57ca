"""Draws a section at random: a body, with perhaps a hole in it, a plate under it and a cap on it."""

from dataclasses import dataclass, field

from bank.kit import Draft
from bank.mechanics.sections import Circle, Part, Polygon, Rectangle, Sector
from bank.problems.sections._parallel_axes import Piece, plate


@dataclass
class Assembly:
    """Built from the bottom up. The parts share a centre line at x = 0, or if `flush` a left edge there."""

    p: Draft
    flush: bool
    parts: list[Part] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    sentences: list[str] = field(default_factory=list)
    depths: list[str] = field(default_factory=list)
    top: float = 0.0

    def _add(self, part: Part, piece: Piece, sentence: str) -> None:
        self.parts.append(part)
        self.pieces.append(piece)
        self.sentences.append(sentence)

    def _above_top(self, height: str) -> str:
        return " + ".join([*self.depths, height])

    def _middle(self, width: float) -> float:
        return width / 2 if self.flush else 0.0

    def _rise(self, name: str, depth: float) -> None:
        self.depths.append(name)
        self.top += depth

    def add_rectangle(self, name: str, b_name: str, b: float, d_name: str, d: float) -> None:
        piece = plate(name, b_name, d_name, self._above_top(f"{d_name}/2"), f"{b_name}/2")
        sentence = f"The {name} is {{{b_name}=}} wide and {{{d_name}=}} deep."
        self._add(Rectangle(b, d, self._middle(b) - b / 2, self.top), piece, sentence)
        self._rise(d_name, d)

    def add_flange(self, name: str, letter: str, body: float) -> None:
        b = self.p.given(f"b_{letter}", "80..280 mm", step=20, us="3..11 in by 1", above=body + 0.035)
        t = self.p.given(f"t_{letter}", "20..40 mm", step=5, us="0.75..1.5 in by 0.25")
        self.add_rectangle(name, f"b_{letter}", b, f"t_{letter}", t)

    def add_hole(self, is_round: bool, b: float, d: float) -> None:
        """In the body, which is b by d and the latest part."""
        p, x, wall = self.p, self._middle(b), 0.0149
        width = p.given("a", "40..120 mm", step=10, us="1.5..5 in by 0.5", above=0.35 * b, below=min(0.75 * b, 0.6 * d))
        depth = width if is_round else p.given("h", "40..140 mm", step=20, us="2..6 in by 1", below=0.65 * d)
        e = p.given("e", "40..200 mm", step=10, us="1.5..8 in by 0.25", above=depth / 2 + wall,
                    below=d - depth / 2 - wall)
        y, level = " + ".join([*self.depths[:-1], "e"]), self.top - d + e
        place = "on the body's centre line, with its centre {e=} above the bottom of the body."
        if is_round:
            piece = Piece("hole", "pi a^2/4", y, "pi a^4/64", "pi a^4/64", "b/2", hole=True)
            self._add(Circle(width, x, level, hole=True), piece, f"A round hole of diameter {{a=}} lies {place}")
        else:
            part = Rectangle(width, depth, x - width / 2, level - depth / 2, hole=True)
            sentence = f"A hole {{a=}} wide and {{h=}} deep lies {place}"
            self._add(part, plate("hole", "a", "h", y, "b/2", hole=True), sentence)

    def add_triangle(self, b: float) -> None:
        x, y = self._middle(b), self.top
        rise = self.p.given("r", "30..90 mm", step=15, us="1.5..4.5 in by 0.75")
        piece = Piece("triangular cap", "b r/2", self._above_top("r/3"), "b r^3/36", "r b^3/48", "b/2")
        part = Polygon([(x - b / 2, y), (x + b / 2, y), (x, y + rise)])
        self._add(part, piece, "The cap is an isosceles triangle, as wide as the body and {r=} high.")
        self._rise("r", rise)

    def add_semicircle(self, b: float) -> None:
        own = "(pi/8 - 8/(9 pi)) (b/2)^4"
        piece = Piece("semicircular cap", "pi b^2/8", self._above_top("2 b/(3 pi)"), own, "pi b^4/128", "b/2")
        self._add(Sector(b / 2, self._middle(b), self.top), piece, "The cap is a semicircle, as wide as the body.")
        self._rise("b/2", b / 2)


def assemble(p: Draft) -> Assembly:
    body = p.pick("body", ["web", "round hole", "rectangular hole"])
    cap = p.pick("cap", ["plate"] if body == "web" else ["plate", "triangle", "semicircle", "none"])
    has_base = p.pick("base", {"plate": True, "none": False})
    flush = (has_base or cap == "plate") and p.pick("alignment", ["centred", "flush"]) == "flush"
    built = Assembly(p, flush)
    if body == "web":
        b = p.given("b", "20..40 mm", step=10, us="0.75..1.5 in by 0.25")
    else:
        b = p.given("b", "80..160 mm", step=20, us="3..6 in by 1")
    d = p.given("d", "120..240 mm", step=20, us="5..10 in by 1", above=b)
    if has_base:
        built.add_flange("base plate", "b", b)
    built.add_rectangle("web" if body == "web" else "body", "b", b, "d", d)
    if body != "web":
        built.add_hole(body == "round hole", b, d)
    if cap == "plate":
        built.add_flange("top plate", "t", b)
    elif cap == "triangle":
        built.add_triangle(b)
    elif cap == "semicircle":
        built.add_semicircle(b)
    return built
