import csv
import datetime
import io
import struct

import pytest
from openpyxl import Workbook

from bank.tables.cells import MOST_BYTES, MOST_ROWS, MOST_UNPACKED_BYTES, TableError
from bank.tables.rosters import Student, read_roster
from tests.bank.tables.samples import ROSTERS, rewritten, workbook

CLEAN = (ROSTERS / "expected.csv").read_text("utf-8")
CLASS = tuple(Student(**row) for row in csv.DictReader(io.StringIO(CLEAN)))
HEADER, *LINES = CLEAN.splitlines()
NAMES = "last_name first_name"


def read(content, columns=None, **options):
    return read_roster(content.encode() if isinstance(content, str) else content, "class.csv", columns, **options)


@pytest.mark.parametrize(
    ("name", "carried", "lms"),
    [
        ("moodle_participants.csv", f"{NAMES} email section", "moodle"),
        ("moodle_grades.csv", f"{NAMES} email student_id", "moodle"),
        ("canvas_gradebook.csv", f"{NAMES} student_id username section", "canvas"),
        ("canvas_gradebook_semicolon.csv", f"{NAMES} student_id username section", "canvas"),
        ("blackboard_gradecenter.xls", f"{NAMES} student_id username", "blackboard"),
        ("blackboard_gradecenter.csv", f"{NAMES} student_id username", "blackboard"),
        ("google_forms_download.csv", "email student_id", ""),
        ("google_forms_sheet.csv", "email", ""),
        ("ms_forms.xlsx", "email student_id", ""),
    ],
)
def test_each_export_gives_the_class(name, carried, lms):
    def details(students):
        return sorted([getattr(student, field) for field in carried.split()] for student in students)

    roster = read_roster(ROSTERS / name, name)
    assert (details(roster.students), roster.lms) == (details(CLASS), lms)


def test_canvas_identity_columns_are_kept_in_order():
    identity = read_roster(ROSTERS / "canvas_gradebook.csv", "").students[1].identity
    assert list(identity) == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    assert list(identity.values()) == ["Müller, Søren", "502", "0004071", "smuller", "Section A"]


def test_canvas_points_row_is_left_out_in_any_language():
    text = (ROSTERS / "canvas_gradebook.csv").read_text("utf-8").replace("Points Possible", "Puntos posibles")
    assert len(read(text).students) == len(CLASS)


def test_canvas_key_is_not_taken_for_a_student_id():
    (student,) = read('Student,ID,SIS Login ID,Section\n"Lee, Al",501,alee,A\n').students
    assert (student.student_id, student.label) == ("", "alee")


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be")),
        *(CLEAN.replace(",", delimiter) for delimiter in (";", "\t", "|", " , ")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", "\n,,,,,\n", ",\n")),
        f"```csv\n{CLEAN}-----,-----\n```\n",
        CLEAN.replace("o'connell@", "o’connell@"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Class list; term 1, 2026\nSection,A\n\n" + CLEAN,
        CLEAN + CLEAN.splitlines()[0] + "\nTotal: 6\n",
        "\n".join([HEADER.upper().replace("_", " "), *LINES]),
        "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.splitlines()),
        "\n".join(",".join(f' "{cell}" ' for cell in line.split(",")) for line in CLEAN.splitlines()),
        CLEAN.replace("0012345", "'0012345").replace("0004071", '="0004071"').replace("2045110", "2045110.0"),
        CLEAN.replace("é", "e\u0301").replace("van den", "van\xa0den").replace("smuller", "\u200bsmuller"),
        workbook([["Class list"], [], *(line.split(",") for line in CLEAN.splitlines())]),
    ],
    ids=lambda content: str(len(content)),
)
def test_however_it_is_saved_the_class_is_the_same(content):
    assert read(content).students == CLASS


@pytest.mark.parametrize("name", ["Müller", "Álvarez Núñez", "Søren", "O’Connell", "Gonçalves", "Weiß", "Éloïse"])
def test_western_names_are_read_with_a_note(name):
    roster = read(f"id,surname\n1,{name}\n".encode("cp1252"))
    assert roster.students[0].last_name == name
    assert "cp1252" in roster.notes[0]


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Dvořák", "cp1250"),
        ("Michał", "cp1250"),
        ("Łukasz", "cp1250"),
        ("Иванов", "cp1251"),
        ("Νίκος", "cp1253"),
        ("Yılmaz", "cp1254"),
        ("Müller", "mac-roman"),
        ("Müller", "cp850"),
        ("王伟", "gbk"),
    ],
)
def test_another_code_page_is_asked_for(name, page):
    data = f"id,surname\n1,{name}\n".encode(page)
    with pytest.raises(TableError, match=f"line 2 has .*{name}.*encoding option"):
        read(data)
    assert read(data, encoding=page).students[0].last_name == name


