"""Moodle XML: a category for each problem, and in it a cloze question for each variant."""

from base64 import b64encode
from typing import BinaryIO

from bank.exams.export.blanks import Blank, ChoiceBlank, Window
from bank.exams.export.prose import Pictures, prompt, prose, solution, statement, text, xml_safe
from bank.exams.export.shares import apportion
from bank.exams.export.variants import Asked, Notes, Source, Variant
from bank.exams.spec import Question
from grader.verdict import MESSAGES, Code

# Moodle splits a blank at these signs, and then decodes entities once.
_INSIDE_BLANK = str.maketrans({sign: f"&#{ord(sign)};" for sign in "&{}#~\\"})
# It strips from a name whatever looks like a tag.
_IN_NAME = str.maketrans("<>", "＜＞")
_DIAGRAM = "a diagram is asked as its ordinates; its shapes and the positions of its peaks are not marked."


def write(file: BinaryIO, source: Source, notes: Notes) -> None:
    file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n')
    for question in source.spec.questions:
        category, weightings = "", set()
        for variant in source.variants(question):
            if category != (category := _category(source.spec.title, variant)):
                file.write(f'<question type="category"><category>{_text(category)}</category></question>\n'.encode())
            weights = _weights(variant)
            weightings.add(tuple(map(sum, weights)))
            notes.about_kinds(variant, _DIAGRAM)
            file.write(_question(variant, weights).encode())
        _note_weights(question, weightings, notes)
    file.write(b"</quiz>\n")


def _category(title: str, variant: Variant) -> str:
    """A pool's problems share a parent, from which one random question can draw."""
    number, problem = f"Q{variant.question.number:02}", variant.instance.problem
    names = [title, number, problem] if len(variant.question.pool) > 1 else [title, f"{number} {problem}"]
    # A slash at either end of a name needs a space between it and the separator.
    names = [xml_safe(name).translate(_IN_NAME).replace("/", "//").strip() or "Untitled" for name in names]
    return "/".join(["$course$", "top", *(f" {name} " if "/" in name[0] + name[-1] else name for name in names)])


def _weights(variant: Variant) -> list[list[int]]:
    """For each part, its blanks' weights. Moodle takes only whole numbers, and their sum is the question's mark."""
    shares = [1 / len(asked.blanks) for asked in variant.asked for _ in asked.blanks]
    weights = iter(apportion(round(variant.question.points), shares))
    return [[next(weights) for _ in asked.blanks] for asked in variant.asked]


def _note_weights(question: Question, weightings: set[tuple[int, ...]], notes: Notes) -> None:
    totals = sorted({sum(weights) for weights in weightings})
    heaviest = max(weightings, key=lambda weights: (max(weights) - min(weights), weights))
    start = f"Question {question.number}: Moodle needs a whole mark of at least 1 for each blank, so"
    split = f"the parts weigh {' + '.join(map(str, heaviest))}" + " in the least even variant" * (len(weightings) > 1)
    if totals != [question.points]:
        marks = " to ".join(map(str, dict.fromkeys((totals[0], totals[-1]))))
        notes.add(f"{start} it is out of {marks} ({split}). Set its mark to {question.points:g} in the quiz.")
    elif min(heaviest) != max(heaviest):
        notes.add(f"{start} {split}.")


def _question(variant: Variant, weights: list[list[int]]) -> str:
    instance, version = variant.instance, f"v{variant.number:03}"
    shown, explained = Pictures("@@PLUGINFILE@@"), Pictures("@@PLUGINFILE@@")
    body = statement(instance, shown) + "".join(map(_part, variant.asked, weights))
    if any(asked.part.kind != "choice" for asked in variant.asked):
        body += "<p><em>Enter numbers only, without units.</em></p>"
    feedback = solution(variant, explained)
    name = f"{instance.problem} {version}: {instance.title}".translate(_IN_NAME)
    return (
        '<question type="cloze">\n'
        f"<name>{_text(name[:250])}</name>\n"
        f'<questiontext format="html">{_text(body)}{_files(shown)}</questiontext>\n'
        f'<generalfeedback format="html">{_text(feedback)}{_files(explained)}</generalfeedback>\n'
        "<penalty>0</penalty>\n"
        f"<idnumber>{_cdata(f'{instance.problem[:90]}-{version}')}</idnumber>\n"
        f"<tags><tag>{_text(instance.topic)}</tag></tags>\n"
        "</question>\n"
    )


def _part(asked: Asked, weights: list[int]) -> str:
    lines = []
    for blank, weight in zip(asked.blanks, weights, strict=True):
        detail = blank.detail and f"{prose(blank.detail)}: "
        unit = "" if isinstance(blank, ChoiceBlank) else f" {text(blank.unit.printed)}".rstrip()
        lines.append(f'<div style="margin: 0.3em 0 0.3em 1.5em;">{detail}{_cloze(blank, weight)}{unit}</div>')
    return f'<div style="margin-bottom: 1em;"><div>{prompt(asked)}</div>{"".join(lines)}</div>'


def _cloze(blank: Blank, weight: int) -> str:
    """The first answer that matches wins, so the right ones come first."""
    if isinstance(blank, ChoiceBlank):
        options = [("=" if option in blank.right else "%0%") + _inside(option) for option in blank.options]
        return f"{{{weight}:MULTICHOICE_V:{'~'.join(options)}}}"
    answers = [f"={_window(window)}" for window in blank.right]
    answers += [f"%0%{_window(window)}#{_inside(window.message)}" for window in (*blank.slips, *blank.lapses)]
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}~%0%*#{_inside(MESSAGES[Code.WRONG])}}}"


def _window(window: Window) -> str:
    return f"{window.value + 0.0:.12g}:{window.margin:.12g}"


def _inside(plain: str) -> str:
    return text(plain).translate(_INSIDE_BLANK)


def _files(pictures: Pictures) -> str:
    return "".join(
        f'<file name="{name}" path="/" encoding="base64">{b64encode(png).decode()}</file>'
        for name, png in pictures.files.items()
    )


def _text(content: str) -> str:
    return f"<text>{_cdata(content)}</text>"


def _cdata(content: str) -> str:
    return f"<![CDATA[{xml_safe(content).replace(']]>', ']]]]><![CDATA[>')}]]>"
