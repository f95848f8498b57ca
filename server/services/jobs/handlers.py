"""What runs each kind of job."""

from server.services.jobs.queue import JobKind
from server.services.jobs.worker import Handler
from server.services.marks import answer_sheets, changes, printing, regrades

HANDLERS: dict[JobKind, Handler] = {
    JobKind.EXAM_SET: printing.make_papers,
    JobKind.REPRINT: printing.reprint,
    JobKind.LMS_EXPORT: printing.make_export,
    JobKind.SHEET: answer_sheets.mark,
    JobKind.PREVIEW: regrades.preview,
    JobKind.CHANGE: changes.carry_out,
}
