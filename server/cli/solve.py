import json
from pathlib import Path

import click
from rich.box import SIMPLE_HEAD
from rich.console import Console
from rich.table import Table

from bank.structures import solve_file
from bank.structures.results import Solved


@click.command("solve")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print JSON, in plain SI numbers.")
@click.option(
    "--plot", type=click.Path(dir_okay=False, path_type=Path), help="Draw it in this .svg, .png or .pdf file."
)
def solve(file: Path, as_json: bool, plot: Path | None) -> None:
    """Solve a beam, section, shaft, column, vessel, spring or truss described in a TOML file."""
    solved = solve_file(file)
    if plot:
        _save(solved.svg(), plot)
    if as_json:
        click.echo(json.dumps(solved.to_dict(), indent=2))
    else:
        _print(solved)


def _save(svg: str, path: Path) -> None:
    from bank.figures.files import converted

    suffix = path.suffix.lower()
    if suffix not in (".svg", ".png", ".pdf"):
        raise ValueError(f"--plot needs a name that ends in .svg, .png or .pdf, not {path.name}.")
    try:
        path.write_bytes(svg.encode() if suffix == ".svg" else converted(svg, "png" if suffix == ".png" else "pdf"))
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from None


def _print(solved: Solved) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    summary = Table(solved.kind.capitalize(), "", box=SIMPLE_HEAD)
    for value in solved.results.values.values():
        summary.add_row(value.label, solved.text(value))
    console.print(summary)
    for name, rows in solved.results.tables.items():
        if rows:
            labels = [value.label for value in rows[0].values()]
            table = Table(*labels, title=f"  {name.capitalize()}", title_justify="left", box=SIMPLE_HEAD)
            for row in rows:
                table.add_row(*map(solved.text, row.values()))
            console.print(table)
    for warning in solved.results.warnings:
        console.print(f"Note: {warning}")
