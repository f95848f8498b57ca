"""Importing a roster. The preview's forms carry the file, so the server keeps nothing between the steps."""

from base64 import b64decode, b64encode
from dataclasses import dataclass

from flask import Blueprint, g
from werkzeug import Response

from bank.tables.cells import MOST_BYTES
from bank.tables.people import FIELDS
from bank.tables.rosters import Roster
from server.access import Rule, allow
from server.bodies import takes_upload
from server.context import services
from server.pages.forms import back_to, done, text, upload
from server.pages.people.members import index
from server.pages.rendering import render
from server.services.errors import Invalid
from server.services.people import rosters
from server.services.people.members import DETAILS

pages = Blueprint("roster", __name__, url_prefix="/courses/<int:course_id>/roster")

_LARGEST_FILE = MOST_BYTES * 3 // 4
_NO_COLUMN = "-"
_CHOICES = (*(f"column.{field}" for field in FIELDS), "encoding", "worksheet")


@dataclass(frozen=True)
class _Sent:
    name: str
    data: bytes

    @classmethod
    def in_form(cls) -> "_Sent":
        name, data = upload("file")
        try:
            sent = cls(name or text("file_name"), data or b64decode(text("content"), validate=True))
        except ValueError:
            raise Invalid("The file did not arrive whole. Choose it again.") from None
        if not sent.data or len(sent.data) > _LARGEST_FILE:
            raise Invalid(f"Choose a file that is not empty, of at most {_LARGEST_FILE // 1_000_000} MB.")
        return sent

    def read(self) -> Roster:
        chosen = {field: text(f"column.{field}") for field in FIELDS}
        columns = {field: "" if heading == _NO_COLUMN else heading for field, heading in chosen.items() if heading}
        return rosters.read(self.data, self.name or "The file", columns, text("encoding"), text("worksheet"))


@pages.post("/preview")
@allow(Rule.INSTRUCTOR)
@takes_upload
@back_to(index)
def preview(course_id: int) -> tuple[str, int]:
    sent, plan = _Sent.in_form(), None
    try:
        plan = rosters.preview(services().database, course_id, sent.read())
    except Invalid as refusal:
        g.refusal = str(refusal)
    headings = rosters.headings_of(sent.data, text("encoding"), text("worksheet"))
    page = render(
        "people/roster.html",
        plan=plan,
        notes=plan.notes if plan else [],
        carried={"file_name": sent.name, "content": b64encode(sent.data).decode()},
        chosen={name: text(name) for name in _CHOICES},
        columns={_NO_COLUMN: "Not in this file"} | headings,
        details=DETAILS,
    )
    return page, 200 if plan else 422


@pages.post("")
@allow(Rule.INSTRUCTOR)
@takes_upload
@back_to(index)
def apply(course_id: int) -> Response:
    archive = text("archive_absent") == "yes"
    plan = rosters.apply(services().database, course_id, _Sent.in_form().read(), archive_absent=archive)
    return done(f"The roster is imported: {plan.summary(archived=archive)}.", "people.index", course_id=course_id)
