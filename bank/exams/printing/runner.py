"""Runs Typst. Text reaches it as data, it can read no file but ours, and its fonts are the same on every machine."""

import json
import shutil
import unicodedata
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from io import BytesIO
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Self, TypeVar

import pikepdf
import typst

Made = TypeVar("Made")
_COMMON = Path(__file__).with_name("common.typ")
_THREADS = 2


class Press:
    """`with Press(font files) as press: press.pdf(source, data)`.

    A source is the path of a .typ file. It is run after common.typ, which gives it `data` (any JSON) and the functions
    `sheet`, `prose`, `maths`, `equation`, `picture` and `working`. bank.exams.printing.content makes their arguments.
    """

    def __init__(self, fonts: Sequence[Path] = (), scratch: Path | None = None) -> None:
        """`scratch` is a folder for `start_file`, in place of the system's, which may be in memory."""
        with ExitStack() as stack:
            self._root, folder = (Path(stack.enter_context(TemporaryDirectory())) for _ in range(2))
            self._spool = Path(stack.enter_context(TemporaryDirectory(dir=scratch)))
            for number, font in enumerate(fonts):
                _add_font(font, folder / str(number))
            self._fonts = typst.Fonts(include_system_fonts=False, font_paths=[folder])
            self._threads = stack.enter_context(ThreadPoolExecutor(_THREADS))
            self._resources = stack.pop_all()
        self._under_way = deque[Future[Any]]()
        self._numbers = count()
        self._characters: set[str] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._resources.close()

    def pdf(self, source: Path, data: object) -> bytes:
        return self._compile(_source(source), self._as_json(data))

    def start_file(self, source: Path, data: object) -> Future[Path]:
        """As `pdf`, on another thread, into a file that lasts as long as the press."""
        path = self._spool / f"{next(self._numbers)}.pdf"

        def write(*arguments: str) -> Path:
            path.write_bytes(self._compile(*arguments))
            return path

        return self._start(write, source, data)

    def pdfs(self, source: Path, batches: Iterable[object]) -> Iterator[bytes]:
        """A PDF for each batch of data, in order."""
        started = deque[Future[bytes]]()
        for data in batches:
            started.append(self._start(self._compile, source, data))
            while started and started[0].done():
                yield started.popleft().result()
        yield from (future.result() for future in started)

    def keep(self, name: str, pdf: bytes) -> int:
        """Lets later sources place this PDF's pages by its name, which spares setting them again. Returns how many."""
        (self._root / name).write_bytes(pdf)
        with pikepdf.open(BytesIO(pdf)) as kept:
            return len(kept.pages)

    def unprintable(self) -> str:
        """The characters, of all set so far, that no font has. Typst prints each as a box and does not warn."""
        characters = sorted(c for c in self._characters if not c.isascii() and unicodedata.category(c)[0] in "LMNPS")
        return "" if self._prints(" ".join(characters)) else "".join(c for c in characters if not self._prints(c))

    def _start(self, work: Callable[[str, str], Made], source: Path, data: object) -> Future[Made]:
        """It waits while a few are under way already, which bounds the memory."""
        if len(self._under_way) > _THREADS:
            self._under_way.popleft().result()
        self._under_way.append(self._threads.submit(work, _source(source), self._as_json(data)))
        return self._under_way[-1]

    def _prints(self, text: str) -> bool:
        """PDF/A forbids a missing glyph, so there Typst refuses one."""
        try:
            self._compiler("#sys.inputs.data", text).compile(format="pdf", pdf_standards="a-2b", timestamp=0)
        except typst.TypstError:
            return False
        return True

    def _as_json(self, data: object) -> str:
        text = json.dumps(data, ensure_ascii=False)
        self._characters.update(text)
        return text

    def _compiler(self, source: str, data: str) -> typst.Compiler:
        return typst.Compiler(source.encode(), root=self._root, font_paths=self._fonts, sys_inputs={"data": data})

    def _compile(self, source: str, data: str) -> bytes:
        made: Any = self._compiler(source, data).compile(format="pdf", pdf_tags=False)
        # Typst caches the layouts of its last ten runs. Empty runs push out those that will never be used again.
        for _ in range(2):
            self._compiler("", "").compile(format="svg")
        return bytes(made)


def join_pdfs(pdfs: Iterable[bytes], path: Path, title: str) -> None:
    """Writes the pages of them all as one file. Pages are copied at once, so no source stays open."""
    with pikepdf.new() as whole:
        # Adding to `whole.pages` takes longer with every page, so the page tree is written directly.
        tree, pages = whole.Root.Pages, []
        for pdf in pdfs:
            with pikepdf.open(BytesIO(pdf)) as source:
                pages += [whole.copy_foreign(page.obj) for page in source.pages]
        for page in pages:
            page.Parent = tree
        tree.Kids, tree.Count = pikepdf.Array(pages), len(pages)
        whole.docinfo["/Title"] = title
        whole.save(path, deterministic_id=True, min_version="1.7")


def _source(path: Path) -> str:
    return _COMMON.read_text("utf-8") + path.read_text("utf-8")


def _add_font(font: Path, folder: Path) -> None:
    folder.mkdir()
    try:
        shutil.copyfile(font, folder / f"font{font.suffix.lower()}")
    except OSError as error:
        raise ValueError(f"{font}: {error.strerror}") from None
    if not typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[folder]).families():
        raise ValueError(f"{font} is not a font that can be used. Give a .ttf, .otf or .ttc file.")
