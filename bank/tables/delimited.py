"""Splits text into rows, by whichever delimiter makes sense of its headings."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from bank.tables.cells import MOST_ROWS, Row, TableError, check_size, text_cell

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_SAMPLE_ROWS = 200


def split_rows(text: str, recognised: Callable[[Sequence[str]], int]) -> list[Row]:
    """The rows that hold something. `recognised` counts the headings that a row would give."""
    if control := re.search(r"[\x00-\x08]", text):
        line = text.count("\n", 0, control.start()) + 1
        raise TableError(f"line {line} has a control character: the file is damaged, or is neither text nor xlsx")
    if text.lstrip().startswith("<"):
        raise TableError("it is a web page or XML. Open it in a spreadsheet, and save it as xlsx or CSV")
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text, candidate, recognised))
    check_size(len(list(islice(re.finditer(r"\w.*", text), MOST_ROWS + 1))), text.count(delimiter))
    text = re.sub(r'" +(?=[,;\t|\n]|\Z)', '"', text) if not _is_well_quoted(text, delimiter) else text
    rows, number = [], 0
    try:
        for number, record in enumerate(_records(text, delimiter, strict=True), 1):
            cells = tuple(map(text_cell, record)) if any(record) else ()
            if any(cell.text for cell in cells):
                rows.append(Row(number, cells))
                check_size(len(rows), 0)
    except csv.Error:
        raise TableError(f'row {number + 1} has a quotation mark (") that is not closed, or a huge cell') from None
    return rows


def _records(text: str, delimiter: str, *, strict: bool) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)


def _is_well_quoted(text: str, delimiter: str) -> bool:
    try:
        for _ in _records(text, delimiter, strict=True):
            pass
    except csv.Error:
        return False
    return True


def _fit(text: str, delimiter: str, recognised: Callable[[Sequence[str]], int]) -> tuple[int, float, int]:
    """The most headings recognised; then how even the rows are; then how wide."""
    try:
        sample = list(islice(filter(any, _records(text[:200_000], delimiter, strict=False)), _SAMPLE_ROWS))
    except csv.Error:
        sample = []
    if not sample:
        return 0, 0.0, 0
    headings = max(recognised([text_cell(raw).text for raw in record]) for record in sample)
    ((width, count),) = Counter(map(len, sample)).most_common(1)
    return headings, count / len(sample) if width > 1 or headings else 0.0, width
