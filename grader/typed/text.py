"""Brings typed and pasted text to one plain spelling, and refuses what is too long to be an answer."""

import re
import unicodedata

from grader.verdict import Code, Refusal

MAX_LENGTH = 500
MAX_NESTING = 30
TOO_DEEP = f"An answer can be nested at most {MAX_NESTING} levels deep."

_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n")
_RAISED = re.compile("\\^?([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ]+)")
_FRACTION = re.compile("[¼-¾⅐-⅞]")
_RAISED_DOT = re.compile(r"\d[·⋅∙•]\d(?!0 ?(?:\^|\*\*))")
_BEFORE_NFKC = str.maketrans({"º": "°", "˚": "°", "″": '"', "´": "'", "ˆ": "^"})
_LOOKALIKES = {
    "-": "−–—‐‑‒―", "*": "×·⋅∙•∗✕✖⨯", "/": "÷⁄∕", "(": "[{", ")": "]}", "'": "’‘′`", '"': "”“", "=": "≈≃≅~",
    ".": "٫。", "Δ": "∆", "σ": "Ϭ",
}  # fmt: skip
_PLAIN = str.maketrans({odd: plain for plain, odds in _LOOKALIKES.items() for odd in odds})
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_TEX = [
    (re.compile(rf"\\d?frac{_GROUP}{_GROUP}"), r"((\1)/(\2))"),
    (re.compile(rf"\\(?:text|mathrm){_GROUP}"), r" \1"),
    (re.compile(r"\\(?:times|cdot)"), "*"),
    (re.compile(r"\\(?:left|right|[,;! ])|\\(?=[A-Za-z])"), " "),
]
_LEAD_IN = re.compile(r"^(?:[^=<>!;]*=)+(?!=)|^[^\d:]{1,30}:|^(?:about|approx(?:imately|\.)?) ", re.IGNORECASE)
_TRAILER = re.compile(r",? \(?approx(?:imately|\.)?\)?\.?$", re.IGNORECASE)
_ALREADY_FINAL = re.compile(
    r"-?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?(?: (?!or|and|approx)[a-z]+(?:[*/^][a-z0-9]+)*)?", re.I | re.A
)
_SEVERAL = re.compile(r"\b(?:or|and)\b|=.*, .*=", re.IGNORECASE)


def check_length(typed: str) -> None:
    if len(typed) > MAX_LENGTH:
        raise Refusal(f"An answer can have at most {MAX_LENGTH} characters; this one has {len(typed)}.")


def plain(typed: str) -> str:
    check_length(typed)
    text = typed if typed.isascii() else _from_unicode(typed)
    if "\\" in text:
        text = text.replace("$", "")
        for command, replacement in _TEX:
            text = command.sub(replacement, text)
    text = " ".join(text.translate(_PLAIN).replace("**", "^").split())
    if not text:
        raise Refusal("No answer was given.", Code.BLANK)
    if text.count("(") > MAX_NESTING:
        _check_nesting(text)
    return text


def final_answer(typed: str) -> str:
    """The plain text, less any `σ = ` before it and any `approx` or full stop after it."""
    if len(typed) < 40 and _ALREADY_FINAL.fullmatch(typed):
        return typed
    text = plain(typed)
    if _SEVERAL.search(text):
        raise Refusal("Give one answer only.")
    if "±" in text or "∓" in text or "+/-" in text or "+-" in text[:2]:
        raise Refusal("Give one value, with one sign, in place of ±.", Code.AMBIGUOUS)
    text = _TRAILER.sub("", _LEAD_IN.sub("", text, count=1)).rstrip(".,; ").lstrip()
    if not text:
        raise Refusal("There is no value here yet.")
    return text


def _from_unicode(text: str) -> str:
    text = _RAISED.sub(lambda match: f"^({match[1].translate(_LOWERED)})", text)
    if _RAISED_DOT.search(text):
        raise Refusal("A raised dot between digits can be a decimal point or a product. Use . or *.", Code.AMBIGUOUS)
    text = _FRACTION.sub(lambda match: f" {match[0]} ", text)
    text = unicodedata.normalize("NFKC", text.translate(_BEFORE_NFKC))
    if len(text) > 2 * MAX_LENGTH:
        raise Refusal(f"Written out, this answer has more than {MAX_LENGTH} characters.")
    return "".join(
        char for char in text if unicodedata.category(char) not in ("Cf", "Cs") and char not in "\ufe0e\ufe0f"
    )


def _check_nesting(text: str) -> None:
    depth = 0
    for char in text:
        depth += (char == "(") - (char == ")")
        if depth > MAX_NESTING:
            raise Refusal(TOO_DEEP)
