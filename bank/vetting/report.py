"""Vets one template, and sums up what only shows across seeds."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

from bank.discovery import describe_failure
from bank.instance import Instance
from bank.kit.display_units import SYSTEMS
from bank.kit.template import Drawn, Problem
from bank.vetting import checks
from grader import Code

MOST_SHARED = 0.05
_FIRST_SEEDS = 25
_MOST_FAULTS = 5
_CLASS_SIZE = 80
ENOUGH_SEEDS = 40
_Check = Callable[[Drawn], Iterator[str]]


class Fault(NamedTuple):
    """`where` is a seed with its units, an example's id, or `all seeds`."""

    problem: str
    where: str
    message: str

    def __str__(self) -> str:
        return f"{self.problem} ({self.where}): {self.message}"


@dataclass
class Report:
    """`shared` is the share of pairs of students in which one's full set of answers passes for the other, in the
    worse unit system. `from_core` lists the steps that no hand formula gives.
    """

    problem: str
    faults: list[Fault] = field(default_factory=list)
    shared: float = 0.0
    has_numbers: bool = False
    from_core: set[str] = field(default_factory=set)
    redraws: Counter[str] = field(default_factory=Counter)


def vet(problem: Problem, seeds: int = 100) -> Report:
    vetting = _Vetting(problem)
    for example in problem.examples:
        vetting.check(example, (*checks.ON_EXAMPLES, checks.can_be_stored_and_typeset), 0, "si", example)
    for units in SYSTEMS:
        drawn = []
        for seed in range(seeds):
            if max(vetting.failures, len(vetting.report.faults)) >= _MOST_FAULTS:
                return vetting.report
            chosen = checks.ON_FIRST_SEEDS if seed < _FIRST_SEEDS else checks.ON_EVERY_SEED
            instance = vetting.check(f"seed {seed}, {units}", chosen, seed, units)
            drawn += [instance] if instance and seed < _CLASS_SIZE else []
        vetting.report.shared = max(vetting.report.shared, _shared(drawn))
    if seeds >= ENOUGH_SEEDS:
        vetting.report.faults += [Fault(problem.id, "all seeds", message) for message in vetting.overall()]
    return vetting.report


class _Vetting:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.report = problem, Report(problem.id)
        self.failures = 0
        self.variants: set[str] = set()
        self.slips_written: set[str] = set()
        self.slips_reached: set[str] = set()

    def check(
        self, where: str, chosen: Sequence[_Check], seed: int, units: str, example: str | None = None
    ) -> Instance | None:
        messages: list[str] = []
        try:
            drawn = self.problem.draw(seed, units, example)
            for check in checks.ON_A_REPEAT if self._is_repeat(drawn.instance, chosen) else chosen:
                messages.extend(check(drawn))
            messages.extend(self._tally(drawn))
        except Exception as error:
            messages.append(describe_failure(error, self.problem.path))
        said = {fault.message for fault in self.report.faults}
        self.report.faults += [
            Fault(self.problem.id, where, each) for each in messages[:_MOST_FAULTS] if each not in said
        ]
        self.failures += bool(messages)
        return None if messages else drawn.instance

    def _is_repeat(self, instance: Instance, chosen: Sequence[_Check]) -> bool:
        """In symbols, seeds that pick the same variant differ only in the core's values and the figure."""
        if not instance.symbols:
            return False
        steps = [(step.name, step.forms) for step in instance.steps]
        marked = repr((len(chosen), instance.givens, steps, instance.parts))
        is_repeat = marked in self.variants
        self.variants.add(marked)
        return is_repeat

    def _tally(self, drawn: Drawn) -> Iterator[str]:
        instance = drawn.instance
        written = {message for step in instance.steps for message in step.slips.values()}
        reached = {slip.message for part in instance.parts for slip in part.slips}
        for step in instance.steps:
            for formula, message in step.slips.items():
                name = f"{step.name} = {formula}"
                self.slips_written.add(name)
                self.slips_reached.update([name] if message in reached else [])
        self.report.has_numbers |= not instance.symbols
        self.report.from_core |= {step.name for step in instance.working.steps.values() if not step.forms}
        self.report.redraws += drawn.redraws
        if not instance.symbols and len(written) < 2:
            yield "a problem with numbers must name at least two likely mistakes"

    def overall(self) -> Iterator[str]:
        steps_reached = {name.partition(" = ")[0] for name in self.slips_reached}
        for name in sorted(self.slips_written - self.slips_reached):
            if name.partition(" = ")[0] not in steps_reached:
                yield f"the slip {name} never changes an answer, so it can never be recognised"
        if self.problem.fit_for_exams and self.report.shared > MOST_SHARED:
            remedy = "widen the ranges, or" if self.report.has_numbers else "everybody has the same formulas, so"
            yield f"a classmate's answers pass in {self.report.shared:.0%} of pairs: {remedy} set fit_for_exams=False"


def _shared(instances: Sequence[Instance]) -> float:
    pairs = list(combinations(instances, 2))
    return sum(_passes(mine, theirs) for mine, theirs in pairs) / len(pairs) if pairs else 0.0


def _passes(mine: Instance, theirs: Instance) -> bool:
    """The classmate's answers are copied in order, as from one answer sheet to another."""
    if len(theirs.parts) < len(mine.parts):
        return False
    marker = mine.marker()
    copied = zip(mine.parts, theirs.parts, strict=False)
    return all(marker.mark_alone(part.name, source.key).code is Code.RIGHT for part, source in copied)
