"""Writes an exam's folder: a new set from a spec, or a frozen one again. The folder gets every file or none."""

import csv
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from bank.exams.drawing import new_secret
from bank.exams.exam_set import FILE_NAME, ExamSet, Version, save_set
from bank.exams.printing.documents import DOCUMENTS, SOLUTIONS, Document, Printer
from bank.exams.printing.runner import Press
from bank.exams.spec import Spec
from bank.exams.versions import OnProgress, Versions, no_progress
from bank.tables.people import Student
from bank.tables.writing import csv_bytes

KEYS_FILE = "keys.csv"
SHEET_FILE = "answer-sheet.csv"
_FILES = (*(document.file_name for document in DOCUMENTS), KEYS_FILE, SHEET_FILE, FILE_NAME)


@dataclass(frozen=True)
class Output:
    """`fonts` are files to fall back on. With `replace`, an earlier set in `folder` is moved to a subfolder."""

    folder: Path
    fonts: Sequence[Path] = ()
    solutions: bool = True
    replace: bool = False

    @property
    def documents(self) -> list[Document]:
        return [document for document in DOCUMENTS if self.solutions or document is not SOLUTIONS]


def make_set(
    spec: Spec, students: Sequence[Student | None], output: Output, seed: str = "", progress: OnProgress = no_progress
) -> list[str]:
    """A version for each student (None for an unnamed one). Returns warnings, and raises ValueError for bad input.

    An equal `seed` gives an equal set while the templates are the same. Without one, nobody can draw it again.
    """
    notes: list[str] = []
    with _staged(output, notes) as stage, Press(output.fonts, stage) as press:
        progress("Making papers", 0, len(students))
        versions = Versions(spec, students, seed or new_secret())
        files = _Files(stage, Printer(press, spec.style, spec.formulas, output.documents), progress)
        save_set(stage / FILE_NAME, spec.style, spec.formulas, (files.add(each, len(versions)) for each in versions))
        notes += versions.notes() + files.finish()
    return notes


def reprint_set(source: Path, output: Output, progress: OnProgress = no_progress) -> list[str]:
    """Prints a frozen set (its file or its folder) again, with no need of any template. Returns warnings."""
    notes: list[str] = []
    with _staged(output, notes) as stage, Press(output.fonts, stage) as press, ExamSet(source) as exam:
        shutil.copyfile(exam.path, stage / FILE_NAME)
        files = _Files(stage, Printer(press, exam.style, exam.formulas, output.documents), progress)
        for version in exam:
            files.add(version, len(exam))
        notes += files.finish()
    return notes


def blank_sheet(exam: ExamSet) -> bytes:
    """A row for each version, in the papers' order."""
    named = any(exam.students.values())
    rows = [["student", *["name"] * named, "version", *exam.labels]]
    for code, student in exam.students.items():
        who = student or Student()
        rows.append([who.label, *[who.name] * named, code, *[""] * len(exam.labels)])
    return csv_bytes(rows)


class _Files:
    """All but the frozen set, which must be in `stage` before `finish`."""

    def __init__(self, stage: Path, printer: Printer, progress: OnProgress) -> None:
        self.stage, self.printer, self.progress = stage, printer, progress
        self.keys, self.done = [("version", "part", "key")], 0

    def add(self, version: Version, total: int) -> Version:
        self.printer.add(version)
        self.keys += [(version.code, label, _inert(part.key)) for label, part, _ in version.parts]
        self.done += 1
        self.progress("Making papers", self.done, total)
        return version

    def finish(self) -> list[str]:
        self.progress("Writing files", 0, 1)
        self.printer.save(self.stage)
        with (self.stage / KEYS_FILE).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(self.keys)
        with ExamSet(self.stage) as exam:
            (self.stage / SHEET_FILE).write_bytes(blank_sheet(exam))
        self.progress("Writing files", 1, 1)
        return self.printer.notes()


def _inert(key: str) -> str:
    """A space stops a spreadsheet from running `-12 kN`, and leaves a key that is still marked right."""
    return f" {key}" if key.startswith(tuple("-+=@")) else key


@contextmanager
def _staged(output: Output, notes: list[str]) -> Iterator[Path]:
    """A folder inside the output's, whose files are moved up once all are whole."""
    folder = output.folder
    try:
        is_new = not folder.exists()
        if not is_new and not folder.is_dir():
            raise ValueError(f"{folder} is a file. Give a folder for the set.")
        _earlier_files(output)
        folder.mkdir(parents=True, exist_ok=True)
        try:
            with TemporaryDirectory(prefix=".unfinished-", dir=folder) as stage:
                yield Path(stage)
                if earlier := _earlier_files(output):
                    notes.append(f"The files that were there before are now in {_set_aside(earlier)}.")
                for name in _FILES:
                    if Path(stage, name).exists():
                        Path(stage, name).rename(folder / name)
        finally:
            if is_new and not any(folder.iterdir()):
                folder.rmdir()
    except OSError as error:
        raise ValueError(f"The set cannot be written to {folder}: {error.strerror or error}.") from None


def _earlier_files(output: Output) -> list[Path]:
    earlier = [output.folder / name for name in _FILES if (output.folder / name).exists()]
    if earlier and not output.replace:
        raise ValueError(
            f"{output.folder} already has {earlier[0].name}, and papers that were handed out can be marked only from "
            "their own set. Choose another folder, or add --replace to move the earlier files aside."
        )
    return earlier


def _set_aside(files: Sequence[Path]) -> Path:
    """Nothing is deleted: the answer sheet may hold a class's typed answers."""
    aside = next(path for n in count(1) if not (path := files[0].with_name(f"replaced-{n}")).exists())
    aside.mkdir()
    for file in files:
        file.rename(aside / file.name)
    return aside
