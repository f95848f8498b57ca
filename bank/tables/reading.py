"""The one reader of tables from people: CSV, TSV or xlsx, told apart by content."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from bank.encodings import WESTERN, UnknownCodePage, decode, detect
from bank.tables.cells import MOST_BYTES, Row, TableError, column_letter
from bank.tables.delimited import split_rows
from bank.tables.headings import listed, plain

Source = Path | str | bytes
Recognised = Callable[[Sequence[str]], int]
_MOST_TITLE_ROWS = 50
_OLD_OR_LOCKED_WORKBOOK = bytes.fromhex("d0cf11e0")


@dataclass(frozen=True)
class Table:
    """`notes` tell the user what was assumed or left out."""

    headings: tuple[str, ...]
    rows: tuple[Row, ...]
    notes: tuple[str, ...]


@contextmanager
def blaming(name: str) -> Iterator[None]:
    """Puts the file's name before whatever is wrong with it."""
    try:
        yield
    except UnknownCodePage as error:
        raise TableError(f"{name}: {error}, or name its code page in the encoding option.") from None
    except OSError as error:
        raise TableError(f"{name}: {error.strerror}.") from None
    except ValueError as error:
        raise TableError(f"{name}: {error}.") from None


def read_table(
    source: Source,
    is_known: Callable[[str], object],
    columns: Mapping[str, str],
    *,
    encoding: str | None = None,
    worksheet: str | None = None,
) -> Table:
    """The heading row is the one with the most headings that are known, or named in `columns`."""
    named = set(map(plain, columns.values())) - {""}

    def recognised(texts: Sequence[str]) -> int:
        return len({text for text in texts if 0 < len(text) < 1000 and (is_known(text) or plain(text) in named)})

    data = _load(source)
    if data.startswith(b"PK\x03\x04"):
        rows, notes = _choose_sheet(data, recognised, worksheet)
        return _headed(rows, recognised, notes, is_text=False)
    text = decode(data, encoding)
    rows, notes = split_rows(text, recognised), []
    if not encoding and detect(data) == WESTERN:
        words = [word for word in dict.fromkeys(re.findall(r'[^\s,;"]+', text)) if not word.isascii()]
        notes.append(
            f"The file is not Unicode. It was read as Western European ({WESTERN}), giving {listed(words, 4)}. "
            "If that is wrong, name its code page in the encoding option."
        )
    return _headed(rows, recognised, notes, is_text=True)


def _load(source: Source) -> bytes:
    if not isinstance(source, bytes):
        with Path(source).open("rb") as file:
            source = file.read(MOST_BYTES + 1)
    if len(source) > MOST_BYTES:
        raise TableError(f"it is larger than {MOST_BYTES // 1_000_000} MB")
    if source.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise TableError("it is an Excel 97 workbook, or has a password. Save it as xlsx or CSV, with no password")
    if source.startswith((b"%PDF", b"\x1f\x8b", b"\x89PNG", b"\xff\xd8")):
        raise TableError("it is a PDF, a picture or an archive, not CSV or xlsx")
    return source


def _choose_sheet(data: bytes, recognised: Recognised, worksheet: str | None) -> tuple[list[Row], list[str]]:
    from bank.tables.workbooks import read_sheets  # openpyxl is slow to import, and text files do without it.

    sheets = read_sheets(data)
    if worksheet:
        if worksheet not in sheets:
            raise TableError(f"it has no worksheet {worksheet!r} with anything in it, only {listed(list(sheets))}")
        return sheets[worksheet], []
    if len(sheets) < 2:
        return next(iter(sheets.values()), []), []
    best = max(sheets, key=lambda title: max(recognised(row.texts) for row in sheets[title][:_MOST_TITLE_ROWS]))
    others = listed([title for title in sheets if title != best])
    return sheets[best], [f"Only the worksheet {best!r} was read, not {others}. The worksheet option picks another."]


def _headed(rows: list[Row], recognised: Recognised, notes: list[str], *, is_text: bool) -> Table:
    if not rows:
        raise TableError("it is empty")
    header = max(rows[:_MOST_TITLE_ROWS], key=lambda row: recognised(row.texts))
    if not recognised(header.texts):
        header = max(rows[:_MOST_TITLE_ROWS], key=lambda row: sum(map(bool, row.texts)))
        notes.append(f"Row {header.number} was taken for the headings: {listed(header.texts, 4)}.")
    headings = tuple(" ".join(text.split()) for text in header.texts)
    same = _filled(header)
    body = [row for row in rows if row.number > header.number and _filled(row) != same and not _is_rule(row)]
    if above := [row.number for row in rows if row.number < header.number and len(_filled(row)) >= max(len(same), 2)]:
        notes.append(f"Rows above the headings were left out: {listed(above)}.")
    if is_text and body:
        body = _check_widths(body, header, notes)
    unheaded = {
        column
        for row in body
        if not row.fault
        for column, cell in enumerate(row.cells)
        if cell.text and not header[column].text
    }
    if unheaded:
        notes.append(f"Columns with no heading were left out: {listed([column_letter(c) for c in sorted(unheaded)])}.")
    return Table(headings, tuple(body), tuple(notes))


def _is_rule(row: Row) -> bool:
    """A line of dashes or the like, drawn across a table."""
    return not any(map(str.isalnum, "".join(row.texts)))


def _filled(row: Row) -> list[str]:
    return [cell.text.casefold() for cell in row.cells if cell.text]


def _check_widths(body: list[Row], header: Row, notes: list[str]) -> list[Row]:
    """A delimiter inside a cell that is not quoted, as in 98,4, moves every later cell one column to the right."""
    width = len(header.cells)
    headed = max(column for column, text in enumerate(header.texts, 1) if text)
    usual = max(width, Counter(len(row.cells) for row in body).most_common(1)[0][0])

    def checked(row: Row) -> Row:
        if len(row.cells) <= width or (len(row.cells) <= usual and not any(row.texts[headed:])):
            return row
        advice = "Put quotes round any cell that holds the separator, such as a decimal comma"
        return replace(row, fault=f"It has {len(row.cells)} cells under {width} headings. {advice}")

    if short := [row.number for row in body if len(row.cells) < headed]:
        notes.append(f"Rows with fewer cells than headings were read with their last cells empty: {listed(short)}.")
    return list(map(checked, body))
