"""What only a graded instance can do. The rest is in `instances`, which it shares with practice."""

from apiflask import APIBlueprint

from server import access, clock
from server.access import Rule, allow
from server.api import presenting, schemas, work_schemas
from server.api.common import Json, needs_token
from server.context import services
from server.scoring.drafts import Typed, stamp_of
from server.services.errors import Conflict
from server.services.work.graded import GradedWork

api = APIBlueprint("api_graded", __name__, url_prefix="/api/v1/instances/<id>", tag="Your work")


@api.put("/drafts")
@allow(Rule.INSTANCE)
@api.input(work_schemas.DraftsRequest, arg_name="body")
@api.output(work_schemas.SavedDrafts)
@needs_token(api)
def save_drafts(id: str, body: Json) -> Json:
    """Save text without submitting it. Each part's latest readable text is marked at the close"""
    stamp = stamp_of(body["typed_at"]) if "typed_at" in body else None
    worksheet = _graded().save_drafts(id, {name: Typed(text, stamp=stamp) for name, text in body["answers"].items()})
    return {"drafts": presenting.drafts(worksheet), "closes_at": worksheet.sitting.closes_at, "now": clock.now()}


@api.post("/retry")
@allow(Rule.INSTANCE)
@api.output(schemas.Instance, status_code=201)
@needs_token(api)
def retry(id: str) -> Json:
    """Leave this instance for one with fresh numbers. The best one counts, and asking twice deals once"""
    return presenting.instance(_graded().worksheet(_graded().retry(id)))


@api.post("/flags")
@allow(Rule.INSTANCE)
@api.input(work_schemas.FlagRequest, arg_name="body")
@api.output(schemas.OwnFlag(many=True), status_code=201)
@needs_token(api)
def flag(id: str, body: Json) -> list[Json]:
    """Tell the course's staff of a fault in the problem. It gives all your flags on this instance"""
    _graded().flag(id, body["message"])
    return [each._asdict() for each in _graded().worksheet(id).flags]


def _graded() -> GradedWork:
    if access.holder() is None:
        raise Conflict("This is a practice instance. Only graded work has drafts, retries and flags.")
    return services().graded
