"""Cuts typed maths into tokens, splitting run-together symbols such as `PL` or `σcA`."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from grader.maths.evaluate import FUNCTIONS
from grader.symbols import GREEK, printed
from grader.typed.numerals import DIGITS, EXPONENT, MIXED, read_mixed, read_numeral
from grader.verdict import Refusal

Kind = Literal["number", "symbol", "function", "operator", "end"]


class Token(NamedTuple):
    kind: Kind
    text: str
    spaced: bool = False
    value: float = 0.0


_Piece = tuple[Kind, str]
COMMON_WORDS: dict[str, _Piece] = {
    **{name: ("function", name) for name in FUNCTIONS},
    **{f"arc{name}": ("function", f"a{name}") for name in ("sin", "cos", "tan")},
    "ln": ("function", "log"),
    "cosec": ("function", "csc"),
    "pi": ("symbol", "pi"),
    "π": ("symbol", "pi"),
}
_SIGNS: dict[str, _Piece] = {sign: ("operator", sign) for sign in "+-*/^()|"}
_SIGNS |= {"√": ("function", "sqrt"), "∛": ("function", "cbrt")}
_WORD = re.compile(r"[^\W\d_]\w*")
_BRACKETED_SUBSCRIPT = re.compile(r"_\((\w+)\)")


class Lexicon:
    """Every spelling of the symbols on offer. Exact case wins, and case is folded only where that is unique."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = tuple(names)
        self.exact = dict(COMMON_WORDS)
        for name in self.names:
            self.exact |= dict.fromkeys(_spellings(name), ("symbol", name))
        self.exact |= {name: ("symbol", name) for name in self.names}
        meanings = defaultdict(set)
        for spelling, piece in self.exact.items():
            meanings[spelling.lower()].add(piece)
        self.folded = {spelling: pieces.pop() for spelling, pieces in meanings.items() if len(pieces) == 1}
        if "x" not in meanings:
            self.folded["x"] = ("operator", "*")
        for alias in ("v", "μ", "mu") if "nu" in self.names else ():
            if alias not in meanings:
                self.folded[alias] = ("symbol", "nu")
        self.longest = max(map(len, self.exact))

    def split(self, word: str) -> list[tuple[str, _Piece]]:
        """As much of the word as can be read, with the fewest changes of case and then the fewest pieces."""
        best: dict[int, tuple[int, int, int, _Piece]] = {0: (0, 0, 0, ("end", ""))}
        for start in range(len(word)):
            if start not in best:
                continue
            folds, count = best[start][:2]
            for end in range(start + 1, min(len(word), start + self.longest) + 1):
                exact = self.exact.get(word[start:end])
                piece = exact or self.folded.get(word[start:end].lower())
                cost = (folds + (exact is None), count + 1)
                if piece and (end not in best or cost < best[end][:2]):
                    best[end] = (*cost, start, piece)
        end, pieces = max(best), []
        while end:
            _, _, start, piece = best[end]
            pieces.append((word[start:end], piece))
            end = start
        return pieces[::-1]

    def unknown(self, word: str) -> Refusal:
        if not self.names:
            return Refusal(f"“{word}” cannot be read here. Give one number, then its unit.")
        return Refusal(f"“{word}” is not a symbol of this problem. Use {', '.join(self.names)}.")


@lru_cache(maxsize=512)
def lexicon(names: tuple[str, ...]) -> Lexicon:
    return Lexicon(names)


def _spellings(name: str) -> set[str]:
    letters, subscript, bar, _ = printed(name)
    if bar:
        return {name}
    heads = {letters, *(word for word, letter in GREEK.items() if letter == letters)}
    return {head + joint + subscript for head in heads for joint in (("", "_") if subscript else ("",))}


def tokenise(text: str, words: Lexicon, decimal: str) -> list[Token]:
    text = _BRACKETED_SUBSCRIPT.sub(r"_\1", text)
    tokens: list[Token] = []
    spellings: set[str] = set()
    position = 0
    while position < len(text):
        spaced = text[position] == " "
        position += spaced
        if text[position] in _SIGNS:
            tokens.append(Token(*_SIGNS[text[position]], spaced))
            position += 1
        elif text[position] == "." and words.names and tokens and tokens[-1].kind == "symbol" and not spaced:
            tokens.append(Token("operator", "*"))
            position += 1
        elif DIGITS.match(text, position):
            in_exponent = bool(tokens) and tokens[-1].text == "^"
            value, position = _number(text, position, words, decimal, in_exponent)
            tokens.append(Token("number", "", spaced, value))
        elif word := _WORD.match(text, position):
            spelt = words.split(word[0])
            pieces, covered = [piece for _, piece in spelt], sum(len(spelling) for spelling, _ in spelt)
            spellings.update(spelling for spelling, (kind, _) in spelt if kind == "symbol")
            rest = word[0][covered:]
            if rest and not (pieces and rest[0].isdecimal()):
                raise words.unknown(rest[0] if len(word[0]) < 4 else word[0])
            if rest and pieces[-1][0] == "symbol":
                raise Refusal(f"“{word[0]}” cannot be read. Write a power with ^, as in L^3, and a product with *.")
            tokens += [Token(*piece, spaced and not index) for index, piece in enumerate(pieces)]
            position += covered
        else:
            raise Refusal(f"“{text[position]}” has no meaning in an answer. Please take it out.")
    for spelling in sorted(spellings - words.exact.keys()):
        # Whoever writes both D and d means two things by them.
        if spelling.swapcase() in spellings:
            raise words.unknown(spelling)
    return [*tokens, Token("end", "")]


def _number(text: str, position: int, words: Lexicon, decimal: str, in_exponent: bool) -> tuple[float, int]:
    mixed = None if words.names or in_exponent else MIXED.match(text, position)
    if mixed and (value := read_mixed(mixed)) is not None:
        return value, mixed.end()
    digits = DIGITS.match(text, position)
    assert digits
    exponent = EXPONENT.match(text, digits.end())
    if exponent is None or any(name[0] in exponent[0] for name in words.names):
        return read_numeral(digits[0], 0, decimal).value, digits.end()
    return read_numeral(digits[0], int(exponent[1] + exponent[2]), decimal).value, exponent.end()
