"""Marks one row against one version. A cell that could mean two things is never marked wrong on a guess."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from bank.exams.exam_set import Item, LabelledPart, Version
from bank.exams.grading.results import PartMark, Query, points
from bank.exams.grading.sheet import Entry, Sheet
from bank.records import Part
from bank.tables.cells import Cell
from grader import Code, Verdict
from grader.units import read_unit
from grader.verdict import Refusal

_POINT = re.compile(r"\.\d")
_DECIMAL_COMMA = re.compile(r"(?<![\d,])(?:\d+,(?:\d\d?|\d{4,})|(?:0|\d{4,}),\d+)(?![\d,.])")
_GROUP_OR_FRACTION = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_BARE_NUMBER = re.compile(r"[-−+]?[\d.,]+(?:[eE][-+]?\d+)?")
_IN_BRACKETS = re.compile(r"\(([\d., ]+)\)")
_FLATTENED_POWER = re.compile(r"(\d ?[xX×*] ?10)([-−]?[1-9]\d?)(?![\d.,])")
_DATE = re.compile(r"\d{4}([-/])\d\d?\1\d\d?(?:[ T].*)?|\d\d?([-/])\d\d?\2(?:\d\d){1,2}(?: .*)?")
_HEADING_UNIT = re.compile(r"[(\[](?:in )?([^()\[\]]{1,20})[)\]]\W*$")
_MARKS = re.compile(r"(\d+(?:[.,]\d*)?|[.,]\d+) ?(%?)")
_ROUNDING = 0.0051


class ScriptMarker:
    """`decimal` replaces the exam's own rule. Under `auto`, 1,234 is a fraction where the sheet has decimal commas."""

    def __init__(self, sheet: Sheet, labels: Sequence[str], decimal: str | None) -> None:
        self.sheet, self.labels, self.decimal = sheet, labels, decimal
        typed = [text for entry in sheet.entries for text in self._typed(entry)]
        self.has_only_commas = any(map(_DECIMAL_COMMA.search, typed)) and not any(map(_POINT.search, typed))

    def mark(self, entry: Entry, version: Version) -> tuple[tuple[PartMark, ...], list[Query]]:
        marks, queries = [], list[Query]()
        for item in version.items:
            verdicts = self._verdicts(entry, item)
            marks += [self._scored(entry, item, part, verdicts[part.part.name], queries) for part in item.parts]
        asked = {mark.label for mark in marks}
        for field in self.sheet.columns:
            label = field.removesuffix("_marks")
            if label in self.labels and label not in asked and self.sheet.text(entry, field).strip("-–—"):
                message = f"Paper {version.code} has no part {label}. Are this row's answers in the right columns?"
                queries.append(self.sheet.query(entry, field, message))
        return tuple(marks), queries

    def _cell(self, entry: Entry, field: str) -> Cell:
        return entry.row[self.sheet.columns.get(field)]

    def _typed(self, entry: Entry) -> list[str]:
        return [cell.text for label in self.labels if not (cell := self._cell(entry, label)).is_number]

    def _verdicts(self, entry: Entry, item: Item) -> dict[str, Verdict]:
        cells = {part.name: _as_typed(self._cell(entry, label), part) for label, part, _ in item.parts}
        units = {part.name: self._heading_unit(label, part, item) for label, part, _ in item.parts}

        def marked(decimal: str, units: Mapping[str, str], cells: Mapping[str, Cell] = cells) -> dict[str, Verdict]:
            answers = {name: _answer(cell, decimal, units.get(name, "")) for name, cell in cells.items()}
            return item.instance.mark(answers, replace(item.rules, decimal=decimal))

        decimal, *other_decimals = self._decimals(entry, item, cells)
        verdicts = marked(decimal, units)
        rivals = [("decimal mark", marked(other, units)) for other in other_decimals]
        rivals += [("unit", marked(decimal, {}))] if any(units.values()) else []
        if bare := _made_bare(cells, units, item, decimal):
            rivals.append(("unit", marked(decimal, units, cells | bare)))
        if negatives := _accounting_negatives(cells):
            rivals.append(("sign", marked(decimal, units, cells | negatives)))
        if raised := _powers_restored(cells):
            rivals.append(("power of ten", marked(decimal, units, cells | raised)))
        for name, cell in cells.items():
            verdict = verdicts[name]
            if cell.fault:
                verdicts[name] = Verdict.of(Code.UNREADABLE, "", cell.fault)
            elif not verdict.credit and _DATE.fullmatch(cell.text):
                verdicts[name] = Verdict.of(Code.UNREADABLE, "", "A spreadsheet seems to have made this a date.")
            for doubt, rival in rivals:
                if rival[name].credit > verdict.credit and rival[name].reading != verdict.reading:
                    message = f"The {doubt} is in doubt: this is {verdict.reading} or {rival[name].reading}."
                    verdicts[name] = Verdict.of(Code.AMBIGUOUS, "", message)
        return verdicts

    def _decimals(self, entry: Entry, item: Item, cells: Mapping[str, Cell]) -> Iterator[str]:
        """The rule for this row, and then another that its writer might have meant."""
        decimal = self.decimal or item.rules.decimal
        if not any(not cell.is_number and _GROUP_OR_FRACTION.search(cell.text) for cell in cells.values()):
            yield decimal
            return
        typed = self._typed(entry)
        has_commas = self.has_only_commas or any(map(_DECIMAL_COMMA.search, typed))
        if decimal == "comma" or (decimal == "auto" and has_commas and not any(map(_POINT.search, typed))):
            yield from ("comma", "point")
        else:
            yield from (decimal, "comma") if has_commas or decimal == "point" else (decimal,)

    def _heading_unit(self, label: str, part: Part, item: Item) -> str:
        """The unit in a heading such as `Q1a Stress (MPa)`, where it changes how a bare number is read."""
        column = self.sheet.columns.get(label)
        named = column is not None and part.kind == "number" and _HEADING_UNIT.search(self.sheet.headings[column], 3)
        if not named:
            return ""
        own = read_unit(part.unit)
        try:
            unit = read_unit(named[1].strip(), own)
        except Refusal:
            return ""
        matters = item.rules.require_unit or unit.factor != own.factor
        return named[1] if matters and unit.dimension == own.dimension else ""

    def _scored(
        self, entry: Entry, item: Item, asked: LabelledPart, verdict: Verdict, queries: list[Query]
    ) -> PartMark:
        label, part, out_of = asked
        override = self._cell(entry, f"{label}_marks")
        score: float | None = verdict.credit * out_of
        if override.text:
            score = _override(override, out_of)
            if score is None:
                message = override.fault or f"Give marks from 0 to {points(out_of)}, or a percentage of the part."
                queries.append(self.sheet.query(entry, f"{label}_marks", message, holds_marks=True))
        elif label in self.sheet.lacking and not self.sheet.is_blank(entry):
            score = None
        elif verdict.code.is_free and verdict.code is not Code.BLANK:
            score = None
            queries.append(self.sheet.query(entry, label, verdict.message, holds_marks=True))
        typed, overridden = _as_typed(self._cell(entry, label), part).text, bool(override.text) and score is not None
        problem = item.instance.problem
        return PartMark(
            label, item.question, problem, part.name, part.wording, typed, verdict, score, out_of, overridden
        )


