"""Writes variants of a spec's questions as a question bank for an LMS."""

import secrets
from collections.abc import Iterator
from pathlib import Path

from bank.exams.export import canvas, moodle
from bank.exams.export.variants import Notes, Source
from bank.exams.spec import Spec
from bank.exams.versions import OnProgress, no_progress

FORMATS = {"moodle": moodle.write, "canvas": canvas.write}
SUFFIXES = {"moodle": ".xml", "canvas": ".zip"}
MOST_VARIANTS = 1000


def export(
    spec: Spec,
    lms: str,
    versions: int,
    path: Path,
    secret: str,
    progress: OnProgress = no_progress,
    *,
    overwrite: bool = False,
) -> list[str]:
    """Writes the whole file or nothing, and returns what the instructor must be told. Equal arguments, equal file."""
    if lms not in FORMATS:
        raise ValueError(f"There is no format {lms!r}. The formats are {', '.join(FORMATS)}.")
    if not 1 <= versions <= MOST_VARIANTS:
        raise ValueError(f"An export has from 1 to {MOST_VARIANTS:,} versions of each question, not {versions:,}.")
    source, notes = Source(spec, versions, secret, progress), Notes()
    unfinished = path.parent / f".{secrets.token_hex(8)}.part"
    try:
        _check_free(path, overwrite)
        file = unfinished.open("xb")
        try:
            with file:
                FORMATS[lms](file, source, notes)
            _check_free(path, overwrite)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    except OSError as error:
        raise ValueError(f"{path} cannot be written: {error.strerror}.") from None
    return [*spec.notes, *source.shortfalls(), *notes.lines(), *_settings_lost(spec, lms, path)]


def _check_free(path: Path, overwrite: bool) -> None:
    if path.is_dir():
        raise ValueError(f"{path} is a folder. Name a file.")
    if path.exists() and not overwrite:
        raise ValueError(f"{path} exists already. Name another file, or replace it with --force.")


def _settings_lost(spec: Spec, lms: str, path: Path) -> Iterator[str]:
    name = lms.capitalize()
    yield f"{name} marks each answer alone, with no follow-through, and takes bare numbers in the unit that is stated."
    settings = {
        "instructions": spec.style.instructions and lms == "moodle",
        "formula_sheet": spec.formula_topics,
        "shuffle": spec.shuffle,
        "require_unit": any(question.rules.require_unit for question in spec.questions),
        "decimal": any(question.rules.decimal != "auto" for question in spec.questions),
    }
    if lost := [key for key, is_set in settings.items() if is_set]:
        yield f"These settings of the spec are not carried: {', '.join(lost)}."
    if path.suffix.lower() != SUFFIXES[lms]:
        yield f"{name} expects a file whose name ends in {SUFFIXES[lms]}."
