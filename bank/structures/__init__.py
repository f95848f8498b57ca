"""Solves one structure described in a TOML file. docs/solver.md has a file of each kind."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from bank.mechanics.errors import ModelError
from bank.structures.results import Results, Solved
from bank.toml_tables import Table, read_toml

KINDS = ("beam", "section", "shaft", "column", "vessel", "spring", "truss")


def solve_file(path: Path) -> Solved:
    file = read_toml(path)
    file.allow(*KINDS)
    if len(file.data) != 1:
        raise file.error(f"it must have exactly one of the tables {', '.join(f'[{kind}]' for kind in KINDS)}.")
    (kind,) = file.data
    table = file.table(kind)
    solve: Callable[[Table], Results] = import_module(f"{__name__}.{kind}").solve
    try:
        results = solve(table)
    except ModelError as error:
        raise table.error(f"{error}.") from None
    except ArithmeticError:
        raise table.error("its numbers are too large or too small to solve. Check their units.") from None
    return Solved(kind, results, max(("si", "us"), key=file.systems.count))
