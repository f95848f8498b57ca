"""The words with which students write a sign: `50 MPa (C)`, `12 kNm hogging`, `5 mm downward`."""

import re
from functools import lru_cache

from grader.verdict import Code, Refusal

MAGNITUDE = "magnitude"
_PAIRS = [
    ("tension tensile tens t", "compression compressive comp c"),
    ("sagging sag", "hogging hog"),
    ("downward downwards down ↓ ⬇", "upward upwards up ↑ ⬆"),
    ("clockwise cw ↻", "anticlockwise counterclockwise acw ccw ↺"),
    ("rightward rightwards right →", "leftward leftwards left ←"),
    (
        "increase extension elongation expansion lengthening longer",
        "decrease contraction shortening reduction shorter",
    ),
]
_MEANING = {word: words.split()[0] for pair in _PAIRS for words in pair for word in words.split()}
OPPOSITE = {a.split()[0]: b.split()[0] for pair in _PAIRS for a, b in (pair, pair[::-1])}
SENSES = (*OPPOSITE, MAGNITUDE)

_ANY = "|".join(sorted(_MEANING, key=len, reverse=True))
_AFTER = re.compile(
    rf"(?:[ ,;]+|(?<=[\d)])|(?=[(↓↑↻↺→←]))\(? ?(?:(?:in(?= tens| comp)|acting|to the) )?({_ANY})\.? ?\)?$",
    re.IGNORECASE,
)
_BEFORE = re.compile(rf"\(?({_ANY})\)?(?: ?[,:] ?| |(?<=[↓↑↻↺→←]))(?=[-+.\d])", re.IGNORECASE)
_HYPHENATED = re.compile(r"(anti|counter)[- ](?=clock)", re.IGNORECASE)


def split_sense(text: str, *, initials: bool = True) -> tuple[str, str]:
    """The text without its sense word, and the usual name of that word. In a formula, a T or a c is a symbol."""
    if not _has_sense_word(text.lstrip("-.0123456789")):
        return text, ""
    text = _HYPHENATED.sub(r"\1", text)
    if found := _AFTER.search(text):
        rest = text[: found.start()]
    elif found := _BEFORE.match(text):
        rest = text[found.end() :]
    else:
        return text, ""
    is_symbol = not initials and found[1].isalpha() and len(found[1]) < 3 and found[1].lower() != "up"
    meaning = "" if is_symbol else _MEANING.get(found[1].lower(), "")
    return (rest.rstrip(" ,"), meaning) if meaning else (text, "")


@lru_cache(maxsize=1024)
def _has_sense_word(text: str) -> bool:
    return bool(re.search(rf"(?<![a-z])(?:{_ANY})(?![a-z])", text, re.IGNORECASE))


def signed(value: float, word: str, positive: str) -> float:
    """The value that the word makes of it, on a part whose positive sense is `positive`."""
    if positive == MAGNITUDE:
        return abs(value)
    if word == OPPOSITE.get(positive):
        return -abs(value)
    if word != positive:
        instead = (
            f"Here {positive} is positive: use a sign, or say {positive} or {OPPOSITE[positive]}." if positive else ""
        )
        raise Refusal(f"“{word}” does not apply to this part. {instead or 'Give the value without it.'}")
    if value < 0:
        advice = f"Here {positive} is positive, so the minus sign contradicts the word. Keep one of them."
        raise Refusal(advice, Code.AMBIGUOUS)
    return value
