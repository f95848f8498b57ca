"""Six-question exam sets, made by the command in a process of its own, and the same pages set by Typst alone."""

import json
import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory
from typing import NamedTuple

import typst

from bank.exams.exam_set import ExamSet
from bank.exams.printing.documents import KEYS, PAPERS, SOLUTIONS
from tests.benchmarks.measure import Figure

PROBLEMS = (
    "sections-tee-properties",
    "shear-moment-overhang-udl",
    "bending-unequal-flanges",
    "torsion-three-torques",
    "columns-rankine-eccentric",
    "thin-shells-cylinder-dimension-changes",
)
SPEC = 'title = "Benchmark"\n' + "".join(f'[[question]]\nproblem = "{name}"\npoints = 10\n' for name in PROBLEMS)


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def make(folder, versions, *options):
    spec = folder.with_suffix(".toml")
    spec.write_text(SPEC)
    command = [sys.executable, "-c", "from server.cli import main; main()", "exam", str(spec), "--out", str(folder)]
    command += ["--versions", str(versions), "--seed", "benchmark", *options]
    start, quiet = time.perf_counter(), [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    _, status, usage = os.wait4(os.posix_spawn(sys.executable, command, os.environ, file_actions=quiet), 0)
    assert status == 0
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def side_by_side(scratch):
    """The cost of 3,000, and of sets of 300 made one after another beside it, so that a busy host slows both alike."""
    with ThreadPoolExecutor(1) as beside:
        large, small = beside.submit(make, Path(scratch, "large"), 3000), []
        while not large.done():
            small.append(make(Path(scratch, f"small-{len(small)}"), 300))
    # The last one finished with the machine to itself.
    return large.result(), small[:-1]


def typst_alone(folder, document):
    """CPU seconds in Typst, given the same batches ready made."""
    source = document.source.with_name("common.typ").read_bytes() + document.source.read_bytes()
    fonts, size, spent = typst.Fonts(include_system_fonts=False), document.batch // len(PROBLEMS), 0.0
    with ExamSet(folder) as exam:
        for first in range(0, len(exam), size):
            versions = [document.describe(exam.version(code)) for code in exam.codes[first : first + size]]
            data = json.dumps({"style": asdict(exam.style), "formula_pages": 0, "versions": versions})
            start = time.process_time()
            typst.Compiler(source, root=folder, font_paths=fonts, sys_inputs={"data": data}).compile(pdf_tags=False)
            spent += time.process_time() - start
    return spent


def run():
    with TemporaryDirectory() as scratch:
        papers = make(Path(scratch, "papers"), 300, "--no-solutions")
        yield Figure("300 papers with keys", papers.wall, "s", at_most=30)
        yield Figure("  CPU time", papers.cpu, "s")
        yield Figure("  memory", papers.megabytes, "MB", at_most=500)
        whole = make(Path(scratch, "whole"), 300)
        yield Figure("Their solutions, further", whole.wall - papers.wall, "s", at_most=60)
        yield Figure("  CPU time", whole.cpu - papers.cpu, "s")
        yield Figure("  memory of the whole set", whole.megabytes, "MB", at_most=500)
        large, small = side_by_side(scratch)
        yield Figure("3,000 papers with keys and solutions, CPU time", large.cpu, "s")
        yield Figure(f"  the least of {len(small)} sets of 300 beside it", min(each.cpu for each in small), "s")
        yield Figure("  the most", max(each.cpu for each in small), "s")
        yield Figure("  over their mean", large.cpu / fmean(each.cpu for each in small), "times", at_most=10)
        yield Figure("  the same by the clock", large.wall / fmean(each.wall for each in small), "times")
        yield Figure("  memory", large.megabytes, "MB", at_most=1500)
        # Last, since a child's peak memory starts from that of this process.
        alone = {document: typst_alone(Path(scratch, "whole"), document) for document in (PAPERS, KEYS, SOLUTIONS)}
        yield Figure(
            "CPU time over Typst's alone, papers and keys", papers.cpu / (alone[PAPERS] + alone[KEYS]), "times"
        )
        yield Figure("CPU time over Typst's alone, solutions", (whole.cpu - papers.cpu) / alone[SOLUTIONS], "times")
