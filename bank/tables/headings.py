"""Finds columns by their headings, or by a mapping given by hand."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence

from bank.tables.cells import TableError, column_letter


def plain(text: str) -> str:
    """Letters and digits alone, without case or accents, so that `E-mail_Address` is `emailaddress`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def mapped_columns(headings: Sequence[str], columns: Mapping[str, str], fields: Collection[str]) -> dict[str, int]:
    """`columns` gives a field's heading or its column letter. An empty one says that the file lacks the field."""
    found = {}
    for field, wanted in columns.items():
        if field not in fields:
            raise TableError(f"no column can be mapped to {field!r}. The choices are {', '.join(fields)}")
        if wanted:
            found[field] = _find(headings, wanted)
    return found


def _find(headings: Sequence[str], wanted: str) -> int:
    matches = [column for column, heading in enumerate(headings) if heading == wanted]
    matches = matches or [column for column, heading in enumerate(headings) if plain(heading) == plain(wanted)]
    if len(matches) > 1:
        raise TableError(f"columns {letters(matches)} are all headed {wanted!r}. Map the one you mean by its letter")
    if not matches and re.fullmatch("[A-Za-z]{1,3}", wanted):
        matches = [column for column in range(len(headings)) if column_letter(column) == wanted.upper()]
    if not matches:
        raise TableError(f"no column is headed {wanted!r}. The headings are {listed(headings)}")
    return matches[0]


def letters(columns: Sequence[int]) -> str:
    return " and ".join(map(column_letter, columns))


def listed(texts: Sequence[object], most: int = 12) -> str:
    shown = [repr(text)[:60] for text in texts if text]
    return ", ".join(shown[:most]) + (f" and {len(shown) - most} more" if len(shown) > most else "")
