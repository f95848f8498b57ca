"""The graded problem's page. As in practice it is one form, and every button keeps what was typed."""

from collections.abc import Mapping
from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from werkzeug import Response

from server import access, clock
from server.access import Rule, allow
from server.context import services
from server.headers import never_stored
from server.pages.boxes import fields_of
from server.pages.deadline import deadline
from server.pages.parts import PartView, hint_asked, views_of
from server.pages.rendering import render
from server.pages.stamps import seen_field, typed_in
from server.scoring.drafts import Typed, stamp_of
from server.services.errors import Conflict, Invalid
from server.services.work.sight import GradedWorksheet

pages = Blueprint("graded", __name__, url_prefix="/courses/<int:course_id>/problems/<instance_id>")
pages.after_request(never_stored)

Texts = Mapping[str, Typed]
_BUTTONS = {"go", "hint", "reveal", "retry", "flag"}


@pages.get("")
@allow(Rule.OWNER)
def show(course_id: int, instance_id: str) -> str:
    """The query holds answers if they were posted after the session had ended."""
    return _page(instance_id, typed_in(request.args, services().graded.instance(instance_id).parts))


@pages.post("")
@allow(Rule.OWNER)
def act(course_id: int, instance_id: str) -> Response | tuple[str, int]:
    texts = typed_in(request.form, services().graded.instance(instance_id).parts)
    try:
        if _BUTTONS.isdisjoint(request.form):
            return redirect(_check(instance_id, texts), 303)
        _keep(instance_id, texts)
        return redirect(_press(instance_id), 303)
    except (Conflict, Invalid) as refusal:
        return _page(instance_id, texts, str(refusal)), refusal.status


@pages.post("/drafts")
@allow(Rule.OWNER)
def save(course_id: int, instance_id: str) -> dict[str, Any]:
    """For the page's script: every part's boxes as they are now stored, and the readings of those that were sent."""
    texts = typed_in(request.form, services().graded.instance(instance_id).parts)
    worksheet = services().graded.save_drafts(instance_id, texts)
    views = views_of(worksheet, {})
    parts = {
        name: {"stamp": worksheet.parts[name].stamp, "boxes": dict(zip(fields_of(view.part), view.cells, strict=True))}
        for name, view in views.items()
    }
    pieces = render("work/live.html", views=[views[name] for name in texts])
    return {"deadline": deadline(worksheet.sitting), "parts": parts, "pieces": pieces}


def _check(instance_id: str, texts: Texts) -> str:
    """Returns where to go."""
    checked = services().graded.check(instance_id, texts)
    if checked.stale:
        flash("This tab was out of date. Newer text from another tab or device was kept, and is shown below.")
    if checked.is_saved:
        flash("Your answers are saved. You can change them until the close.")
    elif not checked.sent:
        flash("There was nothing new to check, so no attempt was used.")
    is_told = checked.stale or checked.is_saved or not checked.sent
    return _address(instance_id, None if is_told else f"part-{checked.sent[0]}")


def _keep(instance_id: str, texts: Texts) -> None:
    """The close stands in a button's way only if it leaves text unsaved."""
    try:
        if texts:
            services().graded.save_drafts(instance_id, texts)
    except Conflict:
        if _unsaved(services().graded.worksheet(instance_id), texts):
            raise


def _press(instance_id: str) -> str:
    """Does what the button asks, and returns where to go."""
    graded, form, holder = services().graded, request.form, access.holder()
    assert holder
    if "hint" in form:
        name, line = hint_asked(form["hint"])
        graded.open_hint(instance_id, name, line)
        return _address(instance_id, f"part-{name}")
    if "reveal" in form:
        graded.reveal(instance_id)
        return _address(instance_id, "solution")
    if "retry" in form:
        return _address(graded.retry(instance_id))
    if "flag" in form:
        graded.flag(instance_id, form.get("message", ""))
        return _address(instance_id, "flags")
    if form["go"]:
        return _address(form["go"][:32])
    return url_for("work.assignment", course_id=holder.course_id, assignment_id=holder.assignment_id)


def _address(instance_id: str, anchor: str | None = None) -> str:
    return url_for(".show", course_id=access.member().course_id, instance_id=instance_id, _anchor=anchor)


def _unsaved(worksheet: GradedWorksheet, texts: Texts) -> dict[str, Typed]:
    """Those that are newer than the stored drafts, each with its stamp."""
    found = {}
    for name, typed in texts.items():
        stored = worksheet.parts[name]
        stamp = max(stamp_of(clock.now()), stored.stamp + 1) if typed.stamp is None else typed.stamp
        if typed.text != stored.draft and stamp >= stored.stamp + typed.untouched:
            found[name] = typed._replace(stamp=stamp)
    return found


def _page(instance_id: str, texts: Texts, notice: str = "") -> str:
    worksheet = services().graded.worksheet(instance_id)
    unsaved = _unsaved(worksheet, texts)
    editable = {name: typed.cells for name, typed in unsaved.items() if not worksheet.parts[name].is_locked}
    views = views_of(worksheet, editable)

    def seen(view: PartView) -> str:
        name = view.part.name
        return seen_field((unsaved[name].stamp or 0) if name in editable else worksheet.parts[name].stamp, view.cells)

    shown = {
        "views": views,
        "notice": notice,
        "unsaved": unsaved,
        "lost": [name for name in unsaved if name not in editable],
        "seen": seen,
    }
    return render("work/problem.html", worksheet=worksheet, deadline=deadline(worksheet.sitting), **shown)
