"""Cells and rows, placed as a spreadsheet shows them, and the limits on a table's size."""

import re
import unicodedata
from dataclasses import dataclass

MOST_BYTES = 20_000_000
MOST_UNPACKED_BYTES = 80_000_000
MOST_ROWS = 50_000
MOST_CELLS = 2_000_000

_INVISIBLE = re.compile("[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\xad\x1a]")
_KEPT_AS_TEXT = re.compile(r"'(?='*\s*[-=+@]|'*\d)")
_QUOTED_FORMULA = re.compile(r'="([^"]*)"')


class TableError(ValueError):
    """The file cannot be read as it stands. The message names the cause."""


@dataclass(frozen=True, slots=True)
class Cell:
    """`is_number` marks a workbook's number, whose text has a decimal point whatever its owner's locale.

    `fault` says why the text may not be what was typed. `formula` is what a workbook computed the text from.
    """

    text: str = ""
    is_number: bool = False
    fault: str = ""
    formula: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """`number` counts from 1, as in a spreadsheet. `fault` says why its cells may be under the wrong headings."""

    number: int
    cells: tuple[Cell, ...]
    fault: str = ""

    def __getitem__(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else EMPTY

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


EMPTY = Cell()


def text_cell(raw: str) -> Cell:
    """Without padding, invisible characters, or the marks that tell a spreadsheet to keep it as text."""
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", raw)).replace("\xa0", " ").strip()
    if quoted := _QUOTED_FORMULA.fullmatch(text):
        text = quoted[1].strip()
    elif _KEPT_AS_TEXT.match(text):
        text = text[1:].strip()
    return Cell(text) if text else EMPTY


def column_letter(column: int) -> str:
    """A for column 0, and AA for column 26."""
    before, last = divmod(column, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def check_size(rows: int, cells: int) -> None:
    if rows > MOST_ROWS:
        raise TableError(f"it has more than {MOST_ROWS:,} rows")
    if cells > MOST_CELLS:
        raise TableError(f"it has more than {MOST_CELLS:,} cells")
