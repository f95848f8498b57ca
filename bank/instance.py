"""A problem with its numbers drawn. Pages, papers and marking need only this, never the template."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass
from functools import cached_property
from typing import Any, TypeVar

from bank.marking import Marker, Rules
from bank.markup import as_text
from bank.records import Figure, Layout, Part, Slip, Step, Variable
from bank.working import Working
from grader import Verdict

FORMAT = 1
_USUAL_RULES = Rules()
Record = TypeVar("Record")


@dataclass(frozen=True)
class Instance:
    """It holds the keys: show a student only `public()`. It does not hold its seed."""

    problem: str
    title: str
    topic: str
    units: str
    wording: str
    givens: Mapping[str, str]
    symbols: Mapping[str, Variable]
    figure: Figure | None
    steps: tuple[Step, ...]
    parts: tuple[Part, ...]

    @property
    def statement(self) -> str:
        return as_text(self.wording)

    @cached_property
    def working(self) -> Working:
        return Working(self.givens, self.symbols, self.steps)

    def part(self, name: str) -> Part:
        return self.marker().part(name)

    def marker(self, rules: Rules | None = None) -> Marker:
        return Marker(self.parts, self.working, rules or _USUAL_RULES)

    def mark(self, answers: Mapping[str, str], rules: Rules | None = None) -> dict[str, Verdict]:
        """A verdict for every part, with follow-through among these answers. A part left out is blank."""
        return self.marker(rules).mark(answers)

    def public(self) -> dict[str, Any]:
        shown = {"problem": self.problem, "title": self.title, "topic": self.topic, "units": self.units}
        parts = [part.public() for part in self.parts]
        return shown | {"statement": self.statement, "givens": dict(self.givens), "parts": parts} | self._figure()

    def to_dict(self) -> dict[str, Any]:
        data: dict[str, Any] = {"format": FORMAT, "statement": self.statement} | _plain(self) | self._figure()
        for part, stored in zip(self.parts, data["parts"], strict=True):
            stored["prompt"] = part.prompt
        return data

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Instance":
        if data.get("format") != FORMAT:
            raise ValueError(f"This instance has format {data.get('format')!r}; this Flexure reads format {FORMAT}.")
        try:
            return _build(
                cls,
                data,
                symbols={name: _build(Variable, symbol) for name, symbol in data["symbols"].items()},
                figure=data["figure"] and Figure(data["figure"], data["figure_alt"]),
                steps=tuple(_build(Step, s, figure=s["figure"] and Figure(**s["figure"])) for s in data["steps"]),
                parts=tuple(map(_part, data["parts"])),
            )
        except KeyError as missing:
            raise ValueError(f"This instance is incomplete: it has no {missing}.") from None

    def _figure(self) -> dict[str, str | None]:
        svg, alt = (self.figure.svg, self.figure.alt) if self.figure else (None, None)
        return {"figure": svg, "figure_alt": alt}


def _part(data: Mapping[str, Any]) -> Part:
    layout = data["layout"] and _build(Layout, data["layout"])
    return _build(Part, data, slips=tuple(Slip(**slip) for slip in data["slips"]), layout=layout)


def _build(record: type[Record], data: Mapping[str, Any], **built: Any) -> Record:
    stored = {name: data[name] for name in record.__annotations__}
    return record(**{name: tuple(v) if isinstance(v, list) else v for name, v in stored.items()} | built)


def _plain(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    if is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
    return value
