"""Where a launch leads."""

from flask import make_response, redirect, url_for
from werkzeug import Response

from server.pages.rendering import render
from server.services.lti.launches import Arrival


def go_on(arrival: Arrival | None, nonce: str) -> Response:
    if arrival is None:
        return _wait("Your instructor has not set this course up in Flexure yet.")
    member, link, assignment = arrival.member, arrival.link, arrival.assignment
    if member is None:
        return redirect(url_for("lti_setup.course", nonce=nonce), 303)
    if link is None or (link.needs_choice and member.is_instructor):
        return redirect(url_for("lti_setup.assignment", nonce=nonce), 303)
    if assignment is None:
        return redirect(url_for("work.home", course_id=member.course_id), 303)
    if not member.is_staff and (assignment.archived_at or not assignment.published):
        return _wait("Your instructor has not published this assignment.", member.course_id)
    endpoint = "assignments.show" if member.is_staff else "work.assignment"
    return redirect(url_for(endpoint, course_id=member.course_id, assignment_id=assignment.id), 303)


def _wait(reason: str, course_id: int | None = None) -> Response:
    message = f"{reason} Please wait until they have, then open the link again."
    return make_response(render("lti/notice.html", heading="Not ready yet", message=message, course_id=course_id))
