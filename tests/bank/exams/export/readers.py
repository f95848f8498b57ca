"""Reads and marks exports as Moodle and Canvas do, traps and all. It shares no code with the writers."""

import base64
import html
import re
from dataclasses import dataclass, field
from decimal import Decimal
from html.parser import HTMLParser
from urllib.parse import unquote
from xml.etree import ElementTree
from zipfile import ZipFile

PNG = b"\x89PNG\r\n\x1a\n"
NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
BLANK = re.compile(r"\{(\d*):(NUMERICAL|NM|MULTICHOICE\w*|MC\w*|SHORTANSWER|SA):(.*?)(?<!\\)\}", re.DOTALL)
ALTERNATIVE = re.compile(r"(=|%-?\d+%)?(.+?)(?:(?<!&)(?<!&amp;)(?<!\\)#(.*))?", re.DOTALL)


class Page(HTMLParser):
    """What a browser makes of some HTML: its elements, and its runs of text."""

    def __init__(self, source):
        super().__init__()
        self.tags, self.images, self.runs, self.open = set(), [], [], []
        self.feed(source)
        self.close()
        assert not self.open, f"{self.open} never closed"
        self.text = "".join(self.runs)
        self.maths = [tex for run in self.runs for tex in re.findall(r"\\\((.*?)\\\)", run)]

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        if tag == "img":
            self.images.append(dict(attributes))
        elif tag not in ("br", "wbr"):
            self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, data):
        self.runs.append(data)


@dataclass
class Cloze:
    weight: int
    numerical: bool
    answers: list

    def mark(self, typed):
        """The percentage and the feedback of the first answer that matches."""
        for percent, answer, feedback in self.answers:
            if self.numerical and answer != "*":
                value, tolerance = map(float, answer.split(":"))
                matches = abs(float(typed) - value) <= tolerance + 1e-14 * max(abs(value), tolerance)
            else:
                matches = self.numerical or Page(answer).text == typed
            if matches:
                return percent, Page(feedback).text
        raise AssertionError(f"{typed!r} matches nothing")


@dataclass
class MoodleQuestion:
    category: tuple
    name: str
    idnumber: str
    page: Page
    blanks: list
    feedback: Page


def read_moodle(path):
    category, questions = None, []
    for element in ElementTree.parse(path).getroot().findall("question"):
        if element.get("type") == "category":
            names = re.split(r"(?<!/)/(?!/)", element.findtext("category/text").strip())
            category = tuple(re.sub(r"<\S[^>]*>?", "", name.replace("//", "/").strip()) for name in names)
            assert category[:2] == ("$course$", "top") and all(category)
            continue
        assert element.get("type") == "cloze"
        source = element.findtext("questiontext/text")
        blanks = [_cloze(*found) for found in BLANK.findall(source)]
        rest = BLANK.sub("[blank]", source)
        assert blanks, "a cloze question with no blank stops the import"
        assert not re.search(r"\{#\d+\}|\{[\d.]*:[A-Z_]+:", rest)
        page, feedback = Page(rest), Page(element.findtext("generalfeedback/text"))
        for shown, holder in ((page, element.find("questiontext")), (feedback, element.find("generalfeedback"))):
            files = {f"@@PLUGINFILE@@/{f.get('name')}": base64.b64decode(f.text) for f in holder.findall("file")}
            assert len(files) == len(holder.findall("file"))
            assert all(files[image["src"]].startswith(PNG) and image["alt"] for image in shown.images)
        name, idnumber = element.findtext("name/text"), element.findtext("idnumber")
        assert len(idnumber) <= 100 and len(name) <= 255
        assert (category, idnumber) not in [(question.category, question.idnumber) for question in questions]
        questions.append(MoodleQuestion(category[2:], name, idnumber, page, blanks, feedback))
    return questions


def _cloze(weight, kind, alternatives):
    numerical, answers = kind in ("NUMERICAL", "NM"), []
    for alternative in alternatives.split("~"):
        fraction, answer, feedback = ALTERNATIVE.fullmatch(alternative).groups("")
        assert not numerical or re.fullmatch(rf"\*|{NUMBER}:{NUMBER}", answer), answer
        percent = 100 if fraction == "=" else int(fraction.strip("%") or 0)
        answers.append((percent, _decoded(answer), _decoded(feedback)))
    assert int(weight) > 0 and any(percent == 100 for percent, *_ in answers) and len(answers) > 1
    assert not numerical or answers[-1][1] == "*", "a bare } has cut the blank short"
    return Cloze(int(weight), numerical, answers)


