"""A steel rod inside a tube of another metal, with their ends joined."""

from bank.figures.bars import draw_bar
from bank.figures.drawing import stacked
from bank.figures.shafts import draw_shaft_section
from bank.kit import STEEL, Draft, Material
from bank.mechanics.bars import Bar, Composite, Force, Held, SteppedBar
from bank.mechanics.round_bars import Round

SIZES = ("A steel rod of diameter {d=} is a sliding fit in a tube of {metal}, whose outside diameter is {D=}. "
         "Both are {L=} long, and their ends are fixed to two rigid plates.")


def given_pair(p: Draft, metal: Material, *, heated: bool = False) -> tuple[Composite, tuple[Round, Round]]:
    """Draws the sizes and moduli, and if `heated` the coefficients of expansion. The rod comes first."""
    d = p.given("d", "20..50 mm", step=5, us="0.75..2 in by 0.125")
    D = p.given("D", "30..90 mm", step=5, us="1.25..3.5 in by 0.125", above=1.3 * d, below=1.9 * d)
    L = p.given("L", "250..600 mm", step=25, us="10..24 in by 1")
    rings = Round(d), Round(D, d)
    bars = [Bar(L, ring.area, p.given(f"E_{k}", of.E), p.given(f"alpha_{k}", of.alpha) if heated else 0.0)
            for k, ring, of in zip("st", rings, (STEEL, metal), strict=True)]
    return Composite(bars), rings


def show_pair(p: Draft, pair: Composite, rings: tuple[Round, Round], metal: Material, push: float = 0.0) -> None:
    bar = SteppedBar([pair], [Force(push, at=0), Force(-push, at=pair.length)], Held.NEITHER)
    p.show(stacked(draw_bar(bar, notes=[f"steel rod in {metal} tube"], unit="mm"), draw_shaft_section(*rings)))


def find_areas(p: Draft) -> None:
    p.step("A_s", "pi d^2/4", "The area of the steel rod")
    p.step("A_t", "pi (D^2 - d^2)/4", "And of the tube", slips={"pi D^2/4": "Take the bore out of the tube's area."})
