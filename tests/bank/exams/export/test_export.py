from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace

import pytest

import bank
from bank.exams.exam_set import Style
from bank.exams.export import export
from bank.exams.export.shares import apportion
from bank.exams.spec import Question, Spec, parse_spec
from bank.records import Figure, Part, Slip
from tests.bank.exams.export.readers import read_canvas, read_moodle

BEAM, TUBE = "shear-moment-partial-udl", "columns-rankine-tube"
AWKWARD = [
    "<script>alert(1)</script> &lt; R&D &amp;",
    r"{1:NUMERICAL:=5} {#1} } ~ # \} \# \(x\) 100% ]]> @@PLUGINFILE@@ &#125;",
    '="Müller\'s" 梁 \\',
    "%100%/a//b/",
]
OURS = {"p", "div", "span", "em", "strong", "img", "br", "wbr", "ul", "li"}


def spec_of(*parts, title="Test", points=6, **changes):
    """A spec whose one problem has just these parts."""
    instance = replace(bank.generate(TUBE, 1), **{"parts": parts, "figure": None} | changes)
    problem = SimpleNamespace(id=TUBE, generate=lambda seed, units: instance)
    return Spec(Style(title, instructions=title), (Question(1, (problem,), points, place="Question 1"),))


def number(key, tolerance="1%", **fields):
    return Part(**{"name": "x", "kind": "number", "wording": "It", "unit": "mm", "step": ""} | fields,
                key=f"{key} mm", tolerance=tolerance)  # fmt: skip


def choice(*options, also=()):
    return Part("c", "choice", "Which?", "", options[0], "1%", "", options=options, also=also)


def both(spec, tmp_path, versions=1):
    notes = {lms: " ".join(export(spec, lms, versions, tmp_path / lms, "secret")) for lms in ("moodle", "canvas")}
    return read_moodle(tmp_path / "moodle"), read_canvas(tmp_path / "canvas"), notes


def test_a_real_spec_with_its_figures(tmp_path):
    toml = f'title = "Mid-term"\n[[question]]\nproblem = "{BEAM}"\npoints = 2\n'
    toml += f'[[question]]\nany_of = ["{TUBE}", "torsion-hollow-capacity"]\npoints = 5\n'
    questions, quiz, notes = both(parse_spec(toml.encode(), "spec"), tmp_path, 3)
    assert [question.category for question in questions[:3]] == [("Mid-term", f"Q01 {BEAM}")] * 3
    assert {question.category for question in questions[3:]} == {
        ("Mid-term", "Q02", TUBE),
        ("Mid-term", "Q02", "torsion-hollow-capacity"),
    }
    assert len({question.page.text for question in questions}) == 6
    assert all(int(question.page.images[0]["width"]) > 100 for question in questions)
    assert questions[0].feedback.images
    assert sum(points for _, points, _ in quiz.groups) == 7
    assert "Set its mark to 2 in the quiz" in notes["moodle"]
    for told in notes.values():
        assert f"{BEAM} (shear_diagram, moment_diagram): a diagram is asked as" in told
        assert "a formula is asked as its value" in told and "no follow-through" in told


@pytest.mark.usefixtures("quick_figures")
@pytest.mark.parametrize("words", AWKWARD)
def test_text_stays_text(words, tmp_path):
    parts = number(5, wording=words, slips=(Slip("7 mm", f"{words} $$"),)), choice(words, f"not {words}")
    spec = spec_of(*parts, title=words, wording=words, figure=Figure("<svg/>", words), problem=words, topic=words)
    (question,), quiz, _ = both(spec, tmp_path)
    typed, chosen = question.blanks
    assert [typed.mark(5), typed.mark(7)] == [(100, ""), (0, f"{words} $$")]
    assert [chosen.mark(words)[0], chosen.mark(f"not {words}")[0]] == [100, 0]
    name = words.replace("<", "＜").replace(">", "＞")
    assert question.category == (name, f"Q01 {name}")
    (item,), (options,) = (items for *_, items in quiz.groups)
    assert options.options == {words: True, f"not {words}": False}
    assert quiz.title == quiz.description.text == words
    for page in (question.page, item.page):
        assert page.text.count(words) == 2 and page.images[0]["alt"] == words
        assert page.tags <= OURS and not page.maths


def test_characters_that_xml_forbids_are_dropped(tmp_path):
    (question,), quiz, _ = both(spec_of(number(5, wording="A\x0bB\x00"), title="T\x01\ufffe"), tmp_path)
    assert question.category[0] == quiz.title == "T" and "(a) AB" in question.page.text