def test_a_workbook_shows_its_ids():
    rows = [["ID", "Name"], [987, "A"], [2045110.0, "B"], [123456789012, "C"], ['="00"&"7"', "D"]]
    data = workbook(rows, {"A2": "0000000"}, {'"00"&amp;"7"': ("str", "007")})
    assert [student.student_id for student in read(data).students] == ["0000987", "2045110", "123456789012", "007"]


def test_the_worksheet_with_the_class_is_chosen_aloud():
    book, data = Workbook(), io.BytesIO()
    book.active.append(["Read me"])
    for title in "AB":
        sheet = book.create_sheet(title)
        sheet.append(["Name"])
        sheet.append([f"Student {title}"])
    book.save(data)
    roster = read(data.getvalue())
    assert roster.students[0].name == "Student A"
    assert "not 'Sheet', 'B'" in roster.notes[0]
    assert read(data.getvalue(), worksheet="B").students[0].name == "Student B"


def test_columns_are_mapped_by_heading_or_letter():
    text = "Lista\nNumer;Nazwisko;Email\n007;Nowak;x\n"
    roster = read(text, {"student_id": "numer", "last_name": "B", "email": ""})
    assert roster.students == (Student("007", "Nowak"),)
    with pytest.raises(TableError, match=r"no column is headed 'Imie'.*'Numer'"):
        read(text, {"first_name": "Imie"})


def test_a_student_in_two_sections_is_listed_once():
    assert read("id,name,section\n1,Al,A\n1,Al,B\n").students == (Student("1", "Al", section="A, B"),)


def test_lost_zeros_are_pointed_out():
    assert "leading zeros: '987'" in read("id\n987\n2045110\n").notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("id,name\n", "no students"),
        ("x,y\n1,2\n", "no column says who"),
        ("id,name\n1,Al\n2,Lee, Bo\n3,Cy\n", "row 3: It has 3 cells under 2 headings"),
        ('id,name\n1,"Al\n2,Bo\n', "row 2 has a quotation mark"),
        ("id,name\n1,Al\n1,Bo\n", "rows 2 and 3 share '1'"),
        ("id,name\n1.23457E+11,Al\n", "row 2, column A: A spreadsheet rounded"),
        ("email,email\na@x,b@x\n", "columns A and B"),
        ("id,name\n1,A\0l\n", "line 2 has a control character"),
        (CLEAN.encode() + b"7,\xff", "line 8 is not utf-8"),
        ("<html><table>", "web page"),
        (bytes.fromhex("d0cf11e0a1b11ae1"), "Excel 97"),
        (b"%PDF-1.7", "PDF"),
        (workbook([["id"], [1]])[:900], "damaged"),
        (workbook([["id", "name"], [datetime.date(2026, 3, 1), "Al"]]), "row 2, column A: .* date"),
        (workbook([["id", "name"], [1234567890123456789, "Al"]]), "rounded"),
        (workbook([["id", "name"], [1, "=B9"]]), "row 2, column B: This formula has no stored value"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_a_refusal_names_the_cause(content, cause):
    with pytest.raises(TableError, match=f"^class.csv: .*{cause}"):
        read(content)


def test_size_limits():
    assert len(read("id\n" + "".join(f"{n}\n" for n in range(5000))).students) == 5000
    for content, cause in [(b"a" * (MOST_BYTES + 1), "20 MB"), ("id\n" + "1\n" * MOST_ROWS, "50,000 rows")]:
        with pytest.raises(TableError, match=cause):
            read(content)


def test_a_workbook_that_unpacks_to_something_huge_is_refused():
    small = workbook([["id"], [1]])
    bomb = rewritten(small, lambda xml: xml + " " * MOST_UNPACKED_BYTES)
    with pytest.raises(TableError, match="unpacks to more than"):
        read(bomb)
    size_at = bomb.rindex(b"xl/worksheets/sheet1.xml") - 22
    with pytest.raises(TableError, match="damaged"):
        read(bomb[:size_at] + struct.pack("<I", 1000) + bomb[size_at + 4 :])
    with pytest.raises(TableError, match="rows"):
        read(rewritten(small, lambda xml: xml.replace('<row r="2"', '<row r="999999999999"')))
    with pytest.raises(TableError, match="damaged"):
        read(rewritten(small, lambda xml: '<!DOCTYPE x [<!ENTITY a "b">]>' + xml[xml.index("<worksheet") :]))
