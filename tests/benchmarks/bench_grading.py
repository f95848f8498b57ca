"""`flexure grade` on six-question papers, start-up and files included, and the refusal of oversize tables."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.progress import track

from bank.exams.codes import new_codes
from bank.exams.exam_set import FILE_NAME, ExamSet, Version, save_set
from bank.exams.spec import parse_spec
from bank.exams.versions import Versions
from bank.tables.cells import MOST_ROWS, MOST_UNPACKED_BYTES, TableError
from bank.tables.rosters import Student, read_roster
from bank.tables.writing import csv_bytes
from tests.bank.tables.samples import rewritten, workbook
from tests.benchmarks.measure import Figure

TOPICS = ("sections", "shear-moment", "bending", "torsion", "columns", "thin-shells")
QUESTIONS = "".join(f'[[question]]\ntopic = "{topic}"\n' for topic in TOPICS)
SPEC = parse_spec(f'title = "Benchmark"\n{QUESTIONS}'.encode(), "spec")


def run():
    papers = list(track(Versions(SPEC, [None] * 300, "benchmark"), "Drawing 300 papers", transient=True))
    with TemporaryDirectory() as scratch:
        small = _make_class(Path(scratch, "small"), papers, 300)
        wall, cpu, _ = map(min, zip(*(_grade(small, "--no-feedback") for _ in range(3)), strict=True))
        yield Figure("marking 300 sheets, wall", wall, "s", at_most=3)
        yield Figure("marking 300 sheets, CPU", cpu, "s", at_most=3)
        printed = _grade(small)
        yield Figure("with 300 feedback PDFs, wall", printed[0], "s")
        yield Figure("with 300 feedback PDFs, CPU", printed[1], "s")
        yield Figure("with 300 feedback PDFs, memory", printed[2], "MB")
        large = _grade(_make_class(Path(scratch, "large"), papers, 3000), "--no-feedback")
        yield Figure("marking 3,000 sheets, wall", large[0], "s")
        yield Figure("marking 3,000 sheets, CPU", large[1], "s")
        yield Figure("CPU for 3,000 against 300", large[1] / cpu, "×", at_most=10)
        yield Figure("marking 3,000 sheets, memory", large[2], "MB", at_most=1500)
    yield Figure("the slowest refusal of an oversize table, CPU", max(map(_refusal, _oversize())), "s", at_most=1)


def _make_class(folder, papers, count):
    """A class larger than `papers` has them again under other codes, with other answers. Each is read afresh."""
    folder.mkdir()
    chance = random.Random(0)
    versions = [
        Version(code, papers[number % len(papers)].items, Student(f"{number:07}", f"Student {number}"))
        for number, code in enumerate(new_codes(count, chance))
    ]
    save_set(folder / FILE_NAME, SPEC.style, {}, track(versions, f"Saving {count} papers", transient=True))
    with ExamSet(folder) as exam:
        rows = [["student", "version", *exam.labels]]
    for version in versions:
        typed = {label: _answer(part, chance) for label, part, _ in version.parts}
        rows.append([version.student.student_id, version.code, *map(typed.get, rows[0][2:])])
    (folder / "sheet.csv").write_bytes(csv_bytes(rows))
    return folder


def _answer(part, chance):
    """60 % right, 15 % a named mistake, 20 % otherwise wrong (the slowest to mark) and 5 % blank."""
    slip = chance.choice(part.slips).value if part.slips else part.key
    wrong = f"{chance.uniform(1, 500):.4g}" if part.kind == "number" else slip
    return chance.choices([part.key, slip, wrong, ""], [60, 15, 20, 5])[0]


def _grade(folder, *options):
    """Wall seconds, CPU seconds and peak MB, which is never below this process's own. Bytecode is kept, as by pip."""
    settings = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder.parent / "bytecode")}
    command = [sys.executable, "-c", "from server.cli import main; main()", "grade", folder, folder / "sheet.csv"]
    start = time.perf_counter()
    process = subprocess.Popen([*command, *options], stdout=subprocess.DEVNULL, env=settings)
    _, process.returncode, usage = os.wait4(process.pid, 0)
    assert process.returncode == 0
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def _oversize():
    small, row = workbook([["id"]]), "<row><c><v>1</v></c></row>"
    yield b"id,name\n" + b"1,A\n" * 4_000_000
    yield rewritten(small, lambda xml: xml + " " * MOST_UNPACKED_BYTES)
    yield rewritten(small, lambda xml: xml.replace("</sheetData>", row * 20 * MOST_ROWS + "</sheetData>"))


def _refusal(data):
    start = time.process_time()
    try:
        read_roster(data, "oversize")
    except TableError:
        return time.process_time() - start
    raise AssertionError("An oversize table was read.")
