import click

from server.cli import _listening
from server.settings import Settings


@click.command()
@_listening.port
@_listening.host
@_listening.workers
def serve(port: int | None, host: str, workers: int | None) -> None:
    """Upgrade the database, then serve the pages and the API.

    The data is kept in the folder FLEXURE_DATA (./flexure-data), or in the database at FLEXURE_DATABASE_URL.
    """
    from server.serving import listen, run

    with listen(host, _listening.USUAL_PORT if port is None else port) as listener:
        run(Settings.from_environment(), listener, workers)
