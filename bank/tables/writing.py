"""Writes CSV and xlsx in which text never runs as a formula, and numbers stay numbers."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence

from bank.tables.cells import column_letter

Value = str | int | float | None
Rows = Iterable[Sequence[Value]]
_NEGATIVE_NUMBER = re.compile(r"-(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
_NEEDS_APOSTROPHE = re.compile(r"'*\s*[-=+@]|'+\d")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDEST_COLUMN = 60


def csv_bytes(rows: Rows, *, delimiter: str = ",", bom: bool = True, quote_all: bool = False) -> bytes:
    """UTF-8, with the byte-order mark that Excel needs. Text that could run gets an apostrophe, which we read off."""
    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows([_inert(value) for value in row] for row in rows)
    return out.getvalue().encode("utf-8-sig" if bom else "utf-8")


def xlsx_bytes(sheets: Mapping[str, Rows], *, text_columns: bool = False) -> bytes:
    """A worksheet for each title, its first row the headings. `text_columns` keeps what is typed later as text."""
    from openpyxl import Workbook  # It is slow to import, and CSV does without it.
    from openpyxl.cell import Cell, WriteOnlyCell
    from openpyxl.styles import Font

    book = Workbook(write_only=True)

    def stored(value: Value, *, is_heading: bool) -> Cell | Value:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        cell = WriteOnlyCell(sheet, _CONTROL.sub("", value))
        cell.data_type = "s"
        if text_columns or _NEEDS_APOSTROPHE.match(value):
            cell.number_format = "@"
        if is_heading:
            cell.font = Font(bold=True)
        return cell

    for title, unread in sheets.items():
        rows = list(unread)
        sheet = book.create_sheet(re.sub(r"[][\\/*?:]", " ", _CONTROL.sub("", title))[:31])
        sheet.freeze_panes = "A2"
        for column in range(max(map(len, rows), default=0)):
            longest = max((len(str(row[column])) for row in rows[:200] if column < len(row)), default=0)
            dimension = sheet.column_dimensions[column_letter(column)]
            dimension.width = min(max(longest + 2, 12 if text_columns else 7), _WIDEST_COLUMN)
            if text_columns:
                dimension.number_format = "@"
        for number, row in enumerate(rows):
            sheet.append([stored(value, is_heading=not number) for value in row])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _inert(value: Value) -> Value:
    if not isinstance(value, str):
        return value
    text = _CONTROL.sub("", value)
    return f"'{text}" if _NEEDS_APOSTROPHE.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text