def test_every_right_answer_comes_before_a_mistake_that_overlaps_it(tmp_path):
    part = number(100, also=("102.5 mm",), slips=(Slip("104 mm", "Near."), Slip("100.5 mm", "Nearer.")))
    (question,), quiz, _ = both(spec_of(part), tmp_path)
    marks = [question.blanks[0].mark(typed) for typed in (99, 100.5, 103.5, 104, -100, 100_000)]
    assert [percent for percent, _ in marks] == [100, 100, 100, 0, 0, 0]
    assert marks[3][1] == "Near." and "sign" in marks[4][1] and "power of ten" in marks[5][1]
    (item,) = quiz.groups[0][2]
    assert item.answers == [(100, 1), (Decimal("102.5"), Decimal("1.025"))]
    assert item.feedback["general_incorrect_fb"].text.endswith("104: Near.")


@pytest.mark.parametrize(
    ("key", "tolerance", "multiplier", "right", "wrong"),
    [
        ("0.1", "1%", 1, "0.099", "0.0989"),
        ("0.1006", "1%", 1, "0.099594", "0.0995"),
        ("0.10055", "1%", 1, "0.1015555", "0.1017"),
        ("0.0999", "1%", 1000, "99", "0.0999"),
        ("-2.5e-8", "1%", 10**9, "-25.25", "25"),
        ("0", "2e-5 mm", 1000, "-0.02", "0.021"),
        ("0", "0", 1, "0", "0.0001"),
        ("9", "0", 1, "9", "9.0001"),
        ("0.05", "0.2 mm", 1, "0.25", "0.26"),
        ("4.2e15", "1%", 1, "4.242e15", "4.243e15"),
    ],
)
def test_sizes_that_canvas_would_round(key, tolerance, multiplier, right, wrong, tmp_path):
    (question,), quiz, notes = both(spec_of(number(key, tolerance)), tmp_path)
    (item,) = quiz.groups[0][2]
    assert item.multiplier == multiplier and ("multiplier" in notes["canvas"]) == (multiplier > 1)
    assert item.accepts(right) and not item.accepts(wrong)
    assert [question.blanks[0].mark(float(typed) / multiplier)[0] for typed in (right, wrong)] == [100, 0]


def test_a_choice_with_two_right_options_is_left_out_of_canvas_alone(tmp_path):
    (question,), quiz, notes = both(spec_of(choice("x", "y", "z", also=("y",)), number(5)), tmp_path)
    assert [question.blanks[0].mark(option)[0] for option in "xyz"] == [100, 100, 0]
    assert [group[:2] for group in quiz.groups] == [("Question 1 (b)", 6)]
    assert "(c): left out" in notes["canvas"]


def test_a_question_with_nothing_to_ask_is_refused_and_the_old_file_kept(tmp_path):
    (path := tmp_path / "bank.zip").write_text("old")
    with pytest.raises(ValueError, match="Question 1: Canvas can mark none"):
        export(spec_of(choice("x", "y", also=("y",))), "canvas", 1, path, "secret", overwrite=True)
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "old"


def test_a_file_that_appears_meanwhile_is_kept(tmp_path):
    path = tmp_path / "bank.xml"
    with pytest.raises(ValueError, match="exists already"):
        export(spec_of(number(5)), "moodle", 1, path, "secret", lambda *_: path.write_text("theirs"))
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "theirs"


@pytest.mark.usefixtures("quick_figures")
@pytest.mark.parametrize("lms", ["moodle", "canvas"])
def test_the_secret_settles_the_file_and_progress_is_told(lms, tmp_path):
    spec, told = Spec(Style("Test"), (Question(1, (bank.find(TUBE),), 4),)), []
    for name, secret in (("a", "one"), ("b", "one"), ("c", "two")):
        export(spec, lms, 2, tmp_path / name, secret, lambda *report: told.append(report[1:]))
    a, b, c = ((tmp_path / name).read_bytes() for name in "abc")
    assert a == b != c and told == [(1, 2), (2, 2)] * 3


@pytest.mark.parametrize(("lms", "versions", "cause"), [("word", 1, "no format 'word'"), ("moodle", 0, "from 1 to")])
def test_bad_arguments(lms, versions, cause, tmp_path):
    with pytest.raises(ValueError, match=cause):
        export(spec_of(number(5)), lms, versions, tmp_path / "bank", "secret")


@pytest.mark.parametrize(
    ("points", "weights", "told"),
    [(6, [2, 2, 2], ""), (10, [4, 3, 3], "weigh 4 + 3 + 3."), (2, [1, 1, 1], "out of 3"), (5.8, [2, 2, 2], "to 5.8")],
)
def test_moodle_weights(points, weights, told, tmp_path):
    (question,), quiz, notes = both(spec_of(*(number(5, name=name) for name in "xyz"), points=points), tmp_path)
    assert [blank.weight for blank in question.blanks] == weights
    assert told in notes["moodle"] and ("whole mark" in notes["moodle"]) == bool(told)
    assert sum(group[1] for group in quiz.groups) == Decimal(str(points))


def test_a_diagram_keeps_to_one_share_where_the_points_allow():
    assert apportion(12, [1, 1, 0.25, 0.25, 0.25, 0.25]) == [4, 4, 1, 1, 1, 1]
