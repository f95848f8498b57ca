import csv
import datetime

import pytest

from bank import Rules
from bank.exams.exam_set import FILE_NAME, ExamSet, Item, Style, Version, save_set
from bank.exams.grading.marking import mark_sheet
from bank.exams.grading.sheet import read_sheet
from bank.exams.grading.summary import commonest_mistakes, part_summaries
from bank.tables.cells import TableError
from bank.tables.class_list import ClassList
from bank.tables.rosters import read_roster
from tests.bank.exams.grading.samples import ANA, BO, CY, FORMULAS, HEADER, make_set
from tests.bank.samples import drawn
from tests.bank.tables.samples import ROSTERS, workbook

NAMED = (ANA, BO, CY)


@pytest.fixture
def mark(tmp_path_factory):
    def marked(*lines, students=(None,) * 3, columns=None, roster=(), **rules):
        data = lines[0] if isinstance(lines[0], bytes) else "\n".join(lines).encode()
        with ExamSet(make_set(tmp_path_factory.mktemp("set"), students, **rules)) as exam:
            return mark_sheet(exam, read_sheet(data, "sheet", exam.labels, columns), roster=roster)

    return marked


def scores(results):
    return [(script.label, script.score, script.pending) for script in results.scripts]


def codes(script):
    return [part.verdict.code for part in script.parts]


def test_a_power_of_ten_that_lost_its_superscript_is_pending_and_a_dash_is_blank(mark):
    results = mark(HEADER, "a,F7K9,2 x 102,-,,", "b,RWM9,7 x 102,—,,")
    assert [codes(script)[:2] for script in results.scripts] == [["ambiguous", "blank"], ["wrong", "blank"]]
    assert ["power of ten is in doubt" in query.message for query in results.queries] == [True]


def test_tolerance_units_follow_through_and_slips(mark):
    results = mark(HEADER, f"a,F7K9,2 cm^2,100.9,{FORMULAS}", "b,f7 k9,100,200,,", "c,RWM9,100,-100,,")
    assert scores(results) == [("a", 10, 0), ("b", 2, 0), ("c", 0, 0)]
    assert codes(results.scripts[1]) == ["slip", "follows", "blank", "blank"]
    assert not results.queries
    first, second = commonest_mistakes(results)
    assert (first.students, first.of, first.message, second.students) == (2, 3, "Not a triangle.", 1)
    stress = part_summaries(results)[1]
    assert (stress.right, stress.follows, stress.wrong, stress.share) == (1, 1, 1, pytest.approx(2 / 3))


def test_an_unreadable_cell_is_pending_and_placed(mark):
    results = mark("Mid-term", "", HEADER, "a,F7K9,200,smudge,,", "", "b,F7K9,200 kN,100,,", "c,F7K9,200,100,,")
    assert scores(results) == [("a", 2, 2), ("b", 2, 2), ("c", 4, 0)]
    assert [(q.row, q.letter, q.heading) for q in results.queries] == [(4, "D", "1b"), (6, "C", "1a")]


@pytest.mark.parametrize("typed", ["F7K4", "7FK9", "F7K", "FF7K9"])
def test_a_mistyped_code_is_held_and_the_near_one_suggested(mark, typed):
    results = mark(HEADER, f"a,{typed},200,100,,", "b,F7K9,200,100,,")
    assert scores(results) == [("a", None, 10), ("b", 4, 0)]
    assert str(results.queries[0]).startswith("row 2, column B (version)")
    assert "Did you mean F7K9?" in results.queries[0].message


@pytest.mark.parametrize("who", ["0004071", "4071", "BO@example.edu", "bob", '"Berg, Bo"', "berg bo"])
def test_the_version_is_inferred_from_the_student(mark, who):
    results = mark("student,1a,1b,2a", f"{who},1250,16,", students=NAMED)
    (script,) = results.scripts
    assert (script.student, script.version, script.score) == (BO, "K4PW", 4)
    assert (results.absentees, results.queries) == ([ANA, CY], ())


@pytest.mark.parametrize(
    ("row", "label", "score", "said"),
    [
        ("4071,F7K9,200,100,,", "0004071", 4, "was printed for Ana Álvarez"),
        ("4071,F7K9,1250,16,,", "0004071", None, "but 4 on K4PW"),
        ("4071,K4PN,1250,16,,", "0004071", 4, "one slip from K4PW"),
        ("4071,XXXX,1250,16,,", "0004071", None, "Did you mean K4PW?"),
        ("999,,1250,16,,", "999", None, "no version code"),
        ("999,K4PW,1250,16,,", "999", 4, "not on the roster"),
        ("4071,K4PW,1250,16,,7", "0004071", 4, "has no part 2b"),
    ],
)
def test_a_row_at_odds_with_the_roster_is_listed(mark, row, label, score, said):
    results = mark(HEADER, row, students=NAMED)
    assert scores(results)[0][:2] == (label, score)
    assert said in results.queries[0].message


