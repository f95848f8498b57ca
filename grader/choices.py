"""Reads which of a few options was chosen: by its words, by enough of them to tell, or by its letter."""

import re
from collections.abc import Sequence
from string import ascii_lowercase

from grader.typed.senses import split_sense
from grader.typed.text import plain
from grader.verdict import Code, Refusal

_WORD = re.compile(r"\w+")
_MEMBER = re.compile("[A-Z]{2}")


def read_choice(typed: str, options: Sequence[str]) -> str:
    text = plain(typed)
    words = _words(text)
    by_words = {option: _words(plain(option)) for option in options}
    exact = [option for option in options if plain(option) == text] or [o for o in options if by_words[o] == words]
    letters = dict(zip(ascii_lowercase, options, strict=False))
    lettered = [letters[words[0]]] if len(words) == 1 and words[0] in letters else []
    # "C" may be the third option, the option "At C", or short for compression.
    named = [o for o in options if words and set(words) <= set(by_words[o]) and words != ["a"]]
    sensed = [o for o in options if split_sense(f"0 {text}")[1] in by_words[o]]
    reversed_member = [o for o in options if _MEMBER.fullmatch(o) and words == [o[::-1].casefold()]]
    matches = exact or list(dict.fromkeys(lettered + named + sensed + reversed_member))
    if len(matches) == 1:
        return matches[0]
    raise Refusal(f"Choose one of: {'; '.join(matches or options)}.", Code.AMBIGUOUS if matches else Code.UNREADABLE)


def _words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text.casefold()) if word != "the"]
