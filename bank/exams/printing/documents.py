"""Prints versions as papers, keys and solutions. Typst sets each batch while the next is being drawn."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

from bank.exams.exam_set import Style, Version
from bank.exams.printing.content import Data
from bank.exams.printing.keys import keys, solutions
from bank.exams.printing.papers import formula_sheet, holder, paper
from bank.exams.printing.runner import Press, join_pdfs
from bank.topics import Formula

_HERE = Path(__file__).parent


class Document(NamedTuple):
    """`batch` is about how many questions Typst is given at once. More would take more memory and no less time."""

    name: str
    describe: Callable[[Version], Data]
    batch: int

    @property
    def source(self) -> Path:
        return _HERE / f"{self.name}.typ"

    @property
    def file_name(self) -> str:
        return f"{self.name}.pdf"


PAPERS = Document("papers", paper, 36)
KEYS = Document("keys", keys, 144)
SOLUTIONS = Document("solutions", solutions, 12)
DOCUMENTS = (PAPERS, KEYS, SOLUTIONS)


class Printer:
    """`add` each version, then `save`."""

    def __init__(
        self, press: Press, style: Style, formulas: Mapping[str, Sequence[Formula]], documents: Sequence[Document]
    ) -> None:
        self.press, self.style = press, style
        self.waiting: dict[Document, list[Data]] = {document: [] for document in documents}
        self.started: dict[Document, list[Future[Path]]] = {document: [] for document in documents}
        self.names: list[str] = []
        self.formula_pages = 0
        if formulas:
            sheet = press.pdf(_HERE / "formulas.typ", {"paper": style.paper, "topics": formula_sheet(formulas)})
            self.formula_pages = press.keep("formulas.pdf", sheet)

    def add(self, version: Version) -> None:
        self.names.append(holder(version)["name"])
        for document, batch in self.waiting.items():
            batch.append(document.describe(version))
            if len(batch) * len(version.items) >= document.batch:
                self._start(document)

    def save(self, folder: Path) -> None:
        for document, batch in self.waiting.items():
            if batch:
                self._start(document)
        for document, started in self.started.items():
            pdfs = (each.result().read_bytes() for each in started)
            join_pdfs(pdfs, folder / document.file_name, f"{self.style.title}: {document.name}")

    def notes(self) -> list[str]:
        missing = self.press.unprintable()
        if not missing:
            return []
        spoilt = [name for name in self.names if not set(name).isdisjoint(missing)]
        whose = f", in the name of {', '.join(spoilt[:5])}" * bool(spoilt)
        others = f" and {len(spoilt) - 5} more" * (len(spoilt) > 5)
        return [
            f"No font has {' '.join(missing[:12])}{' ...' * (len(missing) > 12)}{whose}{others}. "
            "These print as boxes. Reprint the set with --font and a font file that has them."
        ]

    def _start(self, document: Document) -> None:
        data = {"style": asdict(self.style), "formula_pages": self.formula_pages, "versions": self.waiting[document]}
        self.started[document].append(self.press.start_file(document.source, data))
        self.waiting[document] = []
