"""Inverse problems: the size, length or load at which a result reaches a given value."""

from collections.abc import Callable

from bank.mechanics.checks import require_number, require_size
from bank.mechanics.errors import ModelError
from bank.mechanics.roots import bracketed_root

DOUBLINGS = 40


def size_for(result: Callable[[float], float], target: float, guess: float = 1.0) -> float:
    """The x > 0 at which result(x) = target. The result must be monotonic, and defined for every x > 0.

    The search doubles or halves the guess, so it reaches twelve orders of magnitude either way.
    """
    require_number(target=target)
    require_size(guess=guess)
    starts_below = result(guess) < target
    for step in range(DOUBLINGS):
        for near, far in ((2.0**step, 2.0 ** (step + 1)), (2.0**-step, 2.0 ** -(step + 1))):
            if (result(guess * far) < target) != starts_below:
                return bracketed_root(lambda x: result(x) - target, *sorted((guess * near, guess * far)))
    raise ModelError(f"no size gives the value {target:g}")
