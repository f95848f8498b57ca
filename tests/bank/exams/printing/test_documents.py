from dataclasses import replace

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pypdf import PdfReader

import bank
from bank import Rules
from bank.exams.exam_set import ExamSet, Item, Style, Version
from bank.exams.folder import Output, make_set
from bank.exams.printing.documents import DOCUMENTS, Printer
from bank.exams.printing.keys import accepted_range
from bank.exams.printing.runner import Press
from bank.tables.people import Student
from bank.topics import TOPICS, formula_sheet
from grader import check
from tests.bank.exams.own_problems import pages, spec_of
from tests.bank.samples import drawn, tie

BEAM, TEE = "shear-moment-overhang-udl", "sections-tee-properties"


@pytest.mark.parametrize("topic", [topic for topic in TOPICS if topic != "other"])
def test_every_template_and_formula_sheet_typesets(topic, tmp_path):
    problems = [problem for problem in bank.catalogue() if problem.topic == topic]
    instances = [problem.generate(1, ("si", "us")[n % 2]) for n, problem in enumerate(problems)]
    items = tuple(Item(n, n, 5, instance, Rules(), 0) for n, instance in enumerate(instances, 1))
    with Press() as press:
        printer = Printer(press, Style("All"), {topic: formula_sheet(topic)}, DOCUMENTS)
        printer.add(Version("C3CJ", items))
        printer.save(tmp_path)
        assert printer.notes() == []
    for name in ("papers.pdf", "solutions.pdf"):
        assert f"Question {len(items)}" in " ".join(pages(tmp_path / name))


@pytest.mark.parametrize(
    ("top", "size", "length"),
    [("", (595, 842), 4), ('formula_sheet = ["torsion"]', (595, 842), 4), ('paper = "Letter"', (612, 792), 4)],
)
def test_each_paper_has_its_own_sheets_and_every_page_its_code_and_number(own_problems, tmp_path, top, size, length):
    make_set(spec_of("wide", "short", top=top), [None] * 20, Output(tmp_path, solutions=False))
    with ExamSet(tmp_path) as exam:
        expected = [(code, f"Page {n} of {length}") for code in exam.codes for n in range(1, length + 1)]
    printed = pages(tmp_path / "papers.pdf")
    for page, (code, number) in zip(printed, expected, strict=True):
        assert code in page and number in page
    assert ("Formulae" if "formula" in top else "may be used for working") in printed[-1]
    box = PdfReader(tmp_path / "papers.pdf").pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_a_set_of_several_batches_keeps_its_order_and_leaves_no_scratch(own_problems, tmp_path):
    folder = tmp_path / "set"
    make_set(spec_of("wide", "short"), [None] * 25, Output(folder))
    printed = " ".join(pages(folder / "solutions.pdf"))
    with ExamSet(folder) as exam:
        assert sorted(exam.codes, key=printed.index) == list(exam.codes)
    assert all(path.is_file() for path in folder.iterdir())


def test_a_paper_has_a_strip_in_order_vector_figures_beside_their_questions_and_no_keys(tmp_path):
    make_set(spec_of(TEE, BEAM, TEE, TEE, top='space = "none"'), [None], Output(tmp_path), "s")
    printed = pages(tmp_path / "papers.pdf")
    with ExamSet(tmp_path) as exam:
        (version,) = exam
        assert [word for word in printed[0].split() if word in exam.labels] == list(exam.labels)
    for item in version.items:
        (page,) = [page for page in printed if f"Question {item.number}" in page]
        assert item.instance.parts[-1].prompt in page
        if item.instance.problem == TEE:
            assert page.count(item.instance.givens["d"]) >= 2
    assert "Bending moment (kN·m)" in " ".join(printed)
    assert not any(page.images for page in PdfReader(tmp_path / "papers.pdf").pages)
    key = f"{float(version.parts[0].part.key.split()[0]):.5g} mm"
    showing = {name for name in ("papers", "keys", "solutions") if key in " ".join(pages(tmp_path / f"{name}.pdf"))}
    assert showing == {"keys", "solutions"}


def test_users_text_stays_text(own_problems, tmp_path):
    text = '#panic("x") $a$ *b* <c> @d \\ ] // e'
    spec = spec_of("wide", top=f"title = '{text}'\ninstructions = 'I {text}'")
    make_set(spec, [Student("007", f"N {text}")], Output(tmp_path))
    front = pages(tmp_path / "papers.pdf")[0]
    assert f"I {text}" in front and f"N {text}" in front and "007" in front
    assert all(f"N {text}" in pages(tmp_path / name)[0] for name in ("keys.pdf", "solutions.pdf"))


def font_with(character, path):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((250, 700))
    pen.lineTo((500, 0))
    pen.closePath()
    glyph, font = pen.glyph(), FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "one"])
    font.setupCharacterMap({ord(character): "one"})
    font.setupGlyf({".notdef": glyph, "one": glyph})
    font.setupHorizontalMetrics({".notdef": (500, 0), "one": (500, 0)})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Triangle", "styleName": "Regular", "psName": "Triangle"})
    font.setupOS2(fsType=0)
    font.setupPost()
    font.save(path)
    return path


def test_a_name_that_cannot_be_printed_is_warned_of_until_a_font_is_added(own_problems, tmp_path):
    students = [Student("1", "李", "Wei"), Student("2", "Nguyễn", "Đức"), Student("3", "Иванова", "Zoë")]
    (note,) = make_set(spec_of("wide"), students, Output(tmp_path / "a"))
    assert note.startswith("No font has 李, in the name of Wei 李. ")
    assert make_set(spec_of("wide"), students, Output(tmp_path / "b", [font_with("李", tmp_path / "F.TTF")])) == []
    assert "李" in pages(tmp_path / "b" / "papers.pdf")[0]


def test_a_file_that_is_no_font_is_refused(tmp_path):
    (tmp_path / "a.ttf").write_text("no")
    with pytest.raises(ValueError, match=r"a\.ttf is not a font"):
        Press([tmp_path / "a.ttf"])


@pytest.mark.parametrize(
    ("key", "tolerance", "printed"),
    [
        ("100.0000 MPa", "1%", "99 to 101"),
        ("-12.34567 MPa", "1%", "−12.46 to −12.23"),
        ("1234.567 MPa", "0.01%", "1234.45 to 1234.69"),
        ("0 MPa", "0.5 MPa", "−0.5 to 0.5"),
        ("2.733456e6 MPa", "2%", "2.679 × 10⁶ to 2.788 × 10⁶"),
    ],
)
def test_both_ends_of_a_printed_range_are_marked_right(key, tolerance, printed):
    part = replace(drawn(tie).part("stress"), key=key)
    assert accepted_range(part, Rules(tolerances={"stress": tolerance})) == printed
    assert {check(end, key, tolerance=tolerance).code for end in printed.split(" to ")} == {"right"}
