"""A Canvas QTI 1.2 package: one quiz, with a group for each part from which Canvas draws one variant."""

import hashlib
import shutil
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from tempfile import TemporaryFile
from typing import BinaryIO, NamedTuple
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from bank.exams.export.blanks import Blank, ChoiceBlank
from bank.exams.export.canvas_items import item, multiplier, question_text
from bank.exams.export.prose import Pictures, solution, statement, text, xml_safe
from bank.exams.export.shares import apportion
from bank.exams.export.variants import Notes, Source, Variant
from bank.exams.spec import Question, Spec
from bank.markup import paragraphs

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_DIAGRAM = "a diagram is asked as one of its ordinates, drawn at random; its shapes are not marked."
_GENERAL = (
    "Canvas takes one number a question and draws each on its own, so every part repeats the statement, and a "
    "student's parts have different numbers and, from a pool, may be of different problems.",
    "Canvas would give full marks to a mistake that it matched, so known mistakes are listed after any wrong answer.",
    "The quiz hides results, since its feedback holds the solutions. Let students see their responses once it closes.",
    "Canvas puts the figures, the solutions' too, in the course's Files. Keep students from browsing that folder.",
)


class _Entry(NamedTuple):
    title: str
    wording: str
    blank: Blank
    solution: str


def write(file: BinaryIO, source: Source, notes: Notes) -> None:
    """Each export has its own identifiers, since Canvas takes a known one for a quiz that it already has."""
    spec, quiz = source.spec, f"flexure_{hashlib.sha256(f'{source.secret}:canvas'.encode()).hexdigest()[:16]}"
    images: dict[str, None] = {}
    with ZipFile(file, "w") as package, TemporaryFile() as assessment:
        assessment.write(
            f'{_XML}<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">\n<assessment ident="{quiz}" '
            f'title={quoteattr(xml_safe(spec.title))}><section ident="root_section">\n'.encode()
        )
        for question in spec.questions:
            groups: dict[str, list[_Entry]] = defaultdict(list)
            for variant in source.variants(question):
                pictures = Pictures("%24IMS-CC-FILEBASE%24/images")
                for letter, entry in _entries(variant, pictures, notes):
                    groups[letter].append(entry)
                for name, png in pictures.files.items():
                    if name not in images:
                        images[name] = None
                        package.writestr(_member(f"images/{name}"), png)
            assessment.writelines(piece.encode() for piece in _groups(quiz, question, groups, notes))
        assessment.write(b"</section></assessment>\n</questestinterop>\n")
        member = _member(f"{quiz}/{quiz}.xml")
        member.file_size = assessment.tell()
        assessment.seek(0)
        with package.open(member, "w") as target:
            shutil.copyfileobj(assessment, target)
        package.writestr(_member(f"{quiz}/assessment_meta.xml"), _settings(quiz, spec))
        package.writestr(_member("imsmanifest.xml"), _manifest(quiz, list(images)))
    for remark in _GENERAL:
        notes.add(remark)


def _entries(variant: Variant, pictures: Pictures, notes: Notes) -> Iterator[tuple[str, _Entry]]:
    notes.about_kinds(variant, _DIAGRAM)
    stated, solved = statement(variant.instance, pictures), solution(variant, pictures)
    for index, asked in enumerate(variant.asked):
        title = f"{variant.instance.problem[:100]} v{variant.number:03} ({asked.letter})"
        for blank in asked.blanks:
            if isinstance(blank, ChoiceBlank) and len(blank.right) > 1:
                notes.about_part(variant, asked.part, "left out where more than one option is right.")
                continue
            if multiplier(blank) > 1:
                notes.about_part(variant, asked.part, "an answer under 0.1 is asked with a stated multiplier.")
            yield asked.letter, _Entry(title, question_text(stated, variant.asked[:index], asked, blank), blank, solved)


def _groups(quiz: str, question: Question, groups: dict[str, list[_Entry]], notes: Notes) -> Iterator[str]:
    if not groups:
        raise ValueError(f"{question.place}: Canvas can mark none of its parts, as each has several right options.")
    hundredths = apportion(round(100 * question.points), [1] * len(groups))
    if sum(hundredths) != round(100 * question.points, 6):
        notes.add(f"Question {question.number}: in whole hundredths it is out of {sum(hundredths) / 100:g}.")
    for letter, share in zip(sorted(groups, key=lambda letter: (len(letter), letter)), hundredths, strict=True):
        ident, points = f"{quiz}_{question.number}{letter}", Decimal(share) / 100
        yield (
            f'<section ident="{ident}" title="Question {question.number} ({letter})"><selection_ordering><selection>'
            f"<selection_number>1</selection_number><selection_extension><points_per_item>{points}</points_per_item>"
            "</selection_extension></selection></selection_ordering>\n"
        )
        for number, entry in enumerate(groups[letter], 1):
            yield item(f"{ident}_{number}", entry.title, points, entry.wording, entry.blank, entry.solution)
        yield "</section>\n"


def _settings(quiz: str, spec: Spec) -> str:
    lines = filter(None, [spec.style.subtitle, *paragraphs(spec.style.instructions)])
    description = "".join(f"<p>{text(line)}</p>" for line in lines)
    return (
        f'{_XML}<quiz identifier="{quiz}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">'
        f"<title>{escape(xml_safe(spec.title))}</title><description>{escape(description)}</description>"
        "<shuffle_answers>false</shuffle_answers><scoring_policy>keep_highest</scoring_policy>"
        f"<quiz_type>assignment</quiz_type><points_possible>{sum(q.points for q in spec.questions):g}</points_possible>"
        "<hide_results>always</hide_results><show_correct_answers>true</show_correct_answers>"
        "<allowed_attempts>1</allowed_attempts><available>false</available></quiz>\n"
    )


def _manifest(quiz: str, images: list[str]) -> str:
    settings = f"{quiz}/assessment_meta.xml"
    pictures = "".join(
        f'<resource identifier="{quiz}_image_{number}" type="webcontent" href="images/{name}">'
        f'<file href="images/{name}"/></resource>\n'
        for number, name in enumerate(images, 1)
    )
    return (
        f'{_XML}<manifest identifier="{quiz}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">\n'
        "<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n"
        f'<organizations/>\n<resources>\n<resource identifier="{quiz}" type="imsqti_xmlv1p2">'
        f'<file href="{quiz}/{quiz}.xml"/><dependency identifierref="{quiz}_settings"/></resource>\n'
        f'<resource identifier="{quiz}_settings" type="associatedcontent/imscc_xmlv1p1/learning-application-resource" '
        f'href="{settings}"><file href="{settings}"/></resource>\n{pictures}</resources>\n</manifest>\n'
    )


def _member(name: str) -> ZipInfo:
    """With no date, so that equal exports are equal files."""
    member = ZipInfo(name)
    member.compress_type, member.external_attr = ZIP_DEFLATED, 0o644 << 16
    return member
