import os
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

import click
from rich.console import Console
from rich.progress import track

from bank.discovery import discover, load, path_of
from bank.kit.errors import TemplateError
from bank.vetting import Fault, Report, vet
from bank.vetting.report import ENOUGH_SEEDS, MOST_SHARED


@click.command("vet")
@click.argument("names", nargs=-1, metavar="[ID or FILE]...")
@click.option("--seeds", type=click.IntRange(1), default=ENOUGH_SEEDS, show_default=True, help="In each unit system.")
@click.option("--jobs", type=click.IntRange(1), default=os.cpu_count() or 1, help="Processes to use.")
@click.option("--verbose", is_flag=True, help="Give each template's classmate rate and its redraws.")
def vet_templates(names: tuple[str, ...], seeds: int, jobs: int, verbose: bool) -> None:
    """Check templates over many seeds: those named, or all. Exits 1 on a fault."""
    found, unloaded = ([], []) if names else discover()
    paths = [problem.path for problem in found] + [_path(name) for name in names]
    for fault in unloaded:
        click.echo(f"Not loaded: {fault}")
    console, reports = Console(stderr=True), []
    hidden = not console.is_terminal
    for report in track(_reports(paths, seeds, jobs), "Vetting", len(paths), console=console, disable=hidden):
        reports.append(report)
        for line in _lines(report, seeds, verbose):
            print(line, flush=True)
    faults = len(unloaded) + sum(len(report.faults) for report in reports)
    numeric = [report for report in reports if report.has_numbers]
    if numeric and seeds >= ENOUGH_SEEDS:
        fit = sum(report.shared <= MOST_SHARED for report in numeric)
        click.echo(f"With numbers: in {fit} of {len(numeric)}, at most {MOST_SHARED:.0%} of classmates' answers pass.")
    click.echo(f"Templates: {len(reports)}. Seeds in each unit system: {seeds}. Faults: {faults}.")
    sys.exit(1 if faults else 0)


def _path(name: str) -> Path:
    if name.endswith(".py") and not Path(name).is_file():
        raise ValueError(f"There is no file {name}.")
    return Path(name).resolve() if Path(name).is_file() else path_of(name)


def _reports(paths: list[Path], seeds: int, jobs: int) -> Iterator[Report]:
    if jobs == 1 or len(paths) == 1:
        yield from map(_vet_file, paths, repeat(seeds))
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield from pool.map(_vet_file, paths, repeat(seeds))


def _vet_file(path: Path, seeds: int) -> Report:
    try:
        return vet(load(path), seeds)
    except TemplateError as error:
        return Report(path.stem, [Fault(path.stem, "loading", str(error))])


def _lines(report: Report, seeds: int, verbose: bool) -> Iterator[str]:
    yield from map(str, report.faults)
    if report.from_core:
        yield f"{report.problem}: no hand formula, and so no follow-through, for {', '.join(sorted(report.from_core))}"
    if verbose:
        redraws = report.redraws.total() / (2 * seeds)
        commonest = "".join(f", mostly for {reason}" for reason, _ in report.redraws.most_common(1))
        yield f"{report.problem}: a classmate passes in {report.shared:.1%}; {redraws:.1f} redraws a seed{commonest}"