def _decoded(text):
    return html.unescape(text).replace("\\}", "}").replace("\\#", "#")


@dataclass
class CanvasItem:
    title: str
    page: Page
    feedback: dict
    answers: list = field(default_factory=list)
    options: dict = field(default_factory=dict)

    @property
    def multiplier(self):
        stated = re.search(r"multiplied by ([\d\s]+),", self.page.text)
        return int("".join(stated[1].split())) if stated else 1

    def accepts(self, typed):
        """Every numeric condition earns full marks. A typed number may or may not be rounded to four decimals."""
        if self.options:
            return self.options[typed]
        values = Decimal(typed), Decimal(typed).quantize(Decimal("0.0001"))
        return all(any(abs(value - exact) <= margin for exact, margin in self.answers) for value in values)


@dataclass
class CanvasQuiz:
    title: str
    description: Page
    points: Decimal
    groups: list


def read_canvas(path):
    """Each group is its title, its points and its items."""
    with ZipFile(path) as package:
        files = {name: package.read(name) for name in package.namelist()}
        assert len(files) == len(package.namelist())
    manifest = ElementTree.fromstring(files["imsmanifest.xml"])
    assert manifest.tag == "{http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1}manifest"
    resources = {resource.get("identifier"): resource for resource in manifest.findall("{*}resources/{*}resource")}
    assert {file.get("href") for file in manifest.findall(".//{*}file")} == files.keys() - {"imsmanifest.xml"}
    assert all(re.fullmatch(r"\w+(/\w+)?\.(xml|png)", name, re.ASCII) for name in files)
    (quiz,) = (resource for resource in resources.values() if resource.get("type") == "imsqti_xmlv1p2")
    meta = resources[quiz.find("{*}dependency").get("identifierref")]
    assert meta.get("type") == "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    root, settings = (ElementTree.fromstring(files[r.find("{*}file").get("href")]) for r in (quiz, meta))
    assert root.tag == "{http://www.imsglobal.org/xsd/ims_qtiasiv1p2}questestinterop"
    idents = [element.get("ident") for tag in ("item", "section") for element in root.findall(f".//{{*}}{tag}")]
    assert len(set(idents)) == len(idents)
    groups = []
    for group in root.findall("{*}assessment/{*}section/{*}section"):
        assert group.findtext(".//{*}selection_number") == "1" and group.findall("{*}item")
        items = [_item(element, files) for element in group.findall("{*}item")]
        groups.append((group.get("title"), Decimal(group.findtext(".//{*}points_per_item")), items))
    assert root.find("{*}assessment").get("title") == settings.findtext("{*}title")
    title, description, points = (
        settings.findtext(f"{{*}}{tag}") for tag in ("title", "description", "points_possible")
    )
    return CanvasQuiz(title, Page(description), Decimal(points), groups)


def _item(element, files):
    feedback = {f.get("ident"): Page(f.findtext(".//{*}mattext")) for f in element.findall("{*}itemfeedback")}
    assert {link.get("linkrefid") for link in element.findall(".//{*}displayfeedback")} == feedback.keys()
    item = CanvasItem(element.get("title"), Page(element.findtext("{*}presentation/{*}material/{*}mattext")), feedback)
    for image in (image for page in (item.page, *feedback.values()) for image in page.images):
        assert files[unquote(image["src"]).removeprefix("$IMS-CC-FILEBASE$/")].startswith(PNG) and image["alt"]
    fields = {field[0].text: field[1].text for field in element.findall(".//{*}qtimetadatafield")}
    assert len(element.findall(".//{*}response_str") + element.findall(".//{*}response_lid")) == 1
    conditions = [c for c in element.findall(".//{*}conditionvar") if c.find("{*}other") is None]
    if fields["question_type"] == "multiple_choice_question":
        (right,) = (condition.findtext("{*}varequal") for condition in conditions)
        labels = element.findall(".//{*}response_label")
        item.options = {Page(label.findtext(".//{*}mattext")).text: label.get("ident") == right for label in labels}
        assert sum(item.options.values()) == 1 < len(item.options)
        return item
    assert fields["question_type"] == "numerical_question" and conditions
    for condition in conditions:
        exact, low, high = (Decimal(condition.findtext(f".//{{*}}{tag}")) for tag in ("varequal", "vargte", "varlte"))
        assert exact - low == high - exact >= 0
        item.answers.append((exact, high - exact))
    return item
