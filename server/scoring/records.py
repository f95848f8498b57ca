"""Assignments and sittings as plain data, with the times and permissions that follow from them."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from server.scoring.policy import PartRules, Policy


@dataclass(frozen=True)
class Question:
    id: int
    position: int
    points: float
    problems: tuple[str, ...]
    topic: str
    rules: PartRules


@dataclass(frozen=True)
class Assignment:
    """`time_zone` is the course's. With no `opens_at` it opens when published, and with no `due_at` it stays open."""

    id: int
    course_id: int
    title: str
    policy: Policy
    opens_at: datetime | None
    due_at: datetime | None
    published: bool
    released_at: datetime | None
    archived_at: datetime | None
    time_zone: str


@dataclass(frozen=True)
class Sitting:
    """One member's go at an assignment. The defaults are those of someone who has no row yet."""

    assignment: Assignment
    member_id: int
    id: int = 0
    extended_to: datetime | None = None
    extra_minutes: int = 0
    extra_attempts: int = 0
    started_at: datetime | None = None
    handed_in_at: datetime | None = None
    closed_at: datetime | None = None
    earned: float = 0.0
    override: float | None = None
    score: float = 0.0

    @property
    def due_at(self) -> datetime | None:
        """An extension never brings the time forward, and extra time runs past it."""
        due = self.assignment.due_at
        return due and max(due, self.extended_to or due) + timedelta(minutes=self.extra_minutes)

    @property
    def minutes(self) -> int | None:
        return self.assignment.policy.minutes and self.assignment.policy.minutes + self.extra_minutes

    @property
    def closes_at(self) -> datetime | None:
        """From this moment on, nothing is taken."""
        ends = [self.handed_in_at, self.due_at and self._days_after(self.due_at, self.assignment.policy.late_days)]
        if self.minutes and self.started_at:
            ends.append(self.started_at + timedelta(minutes=self.minutes))
        return min(filter(None, ends), default=None)

    @property
    def attempts_allowed(self) -> int | None:
        policy = self.assignment.policy
        return None if policy.marked_at_close or not policy.attempts else policy.attempts + self.extra_attempts

    def is_over(self, now: datetime) -> bool:
        return self.closes_at is not None and now >= self.closes_at

    def days_late(self, moment: datetime) -> int:
        """Days begun, by the course's wall clock: the day on which the clocks change has 23 or 25 hours."""
        due = self.due_at
        if due is None or moment < due:
            return 0
        days = max(1, (moment - due).days)
        while moment >= self._days_after(due, days):
            days += 1
        return days

    def is_over_for_class(self, now: datetime) -> bool:
        """One who hands in early, or whose time runs out, must still wait for the class."""
        return self.is_over(now) and Sitting(self.assignment, self.member_id).is_over(now)

    def is_released(self, now: datetime) -> bool:
        """Work that is marked at the close shows nothing while it is open, even after a release."""
        policy = self.assignment.policy
        waits = policy.marked_at_close and not policy.is_on_paper and not self.is_over(now)
        return self.assignment.released_at is not None and not waits

    def shows_marks(self, now: datetime) -> bool:
        feedback = self.assignment.policy.feedback
        has_come = feedback == "at_once" or (feedback == "after_close" and self.is_over_for_class(now))
        return has_come or self.is_released(now)

    def _days_after(self, moment: datetime, days: int) -> datetime:
        if not days:
            return moment
        return (moment.astimezone(ZoneInfo(self.assignment.time_zone)) + timedelta(days=days)).astimezone(UTC)
