import click

from server.cli import _site


@click.group()
def course() -> None:
    """Create and list courses."""


@course.command()
@click.argument("code")
@click.option("--title", required=True, help="The course's name, as students see it.")
@click.option("--time-zone", default="UTC", show_default=True, metavar="ZONE", help="Such as Europe/London.")
@click.option("--instructor", default="", metavar="LOGIN", help="A teacher's email address or username, or a new one.")
def create(code: str, title: str, time_zone: str, instructor: str) -> None:
    """Create a course. No other may have its CODE."""
    from server.services.people import site

    with _site.opened(may_be_new=True) as database:
        made, link = site.create_course(database, code, title, time_zone, instructor)
    click.echo(f"Created {made.code}, {made.title}. Students can join with the code {made.shown_join_code}.")
    if link:
        click.echo(f"{link.login} chooses a password by this one-time link: {_site.address(link.path)}")
    elif not instructor:
        click.echo("It has no instructor yet. An administrator can take it, or assign it, on the Admin page.")


@course.command("list")
def list_courses() -> None:
    """List the courses, newest first."""
    from server.services.people import site

    with _site.opened() as database:
        for each, instructors in site.all_courses(database):
            click.echo(f"{each.code}  {each.title}  ({', '.join(one.name for one in instructors) or 'no instructor'})")
