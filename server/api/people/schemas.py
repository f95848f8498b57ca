"""What the routes for accounts, courses and their people take and give."""

from apiflask import Schema
from apiflask.fields import File
from marshmallow.fields import Boolean, DateTime, Dict, Enum, Function, Integer, List, Nested, String
from marshmallow.validate import Range

from server.addresses import in_full
from server.api.common import about
from server.services.people.invitations import Purpose
from server.services.people.members import Role

_LOGIN = "An email address or a username."
_TEXT = {"type": "string"}


class Account(Schema):
    id = Integer(required=True)
    login = String(**about(_LOGIN))
    name = String(required=True)
    may_teach = Boolean(**about("Whether they may create courses."))
    is_admin = Boolean(required=True)
    has_password = Boolean(required=True)


class TokenName(Schema):
    name = String(load_default="API", metadata={"description": "What the token is for."})


class SignIn(TokenName):
    login = String(**about(_LOGIN))
    password = String(required=True)


class TokenSecret(Schema):
    token = String(**about("Send it as Authorization: Bearer TOKEN. It is not shown again."))


class ListedToken(Schema):
    id = Integer(required=True)
    name = String(required=True)
    created_at = DateTime(required=True)


class PasswordChange(Schema):
    password = String(**about("The present one."))
    new_password = String(required=True)


class JoinCode(Schema):
    join_code = String(required=True)


class Newcomer(JoinCode):
    login = String(**about(_LOGIN))
    name = String(required=True)
    password = String(required=True)


class LinkOffer(Schema):
    purpose = Enum(Purpose, by_value=True, required=True)
    sets_password = Boolean(**about("If false, the link takes the password that the account has already."))
    login = String(attribute="user.login")
    course = String(attribute="course.title")


class LinkUse(Schema):
    password = String(required=True)
    login = String(**about("For the first administrator only.", required=False))
    name = String(**about("For the first administrator only.", required=False))


class OneTimeLink(Schema):
    purpose = Enum(Purpose, by_value=True, required=True)
    url = Function(lambda link: in_full(link.path), required=True, metadata=_TEXT)
    expires_at = DateTime(required=True)
    login = String(**about(_LOGIN))
    member_id = Integer(attribute="member.id")


class CourseChange(Schema):
    title = String()
    time_zone = String(metadata={"description": "Such as Europe/London."})


class NewCourse(Schema):
    code = String(**about("No other course on the site may have it."))
    title = String(required=True)
    time_zone = String(load_default="UTC")


class CourseDetails(NewCourse):
    id = Integer(required=True)
    role = Enum(Role, by_value=True, metadata={"description": "Yours."})
    waiting = Boolean(metadata={"description": "You have yet to open your invitation to it."})
    join_code = String(allow_none=True, metadata={"description": "For staff only. Null while joining is closed."})


class PersonDetails(Schema):
    student_id = String()
    last_name = String()
    first_name = String()
    email = String()
    username = String()
    section = String()


class CourseMember(PersonDetails):
    id = Integer(required=True)
    login = String()
    role = Enum(Role, by_value=True, required=True)
    waiting_since = DateTime(allow_none=True, metadata={"description": "Null once they have opened their invitation."})
    archived_at = DateTime(allow_none=True)


class NewMember(Schema):
    login = String(**about(_LOGIN))
    name = String(load_default="")
    role = Enum(Role, by_value=True, load_default=Role.STUDENT)


class MemberChange(PersonDetails):
    role = Enum(Role, by_value=True)
    archived = Boolean(metadata={"description": "True removes them and keeps their work. False restores them."})


class LinkChoice(Schema):
    reset = Boolean(load_default=False, metadata={"description": "A password link even if they are still waiting."})


class RosterUpload(Schema):
    file = File(**about("CSV or xlsx."))  # type: ignore[no-untyped-call]
    columns = List(String(), load_default=list, metadata={"description": "FIELD=HEADING, to map a column by hand."})
    encoding = String(load_default="")
    worksheet = String(load_default="")
    preview = Boolean(load_default=False, metadata={"description": "Say what would be done, and change nothing."})
    archive_absent = Boolean(load_default=False, metadata={"description": "Remove students who are not in the file."})


class RosterUpdate(Schema):
    before = Nested(CourseMember, required=True)
    after = Nested(PersonDetails, required=True)


class RosterPlan(Schema):
    columns = Dict(
        String(), String(), attribute="roster.columns", **about("The heading that each field was read from.")
    )
    new = Dict(String(), Nested(PersonDetails), **about("By the login that each is given."))
    updated = List(Nested(RosterUpdate), required=True)
    restored = List(Nested(RosterUpdate), required=True)
    unchanged = Integer(required=True)
    absent = List(Nested(CourseMember), **about("Students of the course who are not in the file."))
    notes = List(String(), required=True)


class SiteSettings(Schema):
    public_practice = Boolean(**about("Whether people with no account may practise."))


class NewTeacher(Schema):
    login = String(**about(_LOGIN))
    name = String(load_default="")
    is_admin = Boolean(load_default=False)
    keep_password = Boolean(load_default=False, metadata={"description": "If there is such an account, trust it."})


class AddedTeacher(Schema):
    account = Nested(Account, required=True)
    link = Nested(OneTimeLink, allow_none=True)


class AccountRights(Schema):
    may_teach = Boolean(required=True)
    is_admin = Boolean(required=True)


class AccountLogin(Schema):
    login = String(**about(_LOGIN))


class CourseInstructor(Schema):
    user_id = Integer(required=True)
    name = String(required=True)


class SiteCourse(NewCourse):
    id = Integer(required=True)
    instructors = List(Nested(CourseInstructor), required=True)


class Appointment(Schema):
    user_id = Integer(strict=True, validate=Range(1, 10**9), **about("A teacher's account."))
