"""When the text in a graded form was typed, so that an old tab or a late request cannot overwrite newer text.

Each part has a hidden field, `seen.NAME`. The page fills it with its text's stamp and a checksum of that text, by which
an edit is noticed without scripts. The script replaces both with the stamp of the last keystroke.
"""

import re
from collections.abc import Iterable, Sequence
from zlib import crc32

from werkzeug.datastructures import MultiDict

from bank.records import Part
from server.pages.boxes import drafts_in, text_of
from server.scoring.drafts import Typed

_SEEN = re.compile(r"([0-9]{1,15})(?: ([0-9a-f]+))?")


def seen_field(stamp: int, cells: Sequence[str]) -> str:
    return f"{stamp} {_checksum(cells)}"


def typed_in(form: MultiDict[str, str], parts: Iterable[Part]) -> dict[str, Typed]:
    """A form that was refused and is sent again says when it was first `posted`."""
    posted, found = _SEEN.fullmatch(form.get("posted", "")), {}
    for part in parts:
        for cells in drafts_in(form, [part]).values():
            seen = _SEEN.fullmatch(form.get(f"seen.{part.name}", ""))
            stamp = seen if seen and seen[2] in (None, _checksum(cells)) else posted
            untouched = bool(stamp and stamp[2])
            found[part.name] = Typed(text_of(part, cells), cells, int(stamp[1]) if stamp else None, untouched)
    return found


def _checksum(cells: Sequence[str]) -> str:
    return f"{crc32(ascii(list(cells)).encode()):x}"
