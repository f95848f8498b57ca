"""What an administrator sets for the whole installation."""

from sqlalchemy import select, update

from server.services.accounts import User, get_user, user_from
from server.services.errors import Conflict
from server.storage.database import Database, upsert
from server.storage.people_tables import site_options, users

_PUBLIC_PRACTICE = select(site_options.c.value).where(site_options.c.name == "public_practice")


def practice_is_public(database: Database) -> bool:
    with database.reading() as connection:
        return connection.scalar(_PUBLIC_PRACTICE) is not False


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
    admins = select(users.c.id).where(users.c.is_admin, users.c.password_hash.is_not(None)).order_by(users.c.id)
    with database.writing() as connection:
        if connection.scalars(admins.with_for_update()).all() == [user_id] and not is_admin:
            raise Conflict("The site needs an administrator. Make another one first.")
        connection.execute(update(users).where(users.c.id == user_id).values(may_teach=may_teach, is_admin=is_admin))
        return get_user(connection, user_id)
