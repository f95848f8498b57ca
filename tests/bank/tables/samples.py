import io
import zipfile
from pathlib import Path

from openpyxl import Workbook

ROSTERS = Path(__file__).parents[2] / "data" / "rosters"


def workbook(rows, formats=None, cached=None):
    """`formats` gives cells' number formats, and `cached` the (type, value) that Excel stored for each formula."""
    book, made = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for place, number_format in (formats or {}).items():
        book.active[place].number_format = number_format
    book.save(made)

    def with_values(xml):
        for formula, (kind, value) in (cached or {}).items():
            before, after = xml.split(f"><f>{formula}</f>")
            xml = f'{before} t="{kind}"><f>{formula}</f><v>{value}</v>{after[after.index("</c>") :]}'
        return xml

    return rewritten(made.getvalue(), with_values)


def rewritten(data, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name.endswith("sheet1.xml") else old.read(name))
    return out.getvalue()
