"""The words with which students say where a distance is measured from: `4.5 m from A`, `62 mm below the top`."""

import re

from grader.typed.text import final_answer
from grader.verdict import Refusal

_ASKED = re.compile(r"\b(?:from|above|below) .+?(?= (?:to|at|where) |,| \(|$)")
_GIVEN = re.compile(r"(?<![a-z])(?:measured )?((?:from|above|below) .*)", re.IGNORECASE)
_INTO_THE_SECTION = (["below", "top"], ["above", "bottom"])
_FILLERS = {"the", "point", "support", "face", "edge", "surface"}


def without_origin(typed: str, prompt: str) -> str:
    """The text less the origin that it repeats from the prompt. Any other origin after the value is refused."""
    if not (asked := _ASKED.search(prompt)) or not (given := _GIVEN.search(text := final_answer(typed))):
        return typed
    (way, *place), (asked_way, *asked_place) = _words(given[1]), _words(asked[0])
    distance = text[: given.start()].rstrip("(, ")
    if not (distance and place) or way not in ("from", asked_way) or place != asked_place[: len(place)]:
        raise Refusal(f"Give the value alone, measured {asked[0]}.")
    return distance


def _words(origin: str) -> list[str]:
    words = [word for word in re.findall(r"\w+", origin.casefold()) if word not in _FILLERS]
    return ["from", *words[1:]] if words[:2] in _INTO_THE_SECTION else words
