"""Brings a course's students into line with a roster. A preview and an import follow the same plan."""

import secrets
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sqlalchemy import Connection, bindparam, insert, update

from bank.tables.cells import column_letter
from bank.tables.class_list import loose_key
from bank.tables.headings import listed
from bank.tables.people import Student, is_person_heading
from bank.tables.reading import read_table
from bank.tables.rosters import Roster, read_roster
from server import clock
from server.services.errors import Invalid
from server.services.people import accounts
from server.services.people.members import (
    DETAILS,
    Member,
    Role,
    checked_details,
    follow_correction,
    lock_course,
    logins_of,
    members_of,
    new_place,
)
from server.services.people.roster_matching import Matching, merged
from server.storage.course_tables import members
from server.storage.database import Database

MOST_STUDENTS = 10_000
_SHORTEST_OWN_ID = 5


@dataclass(frozen=True)
class Update:
    before: Member
    after: Member

    @property
    def changes(self) -> dict[str, tuple[str, str]]:
        pairs = {name: (getattr(self.before, name), getattr(self.after, name)) for name in DETAILS}
        return {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}


@dataclass(frozen=True)
class Plan:
    """`new` is by the login that each will have. `absent` are the course's students who are not in the file."""

    roster: Roster
    new: dict[str, Student]
    known: list[Update]
    absent: list[Member]
    notes: list[str]

    @property
    def restored(self) -> list[Update]:
        return [each for each in self.known if each.before.archived_at]

    @property
    def updated(self) -> list[Update]:
        return [each for each in self.known if each.changes and not each.before.archived_at]

    @property
    def unchanged(self) -> int:
        return len(self.known) - len(self.restored) - len(self.updated)

    def summary(self, *, archived: bool) -> str:
        counts = {"new": len(self.new), "updated": len(self.updated), "restored": len(self.restored)}
        counts |= {"unchanged": self.unchanged, "removed" if archived else "not in the file": len(self.absent)}
        return ", ".join(f"{count:,} {what}" for what, count in counts.items() if count) or "nobody to add"


def read(data: bytes, name: str, columns: Mapping[str, str], encoding: str = "", worksheet: str = "") -> Roster:
    try:
        return read_roster(data, name, columns, encoding=encoding or None, worksheet=worksheet or None)
    except ValueError as error:
        raise Invalid(str(error)) from None


def headings_of(data: bytes, encoding: str = "", worksheet: str = "") -> dict[str, str]:
    """Each by what a mapping calls it: itself, or its letter if another column shares it. Empty for a bad file."""
    try:
        table = read_table(data, is_person_heading, {}, encoding=encoding or None, worksheet=worksheet or None)
    except ValueError:
        return {}
    counts = Counter(table.headings)
    return {
        heading if counts[heading] == 1 else column_letter(column): f"{column_letter(column)}: {heading[:60]}"
        for column, heading in enumerate(table.headings)
        if heading
    }


def preview(database: Database, course_id: int, roster: Roster) -> Plan:
    with database.reading() as connection:
        return _plan(connection, course_id, roster)


def apply(database: Database, course_id: int, roster: Roster, *, archive_absent: bool = False) -> Plan:
    with database.writing() as connection:
        lock_course(connection, course_id)
        plan = _plan(connection, course_id, roster)
        users = accounts.find_or_make_all(connection, {login: row.name for login, row in plan.new.items()})
        places = [
            new_place(course_id, users[login].id, Role.STUDENT, row, roster.lms, waiting=not users[login].may_teach)
            for login, row in plan.new.items()
        ]
        if places:
            connection.execute(insert(members), places)
        _update(connection, course_id, plan)
        if archive_absent and plan.absent:
            gone = members.c.id.in_([member.id for member in plan.absent])
            connection.execute(update(members).where(gone).values(archived_at=clock.now()))
    return plan


def _plan(connection: Connection, course_id: int, roster: Roster) -> Plan:
    if len(roster.students) > MOST_STUDENTS:
        raise Invalid(f"A roster can hold at most {MOST_STUDENTS:,} students, and this has {len(roster.students):,}.")
    rows = list(map(_checked, roster.students))
    people, logins = members_of(connection, course_id, archived=True), logins_of(connection, course_id)
    matching = Matching(rows, people, logins)
    plan, taken = Plan(roster, {}, [], [], list(roster.notes)), set(logins.values())
    for place, row in enumerate(rows):
        if place in matching.doubtful:
            plan.notes.append(_doubt(row, matching.doubtful[place]))
        elif (member := matching.found.get(place)) and member.is_staff:
            plan.notes.append(f"{member.name} is on the course's staff, and stays so.")
        elif member:
            plan.known.append(Update(member, replace(merged(member, row), lms=roster.lms or member.lms)))
        else:
            login = next(login for login in _logins(row) if login not in taken)
            plan.new[login] = row
            taken.add(login)
    seen = {each.id for each in matching.found.values()} | {e.id for fit in matching.doubtful.values() for e in fit}
    plan.absent.extend(each for each in people if not (each.is_staff or each.archived_at or each.id in seen))
    plan.notes.extend(_cautions(plan, [rows[place] for place in matching.by_name]))
    return plan


def _checked(row: Student) -> Student:
    try:
        return replace(row, **checked_details(row), identity=row.identity)
    except Invalid as error:
        raise Invalid(f"In the row of {row.label[:60]!r}: {error}") from None


def _logins(row: Student) -> Iterator[str]:
    """In order of choice. A name or a short number may be somebody else's in another course, so it will not do."""
    own_id = row.student_id if len(row.student_id) >= _SHORTEST_OWN_ID else ""
    for detail in filter(None, (row.email, row.username, own_id)):
        if not detail.lower().startswith(accounts.LTI_PREFIX):
            yield accounts.clean_login(detail)
    stem = "".join(filter(str.isalnum, row.name.lower()))[:40] or "student"
    while True:
        yield accounts.clean_login(f"{stem}-{secrets.token_hex(3)}")


def _doubt(row: Student, fitting: Sequence[Member]) -> str:
    whom = " or ".join(f"{member.name} ({member.label})" for member in fitting[:3])
    return (
        f"{row.name} ({row.label}) was left out: the row only partly fits {whom}. "
        "Correct the file, or that person's details on the People page."
    )


def _cautions(plan: Plan, by_name: Sequence[Student]) -> Iterator[str]:
    if names := [row.name for row in by_name if row.label != row.name]:
        yield f"Some were recognised by their name alone: {listed(names, 6)}."
    absent = {loose_key(member.name) for member in plan.absent if member.name}
    if twins := [row.name for row in plan.new.values() if loose_key(row.name) in absent]:
        yield f"Some who are new share a name with a student here who has other details: {listed(twins, 6)}."


def _update(connection: Connection, course_id: int, plan: Plan) -> None:
    logins, rows = logins_of(connection, course_id), []
    for before, after in ((each.before, each.after) for each in plan.known):
        if before != after or before.identity != after.identity or before.archived_at:
            kept = {"place": after.id, "lms": after.lms, "identity": after.identity, "archived_at": None}
            rows.append(kept | checked_details(after))
    if rows:
        connection.execute(update(members).where(members.c.id == bindparam("place")), rows)
    for each in plan.known:
        follow_correction(connection, each.before, each.after, logins[each.before.id])
