"""Students, and the columns in which each LMS and form says who they are."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bank.tables.cells import Row, TableError, column_letter
from bank.tables.headings import letters, mapped_columns, plain
from bank.tables.reading import Table

# Where a file has several columns for one field, the earliest here is used.
_HEADINGS = {
    "student_id": "studentid sisuserid idnumber studentnumber studentno studentidnumber studentnum sid "
    "matriculationnumber matricno matrikelnummer rollnumber rollno registrationnumber regno candidatenumber "
    "orgdefinedid universityid numerodidentification numerodeid id",
    "last_name": "lastname surname familyname last nachname nomdefamille apellidos apellido",
    "first_name": "firstname firstnames givenname givennames forename forenames first vorname prenom",
    "name": "fullname studentname sortablename name student",
    "email": "emailaddress email studentemail mail emailid emailadresse adressedecourriel direcciondecorreo",
    "username": "username sisloginid loginid login netid userid anmeldename",
    "section": "section sections groups group class gruppen groupes grupos",
}
_RANKS = {heading: (name, rank) for name, known in _HEADINGS.items() for rank, heading in enumerate(known.split())}
FIELDS = tuple(_HEADINGS)
_LMS_COLUMNS = {
    "canvas": "student lastname firstname id sisuserid sisloginid integrationid rootaccount section",
    "blackboard": "lastname firstname username studentid",
    "moodle": "firstname lastname idnumber username emailaddress",
}
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d+")
_FORMATTED = re.compile(r"(\d+|\d{1,3}(?:,\d{3})+)(?:[.,]0{1,2})?")


@dataclass(frozen=True)
class Student:
    """A field that the file lacks is empty. A full name with no comma is not split: it is all in `last_name`.

    `identity` holds the LMS's own identity columns, by heading and in order, as a gradebook upload must repeat them.
    """

    student_id: str = ""
    last_name: str = ""
    first_name: str = ""
    email: str = ""
    username: str = ""
    section: str = ""
    identity: Mapping[str, str] = field(default_factory=dict, compare=False)

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def label(self) -> str:
        """The surest thing by which to know this student."""
        return self.student_id or self.email or self.username or self.name


@dataclass(frozen=True)
class PersonColumns:
    """`lms` is canvas, moodle, blackboard or empty."""

    fields: Mapping[str, int]
    lms: str
    identity: Mapping[str, int]

    def student(self, row: Row) -> Student:
        found = {name: " ".join(row[column].text.split()) for name, column in self.fields.items()}
        name = found.pop("name", "")
        if not found.get("last_name") and name:
            last, _, first = name.partition(",")
            found |= {"last_name": last.strip(), "first_name": first.strip()}
        if formatted := _FORMATTED.fullmatch(found.get("student_id", "")):
            found["student_id"] = formatted[1].replace(",", "")
        email = found.get("email", "").lower().removeprefix("mailto:").replace("’", "'")
        found["email"] = "" if email == "anonymous" else email
        return Student(**found, identity={heading: row[column].text for heading, column in self.identity.items()})

    def spoilt(self, row: Row) -> tuple[int, str] | None:
        """The first column in which a spreadsheet has changed who this is, and how."""
        for name, column in self.fields.items():
            cell = row[column]
            if cell.fault:
                return column, cell.fault
            if name == "student_id" and _ROUNDED.fullmatch(cell.text):
                return column, f"A spreadsheet rounded this ID to {cell.text}. Format it as text and enter it again."
        return None


def is_person_heading(heading: str) -> bool:
    return _key(heading) in _RANKS


def person_columns(table: Table, columns: Mapping[str, str], taken: Sequence[int] = ()) -> PersonColumns:
    """Columns mapped by hand come first, and the rest are found by their headings, leaving out those `taken`."""
    keys = list(map(_key, table.headings))
    lms = _lms(keys, table.rows)
    fields = mapped_columns(table.headings, columns, FIELDS)
    id_is_internal = lms == "canvas" or "completiontime" in keys
    ranked: dict[str, list[tuple[int, int]]] = {}
    for column, key in enumerate(keys):
        if key in _RANKS and column not in (*fields.values(), *taken) and not (key == "id" and id_is_internal):
            name, rank = _by_content(key, [row[column].text for row in table.rows], lms, keys)
            is_empty = not any(row[column].text for row in table.rows)
            ranked.setdefault(name, []).append((rank + 1000 * is_empty, column))
    for name, candidates in ranked.items():
        if name not in columns:
            best = [column for rank, column in candidates if rank == min(candidates)[0]]
            if any(row[column].text != row[best[0]].text for column in best[1:] for row in table.rows):
                advice = f"Map the one you mean, as {name}={column_letter(best[0])}"
                raise TableError(f"columns {letters(best)} are each headed {table.headings[best[0]]!r}. {advice}")
            fields[name] = best[0]
    kept = _LMS_COLUMNS.get(lms, "").split()
    return PersonColumns(fields, lms, {table.headings[column]: column for column, k in enumerate(keys) if k in kept})


def _key(heading: str) -> str:
    return plain(re.sub(r"\(.*?\)", "", heading)).removeprefix("whatis").removeprefix("your")


def _by_content(key: str, texts: Sequence[str], lms: str, keys: Sequence[str]) -> tuple[str, int]:
    """Google heads the email `Username`, and a column headed `student` may hold anything."""
    filled = [text for text in texts if text]
    if filled and not lms and key in ("username", "student"):
        if all("@" in text for text in filled):
            return "email", 100
        if key == "student" and 2 * sum(bool(re.fullmatch(r"\S*\d\S*", text)) for text in filled) > len(filled):
            return "student_id", 100
        has_names = any(_RANKS[other][0].endswith("name") for other in keys if other in _RANKS and other != key)
        if has_names and "username" not in keys and not any(" " in text for text in filled):
            return "username", 100
    return _RANKS[key]


def _lms(keys: Sequence[str], rows: Sequence[Row]) -> str:
    has_points_row = any("pointspossible" in map(plain, row.texts) for row in rows[:3])
    if "id" in keys and ("sisloginid" in keys or "sisuserid" in keys or has_points_row):
        return "canvas"
    if {"lastname", "username"} <= set(keys) and any(k == "lastaccess" or "totalpts" in k for k in keys):
        return "blackboard"
    if {"firstname", "emailaddress"} <= set(keys) and ("idnumber" in keys or "groups" in keys):
        return "moodle"
    return ""


def id_key(student_id: str) -> str:
    """Equal for an ID and for what is left of it when a spreadsheet drops its leading zeros."""
    return (student_id.lstrip("0") or "0") if student_id.isdecimal() else student_id.casefold()
