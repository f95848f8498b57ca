"""Classical item statistics, over scores that run from 0 to 1."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import correlation, fmean, median

BINS = 10
FEWEST_TO_CORRELATE = 5


@dataclass(frozen=True)
class Distribution:
    """`counts` has a bin for each tenth. Each holds its lower edge, and the last holds full marks and any bonus too."""

    students: int
    mean: float | None
    median: float | None
    counts: Sequence[int]


def distribution(scores: Sequence[float]) -> Distribution:
    bins = [min(int(round(score * BINS, 6)), BINS - 1) for score in scores]
    mean, middle = (fmean(scores), median(scores)) if scores else (None, None)
    return Distribution(len(scores), mean, middle, [bins.count(index) for index in range(BINS)])


def discrimination(scores: Sequence[float], rests: Sequence[float]) -> float | None:
    """Pearson's r between a problem's scores and the same students' points on the other questions.

    Leaving the problem out of the total keeps it from correlating with itself. None if either does not vary.
    """
    varies = all(len({round(value, 6) for value in values}) > 1 for values in (scores, rests))
    return correlation(scores, rests) if varies and len(scores) >= FEWEST_TO_CORRELATE else None