def test_one_students_id_under_anothers_email_takes_nobodys_marks(mark):
    header = "Email,Student ID,1a,1b,2a,2b"
    results = mark(header, "ana@example.edu,12345,200,100,,", "cy@example.edu,12345,1,1,,", students=NAMED)
    assert [script.score for script in results.scripts] == [4, None]


def test_a_namesake_with_another_id_is_not_taken_for_a_listed_student(mark):
    results = mark("id,name,1a,1b,2a", "4071,Bo Berg,1250,16,", "555,Bo Berg,1,1,", students=NAMED)
    assert scores(results) == [("0004071", 4, 0), ("555", None, 10)]


def test_a_roster_gives_names_and_absentees_to_unnamed_papers(mark):
    results = mark(HEADER, "12345,F7K9,200,100,,", "4071,F7K9,,,,", ",RWM9,,,,", roster=NAMED)
    assert [(script.student, script.status) for script in results.scripts] == [(ANA, "marked"), (BO, "absent")]
    assert results.absentees == [BO, CY]


def test_the_last_row_with_answers_counts(mark):
    results = mark(HEADER, "007,F7K9,200,100,,", "7,F7K9,200,,,", "7,F7K9,,,,")
    assert [(script.row, script.score) for script in results.scripts] == [(3, 2)]
    assert "Row 3 counts" in results.queries[0].message
    assert "would earn 4" in results.queries[0].message


@pytest.mark.parametrize(
    ("first", "second", "row"),
    [
        ("2025/09/15 1:01:07 PM GMT-4", "2025/09/15 11:04:07 AM GMT-4", 2),
        ("15/09/2025 14:00", "15/09/2025 09:00", 2),
        ("1/2/2025 9:00:00", "2/1/2025 9:00:00", 3),
    ],
)
def test_times_decide_between_duplicates_where_they_are_plain(mark, first, second, row):
    results = mark(f"Timestamp,{HEADER}", f"{first},a,F7K9,200,,,", f"{second},a,F7K9,1,,,")
    assert [script.row for script in results.scripts] == [row]


def test_namesakes_with_different_papers_both_keep_their_marks(mark):
    results = mark(HEADER, "Li Wei,F7K9,200,100,,", "Li Wei,K4PW,1250,,,")
    assert scores(results) == [("Li Wei", 4, 0), ("Li Wei", 2, 0)]
    assert "Both are kept" in results.queries[0].message


@pytest.mark.parametrize(
    ("given", "score"), [("1.5", 1.5), ('"0,5"', 0.5), ("0", 0), ("75%", 1.5), ("3", None), ("-1", None), ("ok", None)]
)
def test_marks_for_method_override_a_part(mark, given, score):
    results = mark(f"{HEADER},1a_marks", f"a,F7K9,smudge,100,,,{given}", "b,F7K9,200,,,,")
    assert [script.parts[0].score for script in results.scripts] == [score, 2]
    assert [query.letter for query in results.queries] == (["G"] if score is None else [])


@pytest.mark.parametrize(
    ("cells", "code"),
    [
        ("1,250 mm^2;16", "ambiguous"),
        ("1,250 mm^2;16,0", "ambiguous"),
        ("12,500 cm^2;16,0", "right"),
        ("1.250;16,0", "ambiguous"),
        ("1.250;16.0", "wrong-scale"),
        ("1/2/2026;16", "unreadable"),
    ],
)
def test_a_number_with_two_meanings_is_not_marked_wrong(mark, cells, code):
    assert codes(mark("student;version;1a;1b", f"a;K4PW;{cells}").scripts[0])[0] == code


def test_a_workbooks_numbers_have_no_locale(mark):
    data = workbook([["student", "version", "1a", "1b"], ["a", "F7K9", 199.999, "100,000"]])
    assert codes(mark(data, decimal="comma").scripts[0])[:2] == ["right", "right"]


def test_cells_that_a_workbook_has_changed(mark):
    rows = [
        HEADER.split(","),
        ["a", "F7K9", "=20*10", datetime.date(2026, 1, 2), None, "=P*L/A/E"],
        ["b", "F7K9", "=1/0", "=50*2"],
        ["c", "F7K9", 199.6, 1],
    ]
    cached = {"20*10": ("n", 200), "P*L/A/E": ("e", "#NAME?"), "1/0": ("e", "#DIV/0!")}
    results = mark(workbook(rows, {"C4": "0", "D4": "0%"}, cached))
    assert codes(results.scripts[0]) == ["right", "unreadable", "blank", "right"]
    assert [(query.row, query.letter) for query in results.queries] == [(2, "D"), (3, "C"), (3, "D"), (4, "D")]
    assert [part.typed for part in results.scripts[2].parts[:2]] == ["199.6", "100%"]


