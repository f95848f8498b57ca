import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    what: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def met(self):
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )

    def __str__(self):
        limits = {"≥": self.at_least, "≤": self.at_most}
        bounds = [f"{sign} {bound:g}" for sign, bound in limits.items() if bound is not None]
        target = f"  (target {', '.join(bounds)}: {'met' if self.met else 'MISSED'})" if bounds else ""
        return f"{self.what}: {self.value:{',.0f' if self.value >= 1000 else '.4g'}} {self.unit}{target}"


def best_times(*jobs, rounds=15, seconds=0.03):
    """Seconds per call of each job. The jobs take turns, so that a busy machine slows them alike."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            calls, start = 0, time.process_time()
            while (spent := time.process_time() - start) < seconds or not calls:
                job()
                calls += 1
            best[index] = min(best[index], spent / calls)
    return best
