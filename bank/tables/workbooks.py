"""Reads an xlsx workbook, giving each cell as it was typed or saying why that cannot be known."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from openpyxl import load_workbook

from bank.tables.cells import EMPTY, MOST_CELLS, MOST_UNPACKED_BYTES, Cell, Row, TableError, check_size, text_cell

_MOST_MEMBERS = 2_000
_MOST_TAGS_OUTSIDE_CELLS = 300_000
_LAST_ROW = 1_048_576
_EXACT_DIGITS = 15
_FORMULA_TAG = re.compile(rb"<(?:\w+:)?f[ >/]")
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^]]*]')


def read_sheets(data: bytes) -> dict[str, list[Row]]:
    """The rows that hold something, for each visible sheet by its title."""
    try:
        members = _unpack(data)
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        with warnings.catch_warnings(action="ignore"):
            has_formulas = any(_FORMULA_TAG.search(content) for content in members.values())
            return _sheets(packed, dict(_formulas(packed)) if has_formulas else {})
    except TableError:
        raise
    except Exception as error:  # A damaged workbook raises anything from KeyError to zlib.error.
        raise TableError("it is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV") from error


def _unpack(data: bytes) -> dict[str, bytes]:
    """No member is read past the size that it declares, so a false size cannot exhaust memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        listed = archive.infolist()
        if len(listed) > _MOST_MEMBERS or sum(member.file_size for member in listed) > MOST_UNPACKED_BYTES:
            raise TableError(f"it unpacks to more than {MOST_UNPACKED_BYTES // 1_000_000} MB, or to too many files")
        members = {}
        for member in listed:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile(member.filename)
            with archive.open(member) as file:
                members[member.filename] = file.read(member.file_size)
    markup = {name: content for name, content in members.items() if "/media/" not in name}
    tags = {name: content.count(b"<") for name, content in markup.items()}
    other = sum(count for name, count in tags.items() if not re.search("worksheets/|sharedStrings|calcChain", name))
    if other > _MOST_TAGS_OUTSIDE_CELLS:
        raise TableError("it holds too much besides its cells. Save the sheet as CSV")
    check_size(max(content.count(b"</c></row>") for content in markup.values()), sum(tags.values()) // 4)
    return members


def _walk(packed: io.BytesIO, *, computed: bool) -> Iterator[tuple[str, int, tuple[Any, ...]]]:
    book = load_workbook(packed, read_only=True, data_only=computed, keep_links=False)
    seen = 0
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()
            for number, cells in enumerate(sheet.iter_rows(), 1):
                seen += len(cells) or 1
                if number > _LAST_ROW or seen > MOST_CELLS + _LAST_ROW:
                    check_size(number, seen)
                if cells:
                    yield sheet.title, number, cells


def _formulas(packed: io.BytesIO) -> Iterator[tuple[tuple[str, int, int], str]]:
    for title, number, cells in _walk(packed, computed=False):
        for column, cell in enumerate(cells):
            if cell.data_type == "f":
                yield (title, number, column), str(getattr(cell.value, "text", cell.value))


def _sheets(packed: io.BytesIO, formulas: dict[tuple[str, int, int], str]) -> dict[str, list[Row]]:
    sheets: dict[str, list[Row]] = {}
    for title, number, stored in _walk(packed, computed=True):
        cells = [_cell(cell, formulas.get((title, number, column), "")) for column, cell in enumerate(stored)]
        while cells and not cells[-1].text:
            cells.pop()
        if cells:
            sheets.setdefault(title, []).append(Row(number, tuple(cells)))
            check_size(len(sheets[title]), 0)
    return sheets


def _cell(stored: Any, formula: str) -> Cell:
    value = stored.value
    if stored.data_type == "e":
        return Cell(formula or str(value), fault=f"The spreadsheet shows {value} here.", formula=formula)
    if value is None:
        if formula and stored.data_type == "n":
            fault = "This formula has no stored value. Open the file in a spreadsheet and save it."
            return Cell(formula, fault=fault, formula=formula)
        return EMPTY
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value), fault="The spreadsheet made this a date or time. Format it as text and type it again.")
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    cell = _number(value, stored.number_format or "") if is_number else text_cell(str(value))
    return replace(cell, formula=formula) if formula else cell


def _number(value: float, number_format: str) -> Cell:
    """Every digit that is stored, with the zeros and the per cent sign that the format shows."""
    shape = _LITERAL.sub("", number_format).split(";")[0]
    if "%" in shape:
        return Cell(f"{value * 100:.{_EXACT_DIGITS}g}%", is_number=True)
    text = f"{value:.{_EXACT_DIGITS}g}"
    if text.isdecimal() and set(shape) == {"0"}:
        text = text.zfill(len(shape))
    return Cell(text, is_number=True)
