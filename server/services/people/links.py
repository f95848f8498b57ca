"""Opens one-time links. Whoever issued one must still have the right to, at the moment when it is used."""

from dataclasses import dataclass

from sqlalchemy import Connection, delete, select, update

from server import clock
from server.services.errors import Invalid, Missing
from server.services.people import accounts, credentials, invitations, signing_in
from server.services.people.accounts import User
from server.services.people.courses import Course, get_course
from server.services.people.credentials import Wanted, digest_of
from server.services.people.invitations import Purpose
from server.services.people.members import Member, get_member
from server.services.people.rate_limits import Limiter
from server.storage.course_tables import members
from server.storage.database import Database
from server.storage.people_tables import links, users

_SPENT = "This link has been used, has expired or was replaced. Sign in, or ask whoever sent it for a new one."
_ANY_ADMIN = select(users.c.id).where(users.c.is_admin).limit(1)


@dataclass(frozen=True)
class Offer:
    """What a link would do. Unless it `sets_password`, it asks for the one that the account has."""

    purpose: Purpose
    sets_password: bool
    user: User | None = None
    member: Member | None = None
    course: Course | None = None


def first_admin_link(database: Database) -> str | None:
    """A path, or None once there is an administrator. Each call makes another, and using one ends them all."""
    with database.writing() as connection:
        if connection.scalar(_ANY_ADMIN):
            return None
        return invitations.store(connection, Purpose.FIRST_ADMIN, None, [(None, None)])[0].path


def offer_of(database: Database, secret: str) -> Offer:
    with database.reading() as connection:
        return _offer(connection, secret)


def use(
    database: Database, limiter: Limiter, secret: str, password: str, wanted: Wanted, login: str = "", name: str = ""
) -> tuple[Offer, str]:
    """Also gives the secret of a new session or token. `login` and `name` are for the first administrator."""
    offer = offer_of(database, secret)
    password_hash = _password_hash(database, limiter, offer, password)
    with database.writing() as connection:
        if offer.user is None:
            user_id = _make_first_admin(connection, secret, login, name)
        else:
            user_id = accounts.get_user(connection, offer.user.id, lock=True).id
            if _offer(connection, secret).sets_password != offer.sets_password:
                raise Missing(_SPENT)
            _open_places(connection, user_id, offer.member)
            if not offer.sets_password:
                signing_in.still_holder(connection, offer.user.login, password_hash)
        if offer.sets_password:
            accounts.set_password(connection, user_id, password_hash)
        return offer, credentials.grant(connection, user_id, wanted)


def _password_hash(database: Database, limiter: Limiter, offer: Offer, password: str) -> str:
    if offer.sets_password or offer.user is None:
        return accounts.hash_password(password)
    if found := signing_in.checked_hash(database, limiter, offer.user.login, password):
        return found
    raise Invalid(f"That is not the password of {offer.user.login}.")


def _offer(connection: Connection, secret: str) -> Offer:
    query = select(links).where(links.c.digest == digest_of(secret), links.c.expires_at > clock.now())
    link = connection.execute(query).first()
    if link is None or (link.user_id is None and connection.scalar(_ANY_ADMIN)):
        raise Missing(_SPENT)
    if link.user_id is None:
        return Offer(Purpose.FIRST_ADMIN, True)
    user = accounts.get_user(connection, link.user_id)
    if link.member_id:
        member = get_member(connection, link.member_id)
        return _instructors_offer(connection, Purpose(link.purpose), link.issuer_id, user, member)
    if link.issuer_id and not accounts.get_user(connection, link.issuer_id).is_admin:
        raise Missing(_SPENT)
    return Offer(Purpose.PASSWORD, True, user)


def _instructors_offer(connection: Connection, purpose: Purpose, issuer_id: int, user: User, member: Member) -> Offer:
    teaches = select(members.c.id).where(*invitations.teaching(issuer_id), members.c.course_id == member.course_id)
    is_stale = member.user_id != user.id or (purpose is Purpose.INVITATION and not member.waiting_since)
    if is_stale or member.archived_at or not connection.scalar(teaches):
        raise Missing(_SPENT)
    sets_password = purpose is Purpose.PASSWORD or not user.has_password
    if sets_password and invitations.bar_to_password(connection, issuer_id, user, member):
        raise Missing("This link cannot set that account's password. Ask an administrator for one that can.")
    return Offer(purpose, sets_password, user, member, get_course(connection, member.course_id))


def _open_places(connection: Connection, user_id: int, member: Member | None) -> None:
    """An administrator's link opens them all."""
    places = members.c.id == member.id if member else members.c.user_id == user_id
    connection.execute(update(members).where(places, members.c.waiting_since.is_not(None)).values(waiting_since=None))
    opened = links.c.member_id.in_(select(members.c.id).where(places))
    connection.execute(delete(links).where(links.c.user_id == user_id, opened))


def _make_first_admin(connection: Connection, secret: str, login: str, name: str) -> int:
    """Of two who use such links at once, the second waits here and then finds their own gone."""
    unused = select(links.c.digest).where(links.c.user_id.is_(None))
    held = connection.scalars(unused.order_by(links.c.digest).with_for_update()).all()
    if digest_of(secret) not in held or connection.scalar(_ANY_ADMIN):
        raise Missing(_SPENT)
    connection.execute(delete(links).where(links.c.user_id.is_(None)))
    user = accounts.find_or_make(connection, login, name)
    accounts.rename(connection, user.id, name)
    connection.execute(update(users).where(users.c.id == user.id).values(is_admin=True, may_teach=True))
    _open_places(connection, user.id, None)
    return user.id
