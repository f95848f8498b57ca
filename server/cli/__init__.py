"""The `flexure` command. Each module here, unless its name starts with _, defines the click command of that name.

A module is imported only when its command is run or listed, so it keeps Flask and SQLAlchemy inside its function.
"""

import pkgutil
from importlib import import_module
from typing import Any

import click


class BadInput(click.ClickException):
    exit_code = 2


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        defined = vars(import_module(f"{__name__}.{cmd_name}")).values()
        return next(value for value in defined if isinstance(value, click.Command) and value.name == cmd_name)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ValueError as error:
            raise BadInput(str(error)) from None


@click.group("flexure", cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="flexure")
def main() -> None:
    """An auto-graded problem bank for Strength of Materials."""
