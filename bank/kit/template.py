"""A template, and how an instance is drawn from it."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from random import Random
from traceback import walk_tb
from typing import Any, NamedTuple

from bank.instance import Instance
from bank.kit.display_units import SYSTEMS
from bank.kit.draft import Draft
from bank.kit.errors import Redraw, TemplateError
from bank.kit.fairness import contradicted_part, fragile_part
from bank.mechanics.errors import ModelError
from bank.working import Working

Build = Callable[[Draft], None]
LEVELS = (1, 2, 3)
_MOST_DRAWS = 2000
# Variants outlast this many redraws, so that one with tight requirements is not rarer than the others.
_DRAWS_PER_VARIANT = 50
_MOST_CROWDED_FIGURES = 8


class Drawn(NamedTuple):
    """An instance, with what vetting needs: the core's keys in SI, the figures' faults and why draws were refused."""

    instance: Instance
    core_keys: dict[str, float]
    figure_faults: tuple[str, ...]
    redraws: Counter[str]


@dataclass(frozen=True)
class Problem:
    build: Build = field(repr=False)
    title: str = ""
    level: int = 1
    minutes: int = 10
    topic: str = ""
    fit_for_exams: bool = True
    published: bool = False
    examples: Mapping[str, Mapping[str, Any]] = field(default_factory=dict, repr=False)
    id: str = ""

    @property
    def mirrors(self) -> tuple[str, ...]:
        return tuple(self.examples)

    @property
    def path(self) -> Path:
        return Path(self.build.__code__.co_filename)

    def to_dict(self) -> dict[str, Any]:
        names = ("id", "topic", "title", "level", "minutes", "fit_for_exams")
        return {name: getattr(self, name) for name in names} | {"mirrors": list(self.mirrors)}

    def generate(self, seed: int | str, units: str = "si") -> Instance:
        """Raises ValueError rather than give an instance that would mark its own solution wrong."""
        instance, core_keys, *_ = self.draw(seed, units)
        if part := contradicted_part(instance.working, instance.parts, core_keys):
            raise TemplateError(
                f"the key of {part.name} disagrees with its working. A key is in SI, such as Pa and not MPa. "
                f"To see both, run: flexure vet {self.id}"
            )
        return instance

    def draw(self, seed: int | str, units: str = "si", example: str | None = None) -> Drawn:
        if units not in SYSTEMS:
            raise ValueError(f"units must be si or us, not {units!r}")
        numbers, held = Random(f"{self.id}:{seed}"), None if example is None else self.examples[example]
        redraws: Counter[str] = Counter()
        crowded, last = 0, list[Exception]()
        for attempt in range(_MOST_DRAWS):
            variants = Random(f"{self.id}:{seed}:{attempt // _DRAWS_PER_VARIANT}")
            try:
                drawn = self._finish(Draft(numbers, variants, units, held), units, redraws, held is not None)
            except (Redraw, ModelError) as refusal:
                redraws[str(refusal)] += 1
                last += [refusal] if attempt >= _MOST_DRAWS - _DRAWS_PER_VARIANT else []
                continue
            if not drawn.figure_faults or held or crowded == _MOST_CROWDED_FIGURES:
                return drawn
            crowded += 1
            redraws["a crowded figure"] += 1
        lines = [[line for _, line in walk_tb(each.__traceback__)] for each in last]
        commonest = last[lines.index(max(lines, key=lines.count))]
        failure = TemplateError(f"{self.id} found no fair numbers. The commonest reason: {commonest}")
        raise failure.with_traceback(commonest.__traceback__)

    def _finish(self, draft: Draft, units: str, redraws: Counter[str], is_example: bool) -> Drawn:
        self.build(draft)
        contents = draft.contents()
        steps = contents.final_steps()
        working = Working(contents.givens, contents.symbols, steps)
        parts = contents.parts(working)
        if not is_example and (fragile := fragile_part(working, parts)):
            raise Redraw(f"{fragile.name} is too sensitive to rounding")
        figure, illustrated, faults = contents.figures(steps)
        instance = Instance(
            self.id,
            self.title,
            self.topic,
            units,
            contents.wording,
            contents.givens,
            contents.symbols,
            figure,
            illustrated,
            parts,
        )
        return Drawn(instance, {asked.part.name: asked.key for asked in contents.asked}, faults, redraws)


def problem(
    title: str,
    *,
    level: int = 1,
    minutes: int = 10,
    topic: str = "",
    fit_for_exams: bool = True,
    published: bool = False,
) -> Callable[[Build | Problem], Problem]:
    """Declares a file's template. `level` runs from 1 (one idea) to 3 (a long exam question).

    Set `fit_for_exams=False` where classmates would often share their answers. In an instructor's own folder, `topic`
    files the problem (else its subfolder does), and it is private until `published=True`.
    """
    if not isinstance(title, str):
        raise TemplateError('@problem needs a title, as in @problem("Stress in a shaft")')
    if level not in LEVELS or minutes < 1:
        raise TemplateError("level must be 1, 2 or 3, and minutes at least 1")
    details: dict[str, Any] = {"title": title, "level": level, "minutes": minutes, "topic": topic}
    return lambda build: replace(_as_problem(build), **details, fit_for_exams=fit_for_exams, published=published)


def mirrors(example_id: str, /, **givens: Any) -> Callable[[Build | Problem], Problem]:
    """Records a worked example's givens (as `"200 mm"`) and picks, by their names in the template."""

    def record(build: Build | Problem) -> Problem:
        template = _as_problem(build)
        return replace(template, examples={example_id: givens, **template.examples})

    return record


def _as_problem(build: Build | Problem) -> Problem:
    return build if isinstance(build, Problem) else Problem(build)
