"""The bank as a course's staff see it."""

from apiflask import APIBlueprint

from bank import Problem
from bank.solution import worked_solution
from server.access import Rule, allow
from server.api.building import schemas
from server.api.common import Json, needs_token
from server.services.building import problems

api = APIBlueprint("api_bank", __name__, url_prefix="/api/v1/courses/<int:course_id>/bank", tag="Assignments")


@api.get("")
@allow(Rule.STAFF)
@api.input(schemas.BankSearch, location="query", arg_name="query")
@api.output(schemas.BankProblem(many=True))
@needs_token(api)
def index(course_id: int, query: Json) -> list[Problem]:
    """Search the problems that can be assigned, unpublished ones too"""
    return problems.search(**query)


@api.get("/<problem_id>")
@allow(Rule.STAFF)
@api.input(schemas.PreviewChoice, location="query", arg_name="query")
@api.output(schemas.ProblemPreview)
@needs_token(api)
def preview(course_id: int, problem_id: str, query: Json) -> Json:
    """See a problem with sample numbers, its keys and its solution"""
    instance = problems.sample(problem_id, **query)
    public = {part.name for part in problems.outline(problem_id, instance.units).public_parts}
    parts = [vars(part) | part.public() | {"public": part.name in public} for part in instance.parts]
    steps = [{"text": line.text, "maths": line.maths} for line in worked_solution(instance)]
    return instance.public() | {"parts": parts, "steps": steps}
