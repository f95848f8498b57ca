from pathlib import Path
from tempfile import TemporaryDirectory

import click

from server.cli import _listening
from server.settings import Settings


@click.command()
@_listening.port
@_listening.host
@_listening.workers
def demo(port: int | None, host: str, workers: int) -> None:
    """Serve on throwaway data, to try Flexure out.

    If no port is named and the usual one is busy, it takes a free one.
    """
    from server.serving import listen, run

    try:
        listener = listen(host, _listening.USUAL_PORT if port is None else port)
    except ValueError:
        if port is not None:
            raise
        listener = listen(host, 0)
    with listener, TemporaryDirectory(prefix="flexure-demo-") as folder:
        click.echo("This is a demo: its data is deleted when it stops.")
        run(Settings(Path(folder)), listener, workers)
