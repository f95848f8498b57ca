"""Version codes that survive handwriting and spreadsheets. They are drawn at random, so they say nothing of a seed.

The alphabet has no look-alikes (0 O, 1 I L, 2 Z, 4 A, 5 S, 6 G, 8 B, U V), and a code starts with a letter, so that no
spreadsheet takes it for a number or a date. The last character is a weighted sum modulo the prime 19: any one wrong
character, and any two swapped, fail the check.
"""

import unicodedata
from random import Random

_LETTERS = "CDFHJKMNPRTWXY"
ALPHABET = _LETTERS + "34679"
_MOST_SHORT_CODES = 1000


def new_codes(count: int, chance: Random) -> list[str]:
    """`count` different codes, in alphabetical order."""
    length = 3 if count <= _MOST_SHORT_CODES else 4
    bodies: set[str] = set()
    while len(bodies) < count:
        bodies.add(chance.choice(_LETTERS) + "".join(chance.choices(ALPHABET, k=length - 1)))
    return sorted(body + _check_character(body) for body in bodies)


def tidy_code(typed: str) -> str:
    """A code as it is printed, whatever the case, spaces and hyphens it was typed with."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", typed))).upper()


def passes_check(code: str) -> bool:
    """False for a code that was miscopied. A code that passes may still belong to another exam."""
    return len(code) > 1 and set(code) <= set(ALPHABET) and code[-1] == _check_character(code[:-1])


def _check_character(body: str) -> str:
    return ALPHABET[sum(weight * ALPHABET.index(c) for weight, c in enumerate(body, 2)) % len(ALPHABET)]
