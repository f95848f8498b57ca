"""What the commands that make and mark exams share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import click
from rich.console import Console
from rich.progress import Progress as Bar

from bank.exams.versions import OnProgress


def column_mapping(columns: Sequence[str]) -> dict[str, str]:
    if not all("=" in column for column in columns):
        raise click.UsageError('Write each --column as FIELD=HEADING, such as "student_id=Matric no".')
    return {field.strip().lower(): heading.strip() for field, _, heading in (c.partition("=") for c in columns)}


@contextmanager
def progress_bar() -> Iterator[OnProgress]:
    console = Console(stderr=True)
    with Bar(console=console, disable=not console.is_terminal, transient=True) as bar:
        shown = bar.add_task("Starting")
        yield lambda task, done, total: bar.update(shown, description=task, completed=done, total=total)
