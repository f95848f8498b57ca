"""A frozen exam set: every version's whole instances, and how to print and mark them. It needs no template.

The file is a zip. `exam.json` has the format number, the style and who holds each version, and `versions/CODE.json`
has one version, so that a set of any size opens at once and is read a version at a time.
"""

import json
import math
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from string import ascii_lowercase
from typing import Any, NamedTuple, Self
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from bank.instance import Instance
from bank.marking import Rules
from bank.records import Part
from bank.tables.people import Student
from bank.topics import Formula

FORMAT = 1
FILE_NAME = "exam.flexure"


@dataclass(frozen=True)
class Style:
    """What is printed on every paper, as plain text. `paper` is "a4" or "letter"."""

    title: str
    subtitle: str = ""
    instructions: str = ""
    paper: str = "a4"


class LabelledPart(NamedTuple):
    """A part with its label on the paper and the answer sheet, such as `2b`, and its share of the points."""

    label: str
    part: Part
    points: float


@dataclass(frozen=True)
class Item:
    """A question as one version asks it. Mark it with `item.instance.mark(answers by part name, item.rules)`.

    `number` is as printed on this paper. `question` is its number in the spec, which differs when papers are shuffled,
    and so is the one by which to compare students. The instance has only the parts asked. `space` is as in the spec.
    """

    number: int
    question: int
    points: float
    instance: Instance
    rules: Rules
    space: float | None = None

    @property
    def parts(self) -> list[LabelledPart]:
        """The parts share the question's points equally."""
        parts = self.instance.parts
        share = self.points / len(parts)
        return [LabelledPart(part_label(self.number, index), part, share) for index, part in enumerate(parts)]


@dataclass(frozen=True)
class Version:
    """One paper. `student` is None for an unnamed one."""

    code: str
    items: tuple[Item, ...]
    student: Student | None = None

    @property
    def parts(self) -> list[LabelledPart]:
        return [part for item in self.items for part in item.parts]

    @property
    def out_of(self) -> float:
        return math.fsum(item.points for item in self.items)


def part_label(number: int, index: int) -> str:
    """1a, 1b, ..., 1z, 1aa, 1bb, ..."""
    return f"{number}{ascii_lowercase[index % 26] * (index // 26 + 1)}"


def save_set(path: Path, style: Style, formulas: Mapping[str, list[Formula]], versions: Iterable[Version]) -> None:
    """Writes a new file, holding one version in memory at a time. `formulas` is the formula sheet, by heading."""
    students: dict[str, dict[str, Any] | None] = {}
    most_parts: dict[int, int] = {}
    out_of = 0.0
    with ZipFile(path, "x") as archive:
        for version in versions:
            _write(archive, f"versions/{version.code}.json", [_stored(item) for item in version.items])
            students[version.code] = asdict(version.student) if version.student else None
            out_of = version.out_of
            for item in version.items:
                most_parts[item.number] = max(most_parts.get(item.number, 0), len(item.instance.parts))
        labels = [part_label(number, index) for number, count in most_parts.items() for index in range(count)]
        contents = {"style": asdict(style), "formulas": formulas, "labels": labels, "out_of": out_of}
        _write(archive, "exam.json", {"format": FORMAT} | contents | {"students": students})


def _write(archive: ZipFile, name: str, data: object) -> None:
    archive.writestr(ZipInfo(name), json.dumps(data, separators=(",", ":")), ZIP_DEFLATED)


def _stored(item: Item) -> dict[str, Any]:
    return vars(item) | {"instance": item.instance.to_dict(), "rules": asdict(item.rules)}


class ExamSet:
    """An open set: `with ExamSet(folder or file) as exam`. Iterating gives its versions in the printed order.

    `students` maps every version code to its student, or to None. `labels` are the answer sheet's columns: every label
    that any version has, in order. A version whose question has fewer parts lacks some. Every version is `out_of` the
    same points. A missing, damaged or too new file raises ValueError.
    """

    def __init__(self, path: Path) -> None:
        self.path = path / FILE_NAME if path.is_dir() else path
        if not self.path.is_file():
            raise ValueError(f"There is no exam set at {path}. Give the folder in which flexure exam put {FILE_NAME}.")
        with self._reading():
            self._archive = ZipFile(self.path)
            data = json.loads(self._archive.read("exam.json"))
            found = data["format"]
        if found != FORMAT:
            raise ValueError(f"{self.path} has format {found!r}, and this Flexure reads format {FORMAT}. Upgrade it.")
        with self._reading():
            self.style = Style(**data["style"])
            self.formulas = {heading: [Formula(*row) for row in rows] for heading, rows in data["formulas"].items()}
            self.labels: tuple[str, ...] = tuple(data["labels"])
            self.out_of: float = data["out_of"]
            self.students: dict[str, Student | None] = {
                code: student and Student(**student) for code, student in data["students"].items()
            }

    @property
    def title(self) -> str:
        return self.style.title

    @property
    def codes(self) -> list[str]:
        return list(self.students)

    def version(self, code: str) -> Version:
        """Reads one version from the file. Pass a typed code through `bank.exams.codes.tidy_code` first."""
        if code not in self.students:
            raise ValueError(f"This exam has no version {code!r}.")
        with self._reading():
            items = tuple(
                Item(**item | {"instance": Instance.from_dict(item["instance"]), "rules": Rules(**item["rules"])})
                for item in json.loads(self._archive.read(f"versions/{code}.json"))
            )
        return Version(code, items, self.students[code])

    def __iter__(self) -> Iterator[Version]:
        return map(self.version, self.students)

    def __len__(self) -> int:
        return len(self.students)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._archive.close()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (BadZipFile, zlib.error, EOFError, OSError, KeyError, TypeError, ValueError) as error:
            raise ValueError(f"{self.path} is damaged, or is not an exam set: {error}") from None
