import os
import shutil
from contextlib import closing
from pathlib import Path
from tempfile import mkdtemp

import click

from server.cli import _listening
from server.settings import Settings


@click.command()
@_listening.port
@_listening.host
@_listening.workers
def demo(port: int | None, host: str, workers: int | None) -> None:
    """Serve a throwaway sample course, to try Flexure out, and print how to sign in to it.

    If no port is named and the usual one is busy, it takes a free one.
    """
    from server.serving import listen, run

    try:
        listener = listen(host, _listening.USUAL_PORT if port is None else port)
    except ValueError:
        if port is not None:
            raise
        listener = listen(host, 0)
    settings, owner = Settings(Path(mkdtemp(prefix="flexure-demo-"))), os.getpid()
    try:
        with listener:
            click.echo("This is a demo: its data is deleted when it stops.")
            _make_course(settings)
            run(settings, listener, workers or 1)
    finally:
        # A worker process leaves through here too.
        if os.getpid() == owner:
            shutil.rmtree(settings.data, ignore_errors=True)


def _make_course(settings: Settings) -> None:
    from server.services import sample_course
    from server.storage.database import Database
    from server.storage.setup import prepare

    with closing(Database(settings)) as database:
        prepare(database)
        sign_ins = sample_course.install(database)
    for role, login in sign_ins.logins.items():
        click.echo(f"  Sign in as the {role + ':':11} {login:23} password {sign_ins.password}")
