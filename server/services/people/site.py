"""What an administrator sets for the whole installation."""

from collections import defaultdict
from dataclasses import replace

from sqlalchemy import Connection, select, update

from server.services.errors import Conflict
from server.services.people import accounts, invitations
from server.services.people.accounts import User, get_user, user_from
from server.services.people.courses import Course, create, get_course
from server.services.people.invitations import Link, Purpose
from server.services.people.members import (
    Member,
    Role,
    enrol,
    lock_course,
    member_from,
    membership,
    person_named,
    store,
)
from server.storage.course_tables import courses, members
from server.storage.database import Database, upsert
from server.storage.people_tables import site_options, users
from server.storage.prepared import Prepared

_PUBLIC_PRACTICE = Prepared(select(site_options.c.value).where(site_options.c.name == "public_practice"))


def practice_is_public(database: Database) -> bool:
    return database.glance(_PUBLIC_PRACTICE, {}) != [[False]]


def set_public_practice(database: Database, is_public: bool) -> None:
    with database.writing() as connection:
        statement = upsert(connection, site_options).values(name="public_practice", value=is_public)
        connection.execute(statement.on_conflict_do_update(index_elements=["name"], set_={"value": is_public}))


def teachers(database: Database) -> list[User]:
    """Administrators too."""
    query = select(users).where(users.c.may_teach | users.c.is_admin).order_by(users.c.login)
    with database.reading() as connection:
        return [user_from(row) for row in connection.execute(query).mappings()]


def set_rights(database: Database, user_id: int, *, may_teach: bool, is_admin: bool) -> User:
    with database.writing() as connection:
        return _set_rights(connection, user_id, may_teach=may_teach, is_admin=is_admin)


def add_teacher(
    database: Database, admin: User, login: str, name: str, *, is_admin: bool = False, keep_password: bool = False
) -> tuple[User, Link | None]:
    """Anyone with a join code may have made an account under that login, so its password ends unless it is kept."""
    with database.writing() as connection:
        user = get_user(connection, accounts.find_or_make(connection, login, name).id, lock=True)
        if user.may_teach:
            raise Conflict(f"{user.login} teaches here already.")
        if not (keep_password and user.has_password):
            accounts.set_password(connection, user.id, None)
            accounts.rename(connection, user.id, name.strip() or user.name)
        user = _set_rights(connection, user.id, may_teach=True, is_admin=is_admin)
        return user, None if user.has_password else invitations.password_link(connection, admin, user)


def create_course(database: Database, code: str, title: str, time_zone: str, login: str) -> tuple[Course, Link | None]:
    """For the command line. `login` is a teacher's, a new one that becomes a teacher's, or empty for no instructor."""
    with database.writing() as connection:
        user = accounts.find_or_make(connection, login, "") if login else None
        if user and not user.may_teach:
            if user.has_password:
                raise Conflict(f"{user.login} has an account but is not a teacher. Add them on the Admin page first.")
            user = _set_rights(connection, user.id, may_teach=True, is_admin=False)
        course = create(connection, code, title, time_zone, user)
        if user is None or user.has_password:
            return course, None
        return course, invitations.store(connection, Purpose.PASSWORD, None, [(user, None)])[0]


def all_courses(database: Database) -> list[tuple[Course, list[Member]]]:
    """Newest first, each with its instructors."""
    teaching = select(members).where(members.c.role == Role.INSTRUCTOR.value, members.c.archived_at.is_(None))
    instructors = defaultdict(list)
    with database.reading() as connection:
        for member in map(member_from, connection.execute(teaching.order_by(members.c.id)).mappings()):
            instructors[member.course_id].append(member)
        rows = connection.execute(select(courses).order_by(courses.c.id.desc()))
        return [(Course(*row), instructors[row.id]) for row in rows]


def appoint(database: Database, course_id: int, user_id: int) -> Member:
    """Makes a teacher an instructor of any course."""
    with database.writing() as connection:
        lock_course(connection, get_course(connection, course_id).id)
        user = get_user(connection, user_id)
        if not user.may_teach:
            raise Conflict(f"{user.name} is not a teacher here. Add them as one first.")
        if member := membership(connection, course_id, user.id):
            return store(
                connection, member, replace(member, role=Role.INSTRUCTOR, archived_at=None, waiting_since=None)
            )
        return enrol(connection, course_id, user.id, Role.INSTRUCTOR, person_named(user.name, user.login))


def _set_rights(connection: Connection, user_id: int, *, may_teach: bool, is_admin: bool) -> User:
    admins = select(users.c.id).where(users.c.is_admin, users.c.password_hash.is_not(None)).order_by(users.c.id)
    if connection.scalars(admins.with_for_update(key_share=True)).all() == [user_id] and not is_admin:
        raise Conflict("The site needs an administrator who can sign in. Make another one first.")
    connection.execute(update(users).where(users.c.id == user_id).values(may_teach=may_teach, is_admin=is_admin))
    return get_user(connection, user_id)
