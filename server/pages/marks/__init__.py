"""The pages of marks: the gradebook, results, regrades and jobs. They are for a course's staff."""

COURSE = "/courses/<int:course_id>"
ASSIGNMENT = f"{COURSE}/assignments/<int:assignment_id>"
