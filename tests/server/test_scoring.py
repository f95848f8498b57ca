from server.services.closing import close_overdue
from server.services.replay import rescore
from tests.server.samples import RIGHT
from tests.server.school import wait


def test_an_exam_is_closed_for_a_student_who_never_comes_back(school):
    exam = school.assign(kind="exam", minutes=60)
    (id,) = school.begin(exam)
    school.graded.submit(id, {"area": RIGHT["area"]})
    school.graded.save_drafts(id, {"stress": RIGHT["stress"]})
    assert close_overdue(school.database) == 0 and school.sitting(exam).score == 0
    wait(minutes=60)
    assert close_overdue(school.database) == 1 and school.sitting(exam).score == 8
    with school.database.writing() as connection:
        assert [after.score for _, after in rescore(connection, exam.id)] == [8]
