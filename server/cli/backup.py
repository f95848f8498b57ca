from contextlib import closing
from pathlib import Path

import click

from server.settings import Settings


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def backup(file: Path, force: bool) -> None:
    """Write a consistent copy of the whole installation to FILE. Servers may go on running.

    The file holds every student's work and the site's secret keys, so only its owner can read it.
    """
    from server.storage.backups.saving import back_up
    from server.storage.database import Database

    with closing(Database(Settings.from_environment())) as database:
        rows = back_up(database, file, overwrite=force)
    size = -(-file.stat().st_size // 1000)
    click.echo(f"Backed up {rows:,} rows of {database.place} to {click.format_filename(file)} ({size:,} KB).")