def test_a_number_in_brackets_may_be_a_spreadsheets_negative(tmp_path):
    def build(p):
        p.given("P", "20 kN")
        p.say("A strut carries {P}.")
        p.step("N", "-P", "Compression is negative")
        p.ask("force", "Force", "kN", key=-20e3)

    save_set(tmp_path / FILE_NAME, Style("Quiz"), {}, [Version("F7K9", (Item(1, 1, 4, drawn(build), Rules()),))])
    with ExamSet(tmp_path) as exam:
        rows = b"student,version,1a\na,F7K9,(20)\nb,F7K9,(-20)\nc,F7K9,(31)\n"
        results = mark_sheet(exam, read_sheet(rows, "sheet.csv", exam.labels))
    assert [codes(script) for script in results.scripts] == [["ambiguous"], ["right"], ["wrong"]]


def test_a_heading_gives_the_unit_of_bare_numbers(mark):
    header = "student,version,Q1a Area (cm^2),Q1(b) Stress [MPa]"
    results = mark(header, "a,F7K9,2,100", "b,F7K9,200 mm^2,100", "c,F7K9,200,100")
    assert [codes(script)[0] for script in results.scripts] == ["right", "right", "ambiguous"]
    assert codes(mark(header, "a,F7K9,2,100", require_unit=True).scripts[0])[:2] == ["right", "right"]


def test_a_number_among_words_that_is_right_in_the_headings_unit_goes_to_review(mark):
    header = "student,version,Q1a Area (cm^2),Q1(b) Stress [GPa]"
    rows = "a,F7K9,A = 2,σ = 0.1", "b,F7K9,4/2,about 0.1", "c,F7K9,A = 200,σ = 100", "d,F7K9,A = 7,σ = 3"
    assert [codes(script)[:2] for script in mark(header, *rows).scripts] == [
        ["ambiguous", "ambiguous"],
        ["ambiguous", "ambiguous"],
        ["right", "right"],
        ["wrong", "wrong"],
    ]


def test_a_row_of_units_belongs_to_the_headings(mark):
    assert scores(mark(HEADER, ",,cm^2,[GPa],,", "a,F7K9,2,0.1,,")) == [("a", 4, 0)]


def test_a_student_column_of_usernames_beside_names(mark):
    results = mark("student,name,version,1a,1b,2a,2b", "liw,Li Wei,F7K9,200,,,", "wli,Li Wei,F7K9,200,100,,")
    assert scores(results) == [("liw", 2, 0), ("wli", 4, 0)]


def test_an_unquoted_decimal_comma_holds_the_row(mark):
    results = mark(HEADER, "a,F7K9,200,4,100,,", "b,F7K9,200,100,,", "c,F7K9,200,100,,")
    assert scores(results) == [("a", None, 10), ("b", 4, 0), ("c", 4, 0)]


def test_a_missing_column_is_pending_until_it_is_mapped(mark):
    lines = "Who,Paper,1a,Stress,2a", "a,F7K9,200,100,"
    results = mark(*lines, columns={"student": "Who"})
    assert scores(results) == [("a", 2, 5)]
    assert [query.heading for query in results.queries] == ["1b", "2b"]
    assert "'Stress'" in results.notes[0]
    assert scores(mark(*lines, columns={"student": "A", "1b": "Stress", "2b": ""})) == [("a", 4, 0)]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["student,version,x", "a,b,c"], "no column holds answers"),
        (["x,1a", "a,1"], "no column is headed student or version"),
        (["student,1a,1a unit", "a,1,mm"], "columns B and C could each be 1a"),
        ([HEADER], "no students"),
    ],
)
def test_a_sheet_that_cannot_be_used_is_refused(mark, lines, cause):
    with pytest.raises(TableError, match=cause):
        mark(*lines)


@pytest.mark.parametrize("name", ["google_forms_download.csv", "google_forms_sheet.csv", "ms_forms.xlsx"])
def test_form_exports(mark, name):
    roster = read_roster(ROSTERS / "expected.csv", "").students
    sheet, people = read_sheet(ROSTERS / name, name, ["1a", "1b"]), ClassList(roster)
    found = {}
    for entry in sheet.entries:
        (place,) = people.find(entry.student)
        typed = [sheet.text(entry, label).replace(",", ".").replace("−", "-") for label in ("1a", "1b")]
        found[roster[place].student_id] = [text and float(text.removesuffix("mm")) for text in typed]
    with (ROSTERS / "expected_answers.csv").open() as file:
        assert found == {who: [text and float(text) for text in row] for who, *row in list(csv.reader(file))[1:]}
    results = mark((ROSTERS / name).read_bytes(), students=roster[:3], roster=roster)
    assert [script.student for script in results.scripts] == list(roster)
    assert results.scripts[0].parts[0].typed == "125"
