"""The problem page. It is one form, so whichever button is pressed, everything typed comes with it."""

from flask import Blueprint, current_app, redirect, request, url_for
from werkzeug import Response

from server.access import Rule, allow
from server.context import services
from server.pages.boxes import drafts_in, text_of
from server.pages.parts import PartView, hint_asked, views_of
from server.pages.rendering import render
from server.services.worksheet import Drafts
from server.storage.database import StorageError

pages = Blueprint("problem", __name__, url_prefix="/practice/<instance_id>")

_NOT_SAVED = "That was not saved, because the database is not available. What you typed is still here: try again."


@pages.get("")
@allow(Rule.PRACTICE)
def show(instance_id: str) -> str:
    """The query holds answers if they were posted after the session had ended."""
    return _page(instance_id, drafts_in(request.args, services().practice.instance(instance_id).parts))


@pages.post("")
@allow(Rule.PRACTICE)
def act(instance_id: str) -> Response | tuple[str, int]:
    try:
        drafts = _drafts(instance_id)
        if anchor := _act(instance_id, drafts):
            return redirect(url_for(".show", instance_id=instance_id, _anchor=anchor), 303)
        return _page(instance_id, drafts, "There is nothing to check yet. Answer at least one part first."), 422
    except StorageError as error:
        current_app.logger.error("A student's work was not saved: %s", error)
        # If the problem cannot be read either, the error's own page gives the text back.
        return _page(instance_id, _drafts(instance_id), _NOT_SAVED), 503


@pages.post("/parts/<name>/reading")
@allow(Rule.PRACTICE)
def reading(instance_id: str, name: str) -> str:
    """The pieces of the page that follow a part's boxes as the student types. Nothing is stored."""
    practice_work = services().practice
    (part,) = practice_work.parts(instance_id, [name])
    return render("live.html", view=PartView(practice_work.get(instance_id), part, _drafts(instance_id)))


def _drafts(instance_id: str) -> Drafts:
    return drafts_in(request.form, services().practice.instance(instance_id).parts)


def _act(instance_id: str, drafts: Drafts) -> str:
    """Does what the button asks, and returns the place on the page to go to."""
    practice_work = services().practice
    if "reveal" in request.form:
        practice_work.reveal(instance_id, drafts)
        return "solution"
    if "hint" in request.form:
        name, line = hint_asked(request.form["hint"])
        practice_work.open_hint(instance_id, name, line, drafts)
        return f"part-{name}"
    before = practice_work.get(instance_id)
    texts = [(part, text_of(part, drafts[part.name])) for part in practice_work.parts(instance_id, drafts)]
    answers = {part.name: text for part, text in texts if text}
    if not answers:
        return ""
    practice_work.submit_form(instance_id, answers, drafts)
    changed = [p.name for p, text in texts if text and not ((last := before.latest(p)) and last.text == text)]
    return f"part-{(changed or list(answers))[0]}"


def _page(instance_id: str, unsaved: Drafts, notice: str = "") -> str:
    worksheet = services().practice.get(instance_id)
    return render("problem.html", worksheet=worksheet, views=views_of(worksheet, unsaved), notice=notice)
