"""Divides a question's points into whole units."""

import heapq
from collections.abc import Sequence


def apportion(total: int, shares: Sequence[float]) -> list[int]:
    """Whole numbers, each at least 1, as near to these shares of the total as can be. They may have to exceed it."""
    whole, units = sum(shares), [1] * len(shares)
    owed = [(1 - total * share / whole, index) for index, share in enumerate(shares)]
    heapq.heapify(owed)
    for _ in range(total - len(shares)):
        excess, index = owed[0]
        heapq.heapreplace(owed, (excess + 1, index))
        units[index] += 1
    return units
