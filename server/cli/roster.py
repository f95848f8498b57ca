import json
from pathlib import Path

import click

from bank.tables.rosters import read_roster
from server.cli import _site
from server.cli._exams import column_mapping


@click.group()
def roster() -> None:
    """Import and list a course's students."""


@roster.command("import")
@click.argument("code")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--column", "columns", multiple=True, metavar="FIELD=HEADING", help="Where the file has a field.")
@click.option("--encoding", help="The file's encoding, such as cp1251, where it cannot be told.")
@click.option("--worksheet", help="The worksheet in an xlsx file.")
@click.option("--archive-absent", is_flag=True, help="Remove students who are not in the file. Their work is kept.")
@click.option("--preview", is_flag=True, help="Say what would be done, and change nothing.")
def import_roster(
    code: str,
    file: Path,
    columns: tuple[str, ...],
    encoding: str | None,
    worksheet: str | None,
    archive_absent: bool,
    preview: bool,
) -> None:
    """Add the students in FILE to the course CODE, and update those who are in it already."""
    from server.services.people import courses, rosters

    listed = read_roster(file, str(file), column_mapping(columns), encoding=encoding, worksheet=worksheet)
    with _site.opened() as database:
        course = courses.course_coded(database, code)
        if preview:
            plan = rosters.preview(database, course.id, listed)
        else:
            plan = rosters.apply(database, course.id, listed, archive_absent=archive_absent)
    for note in plan.notes:
        click.echo(f"Note: {note}", err=True)
    click.echo(f"{course.code}{', if imported' * preview}: {plan.summary(archived=archive_absent)}.")
    for member in plan.absent:
        click.echo(f"  Not in the file: {member.name} ({member.label})")
    if plan.new and not preview:
        click.echo("Their invitation links are on the course's People page.")


@roster.command("list")
@click.argument("code")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def list_roster(code: str, as_json: bool) -> None:
    """List the students of the course CODE, by name."""
    from server.services.people import courses, members

    with _site.opened() as database:
        people = members.directory(database, courses.course_coded(database, code).id)
    rows = [members.checked_details(each) for each, _ in people if not (each.is_staff or each.archived_at)]
    if as_json:
        click.echo(json.dumps(rows, indent=2))
        return
    table = [{name: name for name in members.DETAILS}, *rows]
    widths = {name: max(len(row[name]) for row in table) for name in members.DETAILS}
    for row in table:
        click.echo("  ".join(row[name].ljust(width) for name, width in widths.items()).rstrip())
