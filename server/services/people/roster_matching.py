"""Tells which of a course's people each row of a roster is. Where that is in doubt, it says so and does not guess."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from bank.tables.class_list import loose_key
from bank.tables.people import Student, id_key
from server.services.people.members import DETAILS, Member

Keys = Callable[[Student], Iterable[str]]


class Matching:
    """By a row's place in `rows`: `found` is who it is, and `doubtful` is whom it might be."""

    def __init__(self, rows: Sequence[Student], people: Sequence[Member], logins: Mapping[int, str]) -> None:
        self.rows, self.people, self.logins = rows, people, logins
        self.found: dict[int, Member] = {}
        self.doubtful: dict[int, list[Member]] = {}
        self._pair(self._exact, _may_be)
        self._pair(lambda person: [id_key(person.student_id)], _may_be)
        self._pair(_short_names, lambda row, member: not _clashes(row, member) and _shares_name(row, member))
        by_details = set(self.found)
        self._pair(lambda person: [loose_key(person.name)], _may_be_by_name)
        self.by_name = sorted(set(self.found) - by_details)

    def _exact(self, person: Student) -> list[str]:
        login = self.logins[person.id] if isinstance(person, Member) else ""
        marked = (("id", person.student_id), ("canvas", person.identity.get("ID", "")))
        typed = (person.email, person.username, login)
        return [f"{kind} {key.casefold()}" for kind, key in marked if key] + [key.lower() for key in typed]

    def _pair(self, keys: Keys, may_be: Callable[[Student, Member], bool]) -> None:
        """Among the rows and the people who are still free."""
        taken, index = {member.id for member in self.found.values()}, defaultdict(list)
        for member in self.people:
            for key in set(keys(member)) - {""} if member.id not in taken else ():
                index[key].append(member)
        fits = {}
        for place, row in enumerate(self.rows):
            if place not in self.found and place not in self.doubtful:
                sharing = {member.id: member for key in keys(row) for member in index.get(key, ())}.values()
                fitting = [member for member in sharing if may_be(row, member)]
                if keys == self._exact and sharing and not fitting:
                    self.doubtful[place] = list(sharing)
                elif fitting:
                    fits[place] = _present(fitting) or fitting
        self._settle(fits)

    def _settle(self, fits: Mapping[int, list[Member]]) -> None:
        """Namesakes of whom nothing else is known are paired in order."""
        claims, taken = Counter(member.id for fitting in fits.values() for member in fitting), set()
        for place, fitting in fits.items():
            if len(fitting) == 1 and claims[fitting[0].id] == 1:
                self.found[place] = fitting[0]
            elif any(person.label != person.name for person in (self.rows[place], *fitting)):
                self.doubtful[place] = fitting
            elif free := [member for member in fitting if member.id not in taken]:
                self.found[place] = min(
                    free, key=lambda member: (member.section != self.rows[place].section, member.id)
                )
                taken.add(self.found[place].id)


def merged(member: Member, row: Student) -> Member:
    """The row's details, but for those that it lacks or has in a worse state."""
    details = {name: getattr(row, name) or getattr(member, name) for name in DETAILS}
    if id_key(row.student_id) == id_key(member.student_id):
        details["student_id"] = max(row.student_id, member.student_id, key=len)
    if member.name and ((member.first_name and not row.first_name) or re.search(r"[?\ufffd]", row.name)):
        details |= {"last_name": member.last_name, "first_name": member.first_name}
    return replace(member, **details, identity={**member.identity, **{k: v for k, v in row.identity.items() if v}})


def _present(people: Sequence[Member]) -> list[Member]:
    """Removing one of two twins settles which is meant."""
    return [member for member in people if not member.archived_at]


def _short_names(person: Student) -> list[str]:
    return [person.username.lower(), person.email.partition("@")[0]]


def _compared(row: Student, member: Member) -> list[bool]:
    pairs = [(id_key(row.student_id), id_key(member.student_id)), (row.email, member.email)]
    pairs.append((row.username.lower(), member.username.lower()))
    return [one == other for one, other in pairs if one and other]


def _clashes(row: Student, member: Member) -> bool:
    return not all(_compared(row, member))


def _shares_name(row: Student, member: Member) -> bool:
    """Even one word of it, or there is none to compare."""
    one, other = (set(loose_key(person.name).split()) for person in (row, member))
    return not (one and other) or bool(one & other)


def _may_be(row: Student, member: Member) -> bool:
    """One detail may have been corrected. If the name is another too, as when IDs are row numbers, it is not them."""
    if sum(_compared(row, member)) > 1 or _same_name(row, member):
        return True
    by_address = bool(row.email and row.email == member.email) or bool(row.username and row.username == member.username)
    return not _clashes(row, member) and (by_address or _shares_name(row, member))


def _same_name(row: Student, member: Member) -> bool:
    return not (row.name and member.name) or loose_key(row.name) == loose_key(member.name)


def _may_be_by_name(row: Student, member: Member) -> bool:
    return not member.is_staff and not _clashes(row, member)
