"""Remembers the answers of the instances dealt so far, to tell whether a new one could be copied from any of them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bank.instance import Instance
from bank.marking import Rules
from bank.marking.diagrams import true_diagram
from bank.records import Part
from grader.numbers import read_key


class Keys(NamedTuple):
    """An instance's answers: as written, and split into what must match exactly and numbers with their margins."""

    written: tuple[str, ...]
    exact: tuple[str, ...]
    values: tuple[float, ...]
    margins: tuple[float, ...]

    @classmethod
    def of(cls, instance: Instance, rules: Rules) -> "Keys":
        exact: list[str] = []
        values: list[float] = []
        margins: list[float] = []
        for part in instance.parts:
            numbers = list(_numbers(part))
            exact.append(f"{len(numbers)} in {part.unit}" if numbers else part.key)
            values += numbers
            margins += map(rules.tolerance_of(part).margin, numbers) if numbers else ()
        return cls(tuple(part.key for part in instance.parts), tuple(exact), tuple(values), tuple(margins))


def _numbers(part: Part) -> Iterator[float]:
    if part.kind == "number":
        yield read_key(part.key)[0]
    elif part.kind == "diagram":
        yield from (ordinate or 0.0 for stretch in true_diagram(part) for ordinate in (stretch.start, stretch.end))


class AnswersGiven:
    def __init__(self) -> None:
        self._written: set[tuple[str, ...]] = set()
        self._alike: dict[tuple[str, ...], _Numbers] = defaultdict(_Numbers)

    def add(self, keys: Keys) -> None:
        self._written.add(keys.written)
        self._alike[keys.exact].add(keys)

    def has_same(self, keys: Keys) -> bool:
        return keys.written in self._written

    def has_close(self, keys: Keys) -> bool:
        """Whether, in every part, these answers and some earlier instance's are within a tolerance of each other."""
        return self.has_same(keys) or self._alike[keys.exact].has_close(keys)


class _Numbers:
    """Rows of values and margins in one array, so that searching thousands costs far less than drawing one."""

    def __init__(self) -> None:
        self.rows = np.empty((0, 2, 0))
        self.count = 0

    def add(self, keys: Keys) -> None:
        if self.count == len(self.rows):
            self.rows = np.resize(self.rows, (2 * self.count + 16, 2, len(keys.values)))
        self.rows[self.count] = keys.values, keys.margins
        self.count += 1

    def has_close(self, keys: Keys) -> bool:
        rows = self.rows[: self.count]
        for column, (value, margin) in enumerate(zip(keys.values, keys.margins, strict=True)):
            if len(rows):
                rows = rows[abs(rows[:, 0, column] - value) <= np.maximum(rows[:, 1, column], margin)]
        return len(rows) > 0
