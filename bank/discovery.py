"""Finds templates: ours under bank/problems, and an instructor's own in the folder that FLEXURE_TEMPLATES names.

A template's id is its topic folder, if it is in one, and its file name, joined by hyphens.
"""

import os
import re
import traceback
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from bank.encodings import decode
from bank.kit.errors import TemplateError
from bank.kit.template import Problem
from bank.topics import TOPICS

_OURS = Path(__file__).resolve().parent / "problems"
_ID = re.compile(r"[a-z0-9][a-z0-9-]{0,79}")


class Catalogue(NamedTuple):
    """`faults` names the file and line of each template that would not load."""

    problems: list[Problem]
    faults: list[str]


def own_folder() -> Path | None:
    folder = os.environ.get("FLEXURE_TEMPLATES")
    return Path(folder).expanduser() if folder else None


def discover() -> Catalogue:
    problems, faults = [], _folder_faults()
    paths: dict[str, Path] = {}
    for path in (*_our_paths().values(), *_own_paths()):
        try:
            if paths.setdefault(id_of(path), path) != path:
                raise TemplateError(f"{path}: its id {id_of(path)} is taken by {paths[id_of(path)]}. Rename the file.")
            problems.append(load(path))
        except TemplateError as fault:
            faults.append(str(fault))
    order = list(TOPICS)
    return Catalogue(sorted(problems, key=lambda p: (order.index(p.topic), p.level, p.minutes, p.id)), faults)


def find(problem_id: str) -> Problem:
    """One problem, published or not, without loading the others."""
    return load(path_of(problem_id))


def path_of(problem_id: str) -> Path:
    path = _our_paths().get(problem_id) or next((path for path in _own_paths() if id_of(path) == problem_id), None)
    if path is None:
        own = [id_of(path) for path in _own_paths()]
        similar = [name for name in own if problem_id.endswith(f"-{name}")][:1]
        similar = similar or get_close_matches(problem_id[:80], [*_our_paths(), *own], n=1)
        notes = [f" Try {name}." for name in similar] + [f" {fault}." for fault in _folder_faults()]
        raise UnknownProblem(f"There is no problem {problem_id!r}.{''.join(notes)}")
    return path


class UnknownProblem(KeyError, ValueError):
    def __str__(self) -> str:
        return str(self.args[0])


@lru_cache(maxsize=4096)
def id_of(path: Path) -> str:
    stem = re.sub(r"[\W_]+", "-", path.stem.lower(), flags=re.ASCII).strip("-")
    return "-".join(filter(None, (_topic_of(path), stem)))


def load(path: Path) -> Problem:
    """Our templates load once. An instructor's loads again when its file changes."""
    if _our_paths().get(id_of(path)) == path:
        return _load(path, None)
    try:
        return _load(path, path.read_bytes())
    except OSError as error:
        raise TemplateError(f"{path}: {error.strerror}") from None


def describe_failure(error: BaseException, path: Path) -> str:
    """The file and line of the template at which an error arose, and the error."""
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if Path(frame.filename) == path]
    if isinstance(error, SyntaxError):
        return f"{path}, line {error.lineno}: {error.msg}"
    cause = str(error) if isinstance(error, ValueError) else f"{type(error).__name__}: {error}"
    return f"{path}, line {lines[-1]}: {cause}" if lines else f"{path}: {cause}"


@lru_cache(maxsize=2048)
def _load(path: Path, source: bytes | None) -> Problem:
    try:
        module = (
            import_module(f"bank.problems.{path.parent.name}.{path.stem}") if source is None else _run(path, source)
        )
        found = [item for item in vars(module).values() if isinstance(item, Problem) and item.path == path]
        if len(found) != 1 or not found[0].title:
            raise TemplateError("a file must have exactly one function under @problem(...)")
        topic = found[0].topic or _topic_of(path) or "other"
        if topic not in TOPICS:
            raise TemplateError(f"there is no topic {topic!r}. The topics are {', '.join(TOPICS)}")
        if not _ID.fullmatch(id_of(path)):
            raise TemplateError("the file's name gives the id, so it needs from 1 to 60 ASCII letters or digits")
    except (Exception, SystemExit) as error:
        raise TemplateError(describe_failure(error, path)) from error
    return replace(found[0], id=id_of(path), topic=topic, published=found[0].published or source is None)


def _folder_faults() -> list[str]:
    folder = own_folder()
    return [f"FLEXURE_TEMPLATES names {folder}, which is not a folder"] if folder and not folder.is_dir() else []


def _run(path: Path, source: bytes) -> ModuleType:
    module = ModuleType("builtins")
    exec(compile(decode(source), path, "exec"), vars(module))
    return module


def _topic_of(path: Path) -> str:
    folder = path.parent.name.replace("_", "-")
    return folder if folder in TOPICS else ""


@cache
def _our_paths() -> dict[str, Path]:
    return {id_of(path): path for path in sorted(_OURS.glob("*/[!_]*.py"))}


def _own_paths() -> list[Path]:
    folder = own_folder()
    return sorted([*folder.glob("[!_.]*.py"), *folder.glob("[!_.]*/[!_.]*.py")]) if folder else []
