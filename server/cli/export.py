from pathlib import Path

import click

from bank.exams.drawing import new_secret
from bank.exams.export import FORMATS, MOST_VARIANTS, export
from bank.exams.spec import read_spec
from server.cli._exams import progress_bar


@click.command("export")
@click.argument("spec_path", metavar="SPEC.toml", type=click.Path(path_type=Path))
@click.option("--format", "lms", type=click.Choice(list(FORMATS), case_sensitive=False), required=True)
@click.option("--versions", type=click.IntRange(1, MOST_VARIANTS), required=True, help="Variants of each question.")
@click.option("--out", type=click.Path(path_type=Path), required=True, help="An .xml for Moodle, a .zip for Canvas.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def export_questions(spec_path: Path, lms: str, versions: int, out: Path, force: bool) -> None:
    """Write an exam's questions as a question bank for Moodle or Canvas."""
    spec = read_spec(spec_path)
    with progress_bar() as progress:
        notes = export(spec, lms, versions, out, new_secret(), progress, overwrite=force)
    click.echo(f"Wrote {out}. Questions: {len(spec.questions)}. Variants of each: {versions}.")
    for note in notes:
        click.echo(f"- {note}")
