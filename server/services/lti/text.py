"""Makes a platform's words fit to store and show. Unlike a person at a form, it cannot be asked to type them again."""

import unicodedata


def tidy(value: object, longest: int = 200) -> str:
    """One line, cut to length. Anything but text gives nothing."""
    if not isinstance(value, str):
        return ""
    kept = (" " if unicodedata.category(character) in ("Cc", "Cs") else character for character in value)
    return " ".join("".join(kept).split())[:longest].strip()
