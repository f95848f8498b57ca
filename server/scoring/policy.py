"""An assignment's settings, and the rules that an instructor may set for one part."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from bank import Instance, Rules
from bank.marking import Marker
from bank.marking.amendments import accepting
from bank.records import DEFAULT_TOLERANCE
from grader.numbers import read_tolerance
from grader.units import read_unit

CHOICES = {
    "kind": {"homework": "Homework", "exam": "Timed exam", "paper": "Exam on paper"},
    "units": {"si": "SI", "us": "US customary"},
    "decimal": {"auto": "Point or comma", "point": "Point: 1.5", "comma": "Comma: 1,5"},
    "feedback": {"at_once": "At once", "after_close": "After the close", "on_release": "When I release the marks"},
    "solutions": {
        "after_close": "After the close",
        "when_finished": "Once no attempt is left to use",
        "on_request": "On request, giving up further credit",
        "on_release": "When I release the marks",
        "never": "Never",
    },
}
LIMITS = {
    "attempts": (1, 100),
    "retries": (0, 100),
    "minutes": (1, 10_000),
    "late_days": (0, 365),
    "late_penalty": (0, 1),
    "hint_cost": (0, 1),
    "follow_credit": (0, 1),
}
NAMES = {
    "kind": "the kind",
    "units": "the units",
    "tolerance": "the tolerance",
    "decimal": "the decimal mark",
    "require_unit": "whether a unit must be typed",
    "follow_credit": "the follow-through credit",
    "attempts": "the number of attempts",
    "retries": "the number of retries with fresh numbers",
    "hints": "whether hints are offered",
    "hint_cost": "the cost of a hint",
    "feedback": "when marks appear",
    "solutions": "when solutions appear",
    "minutes": "the time limit",
    "late_days": "the number of late days",
    "late_penalty": "the late penalty",
}


@dataclass(frozen=True)
class Policy:
    """Raises ValueError for settings that cannot be used, or not together.

    `attempts` is for each part, and None is no limit. `retries` is how often a student may take fresh numbers.
    Each hint costs the share `hint_cost` of its part. Work is taken for `late_days` after it is due, and what it gains
    loses the share `late_penalty` for each day begun. `minutes` is an exam's time limit.
    """

    kind: str = "homework"
    units: str = "si"
    tolerance: str = DEFAULT_TOLERANCE
    decimal: str = "auto"
    require_unit: bool = False
    follow_credit: float = 1.0
    attempts: int | None = 5
    retries: int = 0
    hints: bool = True
    hint_cost: float = 0.1
    feedback: str = "at_once"
    solutions: str = "after_close"
    minutes: int | None = None
    late_days: int = 0
    late_penalty: float = 0.1

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if getattr(self, name) not in choices:
                raise ValueError(f"{NAMES[name].capitalize()} must be one of {', '.join(choices)}.")
        for name, (low, high) in LIMITS.items():
            if getattr(self, name) is not None and not low <= getattr(self, name) <= high:
                raise ValueError(f"{NAMES[name].capitalize()} must lie between {low} and {high}.")
        if not _is_percentage(self.tolerance):
            raise ValueError(
                f"The tolerance must be a percentage above 0 and up to 50%, such as 2%, not {self.tolerance[:40]!r}."
            )
        if self.is_exam and not self.marked_at_close:
            raise ValueError("An exam is marked at the close, so its marks cannot appear at once.")
        if self.minutes and not self.is_exam:
            raise ValueError("Only an exam has a time limit.")
        if self.marked_at_close and (self.retries or self.late_days):
            raise ValueError("Fresh numbers and late work need marks to appear at once.")
        if self.marked_at_close and self.solutions in ("on_request", "when_finished"):
            raise ValueError("Solutions cannot appear before the marks do.")

    @classmethod
    def of(cls, **settings: Any) -> "Policy":
        """With the defaults that suit the kind."""
        is_exam = settings.get("kind") in ("exam", "paper")
        usual: dict[str, Any] = {"feedback": "on_release", "solutions": "on_release", "hints": False} if is_exam else {}
        return cls(**usual | settings)

    @property
    def is_exam(self) -> bool:
        return self.kind != "homework"

    @property
    def is_on_paper(self) -> bool:
        """Then nothing is done online, and a student's points are set as an override."""
        return self.kind == "paper"

    @property
    def marked_at_close(self) -> bool:
        """Then answers are only saved, any number of times, and the last readable one is marked."""
        return self.feedback != "at_once"


@dataclass(frozen=True)
class PartRule:
    """`accept` holds further right answers: formulas over the givens and steps, or a choice's options.

    A `void` part earns its full credit, whatever was typed.
    """

    tolerance: str = ""
    accept: tuple[str, ...] = ()
    void: bool = False


PartRules = Mapping[str, Mapping[str, PartRule]]
"""By problem and then by part, since a question may draw from a pool."""


def rules_to_dict(rules: PartRules) -> dict[str, Any]:
    return {problem: {name: asdict(rule) for name, rule in parts.items()} for problem, parts in rules.items()}


def rules_from_dict(data: Mapping[str, Any]) -> PartRules:
    return {
        problem: {name: PartRule(**rule | {"accept": tuple(rule["accept"])}) for name, rule in parts.items()}
        for problem, parts in data.items()
    }


def marker_for(instance: Instance, policy: Policy, rules: Mapping[str, PartRule]) -> Marker:
    tolerances = {name: rule.tolerance for name, rule in rules.items() if rule.tolerance}
    marking = Rules(policy.follow_credit, policy.decimal, policy.require_unit, policy.tolerance, tolerances)
    accepted = {name: rule.accept for name, rule in rules.items() if rule.accept}
    return (accepting(instance, accepted) if accepted else instance).marker(marking)


def _is_percentage(tolerance: str) -> bool:
    try:
        return tolerance.endswith("%") and 0 < read_tolerance(tolerance, read_unit("")).relative <= 0.5
    except ValueError:
        return False
