"""Reads a unit, however it is spelt: `kNm`, `kN-m`, `N / mm²`, `MN m^-2`, `ft-lb`, `sq in`."""

import re
from collections import defaultdict
from difflib import get_close_matches
from functools import lru_cache
from itertools import product
from math import inf, pi
from typing import NamedTuple

from grader.dimensions import FORCE, NUMBER, Dimension
from grader.printing import superscript
from grader.unit_table import ATOMS, EXACT_CASE_ONLY, US_CUSTOMARY, Atom
from grader.verdict import Refusal


class Unit(NamedTuple):
    printed: str
    factor: float
    dimension: Dimension
    is_us: bool

    @property
    def si(self) -> float:
        """The size of the unit in a formula, where a hertz is 1/s. Among typed numbers it is 2π rad/s."""
        return self.factor / (2 * pi) if self.printed.endswith("Hz") else self.factor


_Word = tuple[Atom, ...]
_MOST_WORDS = 6
_US = frozenset(US_CUSTOMARY)
_KIP = next(atom for atom in US_CUSTOMARY if atom.symbol == "kip")


def _lexicons() -> tuple[dict[str, list[_Word]], dict[str, list[_Word]]]:
    words: list[tuple[str, _Word]] = [(atom.symbol, (atom,)) for atom in ATOMS if atom.symbol]
    words += [(spelling, (atom,)) for atom in ATOMS for spelling in atom.spellings.split()]
    short = [(text, atom) for text, (atom,) in words if len(text) < 5 and text not in EXACT_CASE_ONLY]
    forces = [(text, atom) for text, atom in short if atom.dimension == FORCE]
    lengths = [(text, atom) for text, atom in short if text in ("m", "cm", "mm", "in", "ft")]
    for (force_text, force), (length_text, length) in product(forces, lengths):
        if (force in _US) == (length in _US):
            words.append((force_text + length_text, (force, length)))
        if force in _US and length in _US:
            words.append((length_text + force_text, (length, force)))
    exact, folded = defaultdict(list), defaultdict(list)
    for text, word in words:
        exact[text].append(word)
        if text not in EXACT_CASE_ONLY:
            folded[text.lower()].append(word)
    return dict(exact), dict(folded)


_EXACT, _FOLDED = _lexicons()
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"\bper ?cent\b", "%"),
        (r"\bper\b|^1 ?/", "/"),
        (r"\b(?:sq|square)\b\.? ?([a-zμ]+)", r"\1^2"),
        (r"\b(?:cu|cubic)\b\.? ?([a-zμ]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r"(?:°|\bdeg(?:rees?)?) ?([CF])(?:elsius|ahrenheit)?\b", r"°\1"),
        (r"\b(kilo|mega|giga|milli|centi|micro)[ -]", r"\1"),
        (r"\br\.p\.m\b", "rpm"),
        (r"\b(?-i:([kMG])) (?=Pa\b|W\b)|\b(k) (?=N)", r"\1\2"),
        (r" x ", "*"),
        (r"(?<=\S) ?\(?\bga[u]?ge\b\)?|(?<=bar) ?\(?g\b\)?", ""),
        (r"\b(pounds?|lb|kg)[ _-](?:force|f)\b", r"\1"),
    ]
]
_TOKEN = re.compile(
    r"""(?P<word>°[CF]|[°%"]|''?|[^\W\d_]+)(?P<power>\.?\ ?\^\ ?\(-?\d\d?\)|\.?\ ?\^\ ?[-+]?\d\d?|-?\d)?(?!\d)
      | (?P<slash>/) | (?P<open>\() | (?P<close>\))(?:\^\(?(?P<outer>-?\d)\)?)? | [-*.\ ]""",
    re.VERBOSE,
)


@lru_cache(maxsize=4096)
def read_unit(text: str, expected: Unit | None = None) -> Unit:
    """Of the ways to read the text, exact case first, takes the first with the expected dimension."""
    choices = [
        [(word, power, side) for word in _meanings(spelling, expected)] for spelling, power, side in _words(text)
    ]
    first = _multiply(tuple(choice[0] for choice in choices))
    if expected is None or first.dimension == expected.dimension:
        return first
    if expected.printed == "Hz" and first.printed == "/s":
        return expected
    readings = map(_multiply, product(*choices))
    return next((reading for reading in readings if reading.dimension == expected.dimension), first)


def _words(text: str) -> list[tuple[str, int, int]]:
    """Each word, with the power written on it and the power that slashes and brackets put on the whole of it."""
    text = text.replace("**", "^")
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    words: list[tuple[str, int, int]] = []
    brackets: list[tuple[int, int]] = []
    position, side, awaits_word = 0, 1, False
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None or (token["close"] and not brackets) or (token["slash"] and awaits_word):
            raise Refusal(f"“{text.strip()}” is not a unit that can be read. Give one number, then its unit.")
        position = token.end()
        if token["word"]:
            power = int(re.sub(r"[^-\d]", "", token["power"] or "1"))
            words.append((token["word"], power, side))
            awaits_word = False
        elif token["slash"]:
            side, awaits_word = -(brackets[-1][1] if brackets else 1), True
        elif token["open"]:
            brackets.append((len(words), side))
        elif token["close"]:
            first, side = brackets.pop()
            words[first:] = [(word, power, whole * int(token["outer"] or 1)) for word, power, whole in words[first:]]
    if brackets or awaits_word or len(words) > _MOST_WORDS:
        raise Refusal(f"The unit “{text.strip()}” is unfinished or too long. Write it like kN*m or N/mm^2.")
    return words


def _meanings(spelling: str, expected: Unit | None) -> list[_Word]:
    meanings = _EXACT.get(spelling, []) + _FOLDED.get(spelling.lower(), [])
    if expected and expected.is_us and spelling.lower() in ("k", "kft", "kin"):
        meanings = [(_KIP, *_EXACT.get(spelling.lower()[1:], [()])[0]), *meanings]
    if not meanings:
        similar = get_close_matches(spelling.lower(), _FOLDED, n=1, cutoff=0.75) if len(spelling) < 16 else []
        guess = "·".join(atom.symbol for atom in _FOLDED[similar[0]][0]) if similar else ""
        advice = f"Did you mean {guess}?" if guess else "Give one number, then its unit."
        raise Refusal(f"“{spelling}” is not a known unit. {advice}")
    return list(dict.fromkeys(meanings))


def _multiply(words: tuple[tuple[_Word, int, int], ...]) -> Unit:
    factor, dimension = 1.0, NUMBER
    above: list[str] = []
    below: list[str] = []
    for word, power, side in words:
        # In a run-together word such as kNm2, the power belongs to the last letter.
        powers = [side] * (len(word) - 1) + [side * power]
        if abs(powers[-1]) > 12:
            raise Refusal("A power in that unit is too large.")
        for atom, exponent in zip(word, powers, strict=True):
            factor *= atom.factor**exponent
            dimension = dimension.times(atom.dimension, exponent)
            if atom.symbol and exponent:
                (above if exponent > 0 else below).append(atom.symbol + superscript(abs(exponent)))
    if not 0 < factor < inf:
        raise Refusal("A power in that unit is too large.")
    under = "·".join(below)
    printed = "·".join(above) + (f"/({under})" if len(below) > 1 else f"/{under}" if below else "")
    return Unit(printed, factor, dimension, any(atom in _US for word, _, _ in words for atom in word))
