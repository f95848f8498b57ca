"""The API of marks: the gradebook, results, regrades and jobs. It is for a course's staff."""

COURSE = "/api/v1/courses/<int:course_id>"
ASSIGNMENT = f"{COURSE}/assignments/<int:assignment_id>"
