"""What keys.typ and solutions.typ print for one version."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from itertools import pairwise

from bank.exams.exam_set import Item, LabelledPart, Version
from bank.exams.printing import content
from bank.exams.printing.content import Data
from bank.exams.printing.papers import holder, stated
from bank.marking import Rules
from bank.records import Part
from grader.numbers import read_key
from grader.printing import print_number


def keys(version: Version) -> Data:
    questions = [[row for part in item.parts for row in _rows(part, item.rules)] for item in version.items]
    return holder(version) | {"questions": questions, "lines": sum(map(len, questions))}


def solutions(version: Version) -> Data:
    return holder(version) | {"questions": [_solution(item) for item in version.items]}


def accepted_range(part: Part, rules: Rules) -> str:
    """The ends are rounded inward, so that each is itself marked right."""
    value = read_key(part.key)[0]
    margin = rules.tolerance_of(part).margin(value)
    if not margin:
        return "exactly"
    for figures in range(4, 12):
        low = float(Context(figures, ROUND_CEILING).create_decimal(f"{value - margin:.12g}"))
        high = float(Context(figures, ROUND_FLOOR).create_decimal(f"{value + margin:.12g}"))
        if high - low > 1.8 * margin:
            break
    return f"{print_number(low, figures)} to {print_number(high, figures)}"


def _rows(labelled: LabelledPart, rules: Rules) -> Iterator[Data]:
    label, part, _ = labelled
    if part.layout:
        stretches = zip(pairwise(part.layout.stations), str(content.key(part)[0]).split("; "), strict=True)
        for index, ((left, right), stretch) in enumerate(stretches):
            yield {"label": "" if index else label, "key": [f"{left}{right}:  {stretch}"], "range": ""}
        return
    for index, key in enumerate((part.key, *part.also)):
        keyed = replace(part, key=key)
        accepted = accepted_range(keyed, rules) if part.kind == "number" else ""
        yield {"label": "or" if index else label, "key": content.key(keyed), "range": accepted}


def _solution(item: Item) -> Data:
    parts = [
        {"label": label, "prompt": content.prose(part.wording), "key": content.key(part)}
        for label, part, _ in item.parts
    ]
    working = content.working(item.instance, {part.name: label for label, part, _ in item.parts})
    return stated(item) | {"title": item.instance.title, "parts": parts, "working": working}
