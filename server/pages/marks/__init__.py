"""The pages of marks: the gradebook, results, regrades and jobs. They are for a course's staff."""

from server.context import services
from server.scoring.records import Assignment
from server.services.work.sittings import get_assignment

COURSE = "/courses/<int:course_id>"
ASSIGNMENT = f"{COURSE}/assignments/<int:assignment_id>"


def current_assignment(assignment_id: int) -> Assignment:
    with services().database.reading() as connection:
        return get_assignment(connection, assignment_id)
