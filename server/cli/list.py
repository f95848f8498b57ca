import json

import click

from bank.discovery import discover
from bank.topics import TOPICS


@click.command("list")
@click.option("--topic", type=click.Choice(list(TOPICS)), metavar="TOPIC", help="Only this topic.")
@click.option("--private", is_flag=True, help="Include your own unpublished problems.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def list_problems(topic: str | None, private: bool, as_json: bool) -> None:
    """List the problems in the bank."""
    found, faults = discover()
    for fault in faults:
        click.echo(f"Not loaded: {fault}", err=True)
    problems = [problem for problem in found if (private or problem.published) and topic in (None, problem.topic)]
    if as_json:
        click.echo(json.dumps([problem.to_dict() for problem in problems], indent=2))
        return
    width = max((len(problem.id) for problem in problems), default=0)
    for name in dict.fromkeys(problem.topic for problem in problems):
        click.secho(f"\n{TOPICS[name]} ({name})", bold=True)
        for problem in (problem for problem in problems if problem.topic == name):
            notes = ["not for exams"] * (not problem.fit_for_exams) + ["unpublished"] * (not problem.published)
            details = ", ".join([f"level {problem.level}", f"{problem.minutes} min", *notes])
            click.echo(f"  {problem.id:<{width}}  {problem.title} {click.style(f'({details})', dim=True)}")
