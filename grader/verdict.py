"""What marking says about one answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any


class Code(StrEnum):
    """The first eight cost an attempt, and the first of them that applies wins. The others are free."""

    RIGHT = "right"
    FOLLOWS = "follows"
    SLIP = "slip"
    WRONG_SIGN = "wrong-sign"
    WRONG_ANGLE_UNIT = "wrong-angle-unit"
    WRONG_SCALE = "wrong-scale"
    TOO_COARSE = "too-coarse"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    AMBIGUOUS = "ambiguous"
    WRONG_DIMENSION = "wrong-dimension"
    MISSING_UNIT = "missing-unit"

    @property
    def is_free(self) -> bool:
        return self in _FREE

    @property
    def earns_credit(self) -> bool:
        return self in (Code.RIGHT, Code.FOLLOWS)


_FREE = frozenset({Code.BLANK, Code.UNREADABLE, Code.AMBIGUOUS, Code.WRONG_DIMENSION, Code.MISSING_UNIT})

MESSAGES = {
    Code.RIGHT: "Correct.",
    Code.FOLLOWS: "Right method: this follows from your earlier answer, which needs another look.",
    Code.WRONG_SIGN: "The size is right, but not the sign. Check the sign convention.",
    Code.WRONG_ANGLE_UNIT: "Degrees and radians seem to be mixed up.",
    Code.WRONG_SCALE: "The digits are right, but not the power of ten. Check your units.",
    Code.TOO_COARSE: "Close, but rounded too far. Give more digits.",
    Code.WRONG: "That is not the answer.",
}


@dataclass(frozen=True, slots=True)
class Verdict:
    """`reading` is how the text was understood, and `credit` the share of the part earned, from 0 to 1.

    `items` marks each value and stretch of a diagram.
    """

    code: Code
    costs_attempt: bool
    reading: str
    message: str
    credit: float = 0.0
    items: Mapping[str, Code] = field(default_factory=dict)

    @classmethod
    def of(cls, code: Code, reading: str = "", message: str = "") -> "Verdict":
        return cls(code, not code.is_free, reading, message or MESSAGES[code], float(code.earns_credit))

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code.value,
            "costs_attempt": self.costs_attempt,
            "reading": self.reading,
            "message": self.message,
            "credit": self.credit,
            "items": {name: str(code) for name, code in self.items.items()},
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Verdict":
        items = {name: Code(code) for name, code in data["items"].items()}
        return cls(Code(data["code"]), data["costs_attempt"], data["reading"], data["message"], data["credit"], items)


class Refusal(ValueError):
    """The text is not an answer yet. It is raised without sight of the key, so it is free."""

    def __init__(self, message: str, code: Code = Code.UNREADABLE, reading: str = "") -> None:
        super().__init__(message)
        self.verdict = Verdict.of(code, reading, message)
