"""The problem bank: templates, the instances drawn from them, and their marking."""

from bank.discovery import UnknownProblem, discover, find
from bank.instance import Instance
from bank.kit.template import Problem
from bank.marking import Progress, Rules

__all__ = ["Instance", "Problem", "Progress", "Rules", "UnknownProblem", "catalogue", "example", "find", "generate"]


def catalogue(*, private: bool = False) -> list[Problem]:
    """The problems in teaching order. With `private`, an instructor's unpublished ones too."""
    return [problem for problem in discover().problems if private or problem.published]


def generate(problem_id: str, seed: int | str, units: str = "si") -> Instance:
    """Equal arguments give an equal instance, in any process. `units` is "si" or "us"."""
    return find(problem_id).generate(seed, units)


def example(example_id: str) -> Instance:
    """The template that mirrors a worked example, held to that example's givens."""
    for problem in catalogue(private=True):
        if example_id in problem.examples:
            return problem.draw(0, example=example_id).instance
    raise UnknownProblem(f"No problem mirrors an example named {example_id!r}.")
