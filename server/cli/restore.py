from contextlib import closing
from pathlib import Path

import click

from server.settings import Settings


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--force", is_flag=True, help="Replace the data that the database holds now.")
def restore(file: Path, force: bool) -> None:
    """Restore a backup into the database that FLEXURE_DATA or FLEXURE_DATABASE_URL names. Stop its servers first.

    A backup of SQLite or of PostgreSQL restores into either. All of it is restored, or nothing changes.
    """
    from server.storage.backups import restoring
    from server.storage.database import Database

    with closing(Database(Settings.from_environment())) as database:
        header = restoring.restore(database, file, overwrite=force)
    click.echo(f"Restored the installation as it was on {header.made_at:%Y-%m-%d at %H:%M:%S} UTC.")
