"""A feedback sheet for each student: their answers, the verdicts, the keys and the marks."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

from bank.exams.exam_set import ExamSet
from bank.exams.grading.results import PartMark, Results, Script, points
from bank.exams.printing import content
from bank.exams.printing.content import Data
from bank.exams.printing.runner import Press
from bank.exams.versions import OnProgress, no_progress
from bank.records import Part
from grader import Code

_SOURCE = Path(__file__).with_name("feedback.typ")
_LONGEST_ANSWER = 400
_LONGEST_STEM_BYTES = 100


def write_feedback(
    exam: ExamSet, results: Results, folder: Path, press: Press, progress: OnProgress = no_progress
) -> list[str]:
    """A PDF for each script that has marks, in a new folder. Returns warnings."""
    scripts = [script for script in results.scripts if script.parts and not script.is_blank]
    folder.mkdir()
    pdfs = press.pdfs(_SOURCE, (_described(exam, script) for script in scripts))
    for done, (name, pdf) in enumerate(zip(file_names(scripts), pdfs, strict=True), 1):
        (folder / name).write_bytes(pdf)
        progress("Printing feedback", done, len(scripts))
    missing = press.unprintable()
    advice = "These print as boxes in the feedback. Mark again with --font and a font file that has them."
    return [f"No font has {' '.join(missing[:12])}. {advice}"] if missing else []


def file_names(scripts: Sequence[Script]) -> Iterator[str]:
    """Safe on every system, and different even where case is ignored. The version keeps clear of names like CON."""
    used = set()
    for script in scripts:
        student = script.student
        words = " ".join(dict.fromkeys((student.student_id, student.last_name, student.first_name))).strip()
        safe = re.sub(r"[\W_]+", "-", unicodedata.normalize("NFC", words or student.label))
        stem = safe.encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore").strip("-") or "unnamed"
        name = f"{stem}_{script.version}"
        name += f"_row{script.row}" if name.casefold() in used else ""
        used.add(name.casefold())
        yield f"{name}.pdf"


def _described(exam: ExamSet, script: Script) -> Data:
    marks = {mark.label: mark for mark in script.parts}
    questions = [
        {
            "number": item.number,
            "title": item.instance.title,
            "score": f"{points(sum(marks[label].score or 0 for label, _, _ in item.parts))} / {points(item.points)}",
            "parts": [_part(marks[label], part) for label, part, _ in item.parts],
        }
        for item in exam.version(script.version).items
    ]
    who = dict.fromkeys(filter(None, (script.student.name, script.student.label)))
    return {
        "title": exam.title,
        "paper": exam.style.paper,
        "student": " · ".join(who)[:_LONGEST_ANSWER],
        "version": script.version,
        "score": f"{points(script.score or 0)} / {points(script.out_of)}",
        "pending": points(script.pending) if script.pending else "",
        "questions": questions,
    }


def _part(mark: PartMark, part: Part) -> Data:
    verdict = mark.verdict
    comment = "" if verdict.code in (Code.RIGHT, Code.BLANK) else verdict.message
    if mark.overridden:
        comment = f"Marked by the examiner. {'' if verdict.code.is_free else comment}".strip()
    elif mark.score is None:
        comment = "The examiner has still to mark this."
    return {
        "label": mark.label,
        "prompt": content.prose(part.wording),
        "typed": " ".join(mark.typed.split())[:_LONGEST_ANSWER],
        "reading": verdict.reading if part.kind == "number" and verdict.reading != mark.typed else "",
        "key": content.key(part),
        "score": "pending" if mark.score is None else f"{points(mark.score)} / {points(mark.out_of)}",
        "is_full": mark.score is not None and mark.score >= mark.out_of,
        "comment": comment,
    }
