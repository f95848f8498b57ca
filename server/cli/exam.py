from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path

import click

from bank.exams.exam_set import ExamSet
from bank.exams.folder import Output, make_set, reprint_set
from bank.exams.spec import read_spec
from bank.exams.versions import MOST_VERSIONS
from bank.tables.people import Student
from bank.tables.rosters import read_roster
from server.cli._exams import column_mapping, progress_bar

_PATH = click.Path(path_type=Path)


@click.command("exam")
@click.argument("source", metavar="SPEC.toml", type=_PATH, required=False)
@click.option("--versions", type=click.IntRange(1, MOST_VERSIONS), metavar="N", help="How many unnamed papers.")
@click.option("--roster", type=_PATH, metavar="FILE", help="A class list, for a named paper each.")
@click.option("--spares", type=click.IntRange(0, MOST_VERSIONS), default=0, metavar="N", help="Unnamed papers to add.")
@click.option("--column", "columns", multiple=True, metavar="FIELD=HEADING", help="Where the roster has a field.")
@click.option("--encoding", help="The roster's encoding, such as cp1251, where it cannot be told.")
@click.option("--worksheet", help="The roster's worksheet in an xlsx file.")
@click.option("--out", type=_PATH, metavar="DIR", help="The folder for the set.")
@click.option(
    "--font", "fonts", type=_PATH, multiple=True, metavar="FILE", help="A font for characters that ours lack."
)
@click.option("--seed", default="", help="A secret text, to draw the same set again. Random unless given.")
@click.option("--solutions/--no-solutions", default=True, help="Worked solutions take longest, and can be reprinted.")
@click.option("--replace", is_flag=True, help="Move an earlier set in the folder to a subfolder.")
@click.option("--reprint", is_flag=True, help="Print again the frozen set that is given in place of SPEC.toml.")
@click.option("--init", is_flag=True, help="Write a commented starter spec, to exam.toml unless named.")
def make_exam(
    source: Path | None,
    versions: int | None,
    roster: Path | None,
    spares: int,
    columns: tuple[str, ...],
    encoding: str | None,
    worksheet: str | None,
    out: Path | None,
    fonts: tuple[Path, ...],
    seed: str,
    solutions: bool,
    replace: bool,
    reprint: bool,
    init: bool,
) -> None:
    """Make a different paper for each student, with keys, solutions and an answer sheet."""
    if init:
        return _write_starter(source or Path("exam.toml"))
    if source is None or out is None:
        raise click.UsageError("Give a spec, and a folder with --out. For a starter spec, run flexure exam --init.")
    output = Output(out, fonts, solutions, replace)
    if reprint:
        if versions or roster or spares or seed:
            raise click.UsageError("A reprint has its set's versions: drop --versions, --roster, --spares and --seed.")
        with progress_bar() as progress:
            notes = reprint_set(source, output, progress)
        return _report(out, notes)
    if source.is_dir() or source.suffix == ".flexure":
        raise click.UsageError(f"{source} is not a spec. To print a frozen set again, add --reprint.")
    if bool(versions) == bool(roster):
        raise click.UsageError("Give one of --versions and --roster. To add unnamed papers to a roster, use --spares.")
    spec, notes = read_spec(source), []
    students: list[Student | None] = [None] * ((versions or 0) + spares)
    if roster:
        listed = read_roster(roster, str(roster), column_mapping(columns), encoding=encoding, worksheet=worksheet)
        students, notes = [*listed.students, *students], list(listed.notes)
    with progress_bar() as progress:
        notes += make_set(spec, students, output, seed, progress)
    return _report(out, notes)


def _write_starter(path: Path) -> None:
    try:
        with path.open("xb") as file:
            file.write(files("bank.exams").joinpath("starter.toml").read_bytes())
    except FileExistsError:
        raise ValueError(f"{path} exists already. Give the starter another name.") from None
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from None
    click.echo(f"Wrote {path}. Edit it, then run: flexure exam {path} --versions 30 --out midterm")


def _report(folder: Path, notes: Sequence[str]) -> None:
    for note in notes:
        click.echo(f"Warning: {note}", err=True)
    with ExamSet(folder) as exam:
        papers = f"{len(exam)} paper{'s' * (len(exam) > 1)}"
        click.echo(f"Wrote {papers} to {folder}. The exam is worth {exam.out_of:g} points.")
    click.echo(f"Print {folder / 'papers.pdf'} on both sides, and keep the other files from students.")
    click.echo(f"To mark, fill in answer-sheet.csv and run: flexure grade {folder} {folder / 'answer-sheet.csv'}")
