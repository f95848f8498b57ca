"""Checks the short texts by which people name things."""

import unicodedata

from server.services.errors import Invalid


def one_line(text: str, what: str, longest: int = 200, *, required: bool = True) -> str:
    line = " ".join(text.split())
    if required and not line:
        raise Invalid(f"{what} cannot be empty.")
    if len(line) > longest:
        raise Invalid(f"{what} can have at most {longest} characters.")
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in line):
        raise Invalid(f"{what} has a control character in it.")
    return line
