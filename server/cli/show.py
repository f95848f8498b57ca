import json
import textwrap
from string import ascii_lowercase
from typing import IO

import click

import bank
from bank.discovery import describe_failure
from bank.markup import paragraphs
from bank.solution import shown_key, worked_solution


@click.command("show")
@click.argument("problem_id", metavar="ID")
@click.option("--seed", type=int, default=0, show_default=True, help="Which instance.")
@click.option("--units", type=click.Choice(["si", "us"], case_sensitive=False), default="si", show_default=True)
@click.option("--figure", type=click.File("w", encoding="utf-8", lazy=True), help="Write the figure here, as SVG.")
@click.option("--json", "as_json", is_flag=True, help="Print the whole instance as JSON.")
def show(problem_id: str, seed: int, units: str, figure: IO[str] | None, as_json: bool) -> None:
    """Print one instance of a problem, with its keys and its working."""
    problem = bank.find(problem_id)
    try:
        instance = problem.generate(seed, units)
    except Exception as error:
        raise ValueError(describe_failure(error, problem.path)) from error
    if figure:
        if instance.figure is None:
            raise ValueError(f"{problem_id} has no figure.")
        figure.write(instance.figure.svg)
    if as_json:
        click.echo(json.dumps(instance.to_dict(), indent=2))
        return
    click.secho(instance.title, bold=True)
    for paragraph in paragraphs(instance.statement) + ([f"Figure: {instance.figure.alt}"] if instance.figure else []):
        click.echo(f"\n{_wrapped(paragraph)}")
    click.echo()
    for letter, part in zip(ascii_lowercase, instance.parts, strict=False):
        options = f" [{'; '.join(part.options)}]" if part.options else ""
        click.echo(_wrapped(f"({letter}) {part.prompt}{options}"))
        click.secho(f"      {part.name} = {shown_key(part)}", fg="green")
    click.secho("\nSolution", bold=True)
    for line in worked_solution(instance):
        click.echo(_wrapped(line.text) + (f"\n      {line.maths}" if line.sides else ""))


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 100)
