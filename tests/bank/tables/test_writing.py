import csv
import io

import pytest
from openpyxl import load_workbook

from bank.tables.reading import read_table
from bank.tables.writing import csv_bytes, xlsx_bytes

RISKY = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-2+3", "-140 MPa", "\t=1", " =1"]
HARMLESS = ["O'Neil", "'t Hooft", "-3.5", "-1,5", "-2e-3", "007", 'a "b", c', "two\nlines"]


def test_csv_text_cannot_run_and_numbers_stay_numbers():
    risky, harmless, numbers = csv.reader(io.StringIO(csv_bytes([RISKY, HARMLESS, [-1.5, None]]).decode("utf-8-sig")))
    assert risky == [f"'{text}" for text in RISKY]
    assert (harmless, numbers) == (HARMLESS, ["-1.5", ""])


def test_xlsx_text_cannot_run_and_numbers_stay_numbers():
    sheet = load_workbook(io.BytesIO(xlsx_bytes({"a/b": [[*RISKY, "#N/A", "a\x00b"], [-1.5]]}))).active
    assert [(cell.value, cell.data_type) for cell in sheet[1]] == [(text, "s") for text in (*RISKY, "#N/A", "ab")]
    assert sheet["A2"].value == -1.5


@pytest.mark.parametrize(
    ("write", "extra"), [(csv_bytes, ["'=1", "''-x", "'007", '="a"']), (lambda rows: xlsx_bytes({"a": rows}), [])]
)
def test_what_is_written_reads_back(write, extra):
    texts = RISKY + HARMLESS + extra
    table = read_table(write([["name"], *([text] for text in texts)]), "name".__eq__, {})
    assert [row[0].text for row in table.rows] == [text.strip() for text in texts]