def _as_typed(cell: Cell, part: Part) -> Cell:
    """A spreadsheet takes the formula -PL2/2 for a reference to the cell PL2, and shows 0."""
    return Cell(cell.formula.removeprefix("=")) if cell.formula and part.kind == "formula" else cell


def _made_bare(cells: Mapping[str, Cell], units: Mapping[str, str], item: Item, decimal: str) -> dict[str, Cell]:
    """`y = 4.2` or `50 (C)` may be meant in its heading's unit, which only a bare number is given."""
    bare = {}
    for name, cell in cells.items():
        if units[name] and not _BARE_NUMBER.fullmatch(cell.text):
            marker = item.instance.marker(replace(item.rules, decimal=decimal))
            with suppress(Refusal):
                bare[name] = Cell(repr(marker.read(marker.part(name), cell.text).value), is_number=True)
    return bare


def _accounting_negatives(cells: Mapping[str, Cell]) -> dict[str, Cell]:
    """Some of a spreadsheet's number formats write -12 as (12)."""
    found = {name: _IN_BRACKETS.fullmatch(cell.text) for name, cell in cells.items()}
    return {name: Cell(f"-{number[1]}") for name, number in found.items() if number}


def _powers_restored(cells: Mapping[str, Cell]) -> dict[str, Cell]:
    """Pasted as plain text, 10⁶ becomes 106."""
    found = {name: _FLATTENED_POWER.sub(r"\1^(\2)", cell.text) for name, cell in cells.items()}
    return {name: Cell(text) for name, text in found.items() if text != cells[name].text}


def _answer(cell: Cell, decimal: str, unit: str) -> str:
    if cell.fault or cell.text in ("-", "–", "—"):
        return ""
    text = cell.text.replace(".", ",") if cell.is_number and decimal == "comma" else cell.text
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def _override(cell: Cell, out_of: float) -> float | None:
    """Full marks on a part worth 3⅓ may be typed as 3.33."""
    given = _MARKS.fullmatch(cell.text)
    if cell.fault or not given:
        return None
    marks = float(given[1].replace(",", ".")) * (out_of / 100 if given[2] else 1)
    return out_of if marks and abs(marks - out_of) < _ROUNDING else marks if marks <= out_of else None
