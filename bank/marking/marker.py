"""Gives each answer its verdict: the key first, then follow-through, then named and general mistakes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bank.marking.answers import Answer, Rules, read_answer
from bank.marking.diagrams import judge_diagram
from bank.marking.follow_through import FollowThrough, Marked, values_of
from bank.records import Part
from bank.working import Working, inputs, value_of
from grader import Code, Verdict
from grader.formulas import agree, diagnose_formula, values_at
from grader.maths.evaluate import Values, compile_formula
from grader.numbers import diagnose, read_key
from grader.typed.quantity import Reading
from grader.units import read_unit
from grader.verdict import Refusal

_PRECEDENCE = {code: rank for rank, code in enumerate(Code)}


@dataclass(frozen=True)
class Marker:
    parts: Sequence[Part]
    working: Working
    rules: Rules

    def part(self, name: str) -> Part:
        for part in self.parts:
            if part.name == name:
                return part
        raise ValueError(f"There is no part {name!r}. The parts are {', '.join(part.name for part in self.parts)}.")

    def check_names(self, answers: Mapping[str, str]) -> None:
        for name, typed in answers.items():
            self.part(name)
            if not isinstance(typed, str):
                raise ValueError(f"The answer to {name} must be text, not {type(typed).__name__}.")

    def read(self, part: Part, typed: str) -> Answer:
        return read_answer(part, typed, self.working, self.rules)

    def mark(self, answers: Mapping[str, str]) -> dict[str, Verdict]:
        self.check_names(answers)
        verdicts = {}
        earlier: list[Marked] = []
        for part in self.parts:
            try:
                answer = self.read(part, answers.get(part.name, ""))
            except Refusal as refusal:
                verdicts[part.name] = refusal.verdict
                continue
            verdicts[part.name] = verdict = self.judge(part, answer, earlier)
            earlier.append(Marked(part, answer.as_marked(verdict), verdict.code))
        return verdicts

    def mark_alone(self, name: str, typed: str) -> Verdict:
        """One part, with nothing to follow from."""
        part = self.part(name)
        try:
            return self.judge(part, self.read(part, typed), ())
        except Refusal as refusal:
            return refusal.verdict

    def judge(self, part: Part, answer: Answer, earlier: Sequence[Marked]) -> Verdict:
        if part.layout:
            shear_part = self.part(part.layout.shear_part) if part.layout.shear_part else None
            return judge_diagram(part, shear_part, answer, earlier, self.working, self.rules)
        judge = self._choice if part.kind == "choice" else self._value
        verdicts = [judge(part, reading, earlier) for reading in (answer, *answer.others)]
        verdict = min(verdicts, key=lambda each: _PRECEDENCE[each.code])
        return replace(verdict, credit=self.rules.follow_credit) if verdict.code is Code.FOLLOWS else verdict

    def points(self, part: Part) -> Sequence[Values]:
        return self.working.samples if part.kind == "formula" else [self.working.values]

    def _choice(self, part: Part, answer: Answer, earlier: Sequence[Marked]) -> Verdict:
        if answer.reading in (part.key, *part.also):
            return Verdict.of(Code.RIGHT, answer.reading)
        if part.conditions:
            condition = part.conditions[part.options.index(answer.reading)]
            follow = FollowThrough(self.working, self.points(part), sorted(inputs(condition)), earlier)
            for code, (values,) in follow.routes():
                if value_of(condition, values) == 1:
                    return Verdict.of(code, answer.reading)
        return Verdict.of(Code.WRONG, answer.reading)

    def _value(self, part: Part, answer: Answer, earlier: Sequence[Marked]) -> Verdict:
        is_formula, unit, tolerance = part.kind == "formula", read_unit(part.unit), self.rules.tolerance_of(part)

        def matches_key(key: str) -> bool:
            if is_formula:
                return agree(values_of(part, answer, points), values_at(compile_formula(key), points))
            return tolerance.accepts(answer.value, read_key(key)[0])

        def matches(route: Sequence[Values]) -> bool:
            targets = [values[part.step] for values in route]
            if not all(map(math.isfinite, targets)) or not any(targets):
                return False
            if is_formula:
                return agree(values_of(part, answer, points), targets)
            return tolerance.accepts(answer.value, targets[0] / unit.si)

        points = self.points(part) if is_formula else []
        if any(map(matches_key, (part.key, *part.also))):
            return Verdict.of(Code.RIGHT, answer.reading)
        follow = FollowThrough(self.working, self.points(part), [part.step], earlier)
        for code, route in follow.routes():
            if matches(route):
                return Verdict.of(code, answer.reading)
        for slip in part.slips:
            if matches_key(slip.value):
                return Verdict.of(Code.SLIP, answer.reading, slip.message)
        for swap, message in self.working.slips_behind(part.step):
            if (follow.carried or is_formula) and matches(follow.along(follow.carried, swap)):
                return Verdict.of(Code.SLIP, answer.reading, message)
        if is_formula:
            keys = values_at(compile_formula(part.key), points)
            return diagnose_formula(answer.reading, values_of(part, answer, points), keys)
        reading = Reading(answer.value, answer.last_place, answer.reading)
        return diagnose(reading, read_key(part.key)[0], unit, tolerance)
