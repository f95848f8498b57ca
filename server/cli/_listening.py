"""The options that `serve` and `demo` share."""

import click

USUAL_PORT = 8000

host = click.option(
    "--host", default="127.0.0.1", envvar="FLEXURE_HOST", show_default=True, help="The address to listen on."
)
port = click.option(
    "--port",
    type=click.IntRange(0, 65535),
    envvar="FLEXURE_PORT",
    metavar="N",
    help=f"The port: {USUAL_PORT} unless told, and any free one for 0.",
)
workers = click.option(
    "--workers",
    type=click.IntRange(1, 256),
    envvar="FLEXURE_WORKERS",
    metavar="N",
    help="How many processes serve. Unless told, `serve` on Linux has one for each core, up to 4.",
)
