"""Drawing an instance with its figures and working, and the cold start of `flexure show`."""

import os
import subprocess
import sys
import time
from itertools import chain
from pathlib import Path
from statistics import mean, median

import bank
from bank.solution import worked_solution
from tests.benchmarks.measure import Figure

SEEDS = 20


def run():
    problems = bank.catalogue()
    drawn = [[_milliseconds(problem, seed) for seed in range(-1, SEEDS)][1:] for problem in problems]
    yield Figure("templates", len(problems), "")
    yield Figure("an instance with figure and solution, median", median(chain(*drawn)), "ms", at_most=3)
    slowest, problem = max(zip(map(mean, drawn), (problem.id for problem in problems), strict=True))
    yield Figure(f"the slowest template ({problem}), mean", slowest, "ms", at_most=30)
    command = [Path(sys.executable).with_name("flexure"), "show"]
    starts = [min(_seconds([*command, problem.id]) for _ in range(3)) for problem in problems[::15]]
    yield Figure("flexure show from a cold start, slowest of a sample", max(starts), "s", at_most=0.6)


def _milliseconds(problem, seed):
    start = time.process_time()
    worked_solution(problem.generate(seed, ("si", "us")[seed % 2]))
    return (time.process_time() - start) * 1e3


def _seconds(command):
    """A new process, with the bytecode cache that any installed package has."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, env=environment)
    return time.perf_counter() - start
