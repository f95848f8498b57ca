"""Reads a TOML file that a person wrote, naming the place and the cause of anything wrong in it."""

import math
import tomllib
from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from bank.encodings import decode
from grader.dimensions import NUMBER
from grader.typed.quantity import read_quantity
from grader.units import read_unit
from grader.verdict import Refusal

Option = TypeVar("Option")
MOST_BYTES = 2_000_000


def read_toml(path: Path) -> "Table":
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise ValueError(f"{path}: {error.strerror}") from None
    return parse_toml(data, str(path))


def parse_toml(data: bytes, name: str) -> "Table":
    if len(data) > MOST_BYTES:
        raise ValueError(f"{name} is larger than {MOST_BYTES // 1_000_000} MB.")
    text = ""
    try:
        text = decode(data)
        return Table(_loads(text), name)
    except RecursionError:
        raise ValueError(f"{name} is nested too deeply.") from None
    except ValueError as error:
        advice = ' Put each text and each quantity in quotes, as "6 m".' if text else ""
        raise ValueError(f"{name} cannot be read: {error}.{advice}") from None


def _loads(text: str) -> dict[str, Any]:
    """A word processor curls quotes and hardens spaces. They are put back only if the file fails as it stands."""
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(text.translate(str.maketrans("“”\u00a0", '"" ', "\u200b\x1a")))


class Table:
    """A getter with no default needs its key. `systems` gathers the unit system of each quantity read from the file."""

    def __init__(self, data: Mapping[str, Any], place: str, systems: list[str] | None = None) -> None:
        self.data, self.place = data, place
        self.systems = [] if systems is None else systems

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def error(self, message: str, key: str = "") -> ValueError:
        return ValueError(f"{self.place}{f', {key}' if key else ''}: {message}")

    def allow(self, *keys: str) -> None:
        for key in self.data:
            if key not in keys:
                raise self.error(f"there is no key {key!r}.{_guess(key, keys)} The keys are {', '.join(keys)}.")

    def text(self, key: str, default: str | None = None) -> str:
        return str(self._get(key, str, "text in quotes", default))

    def flag(self, key: str, default: bool = False) -> bool:
        return bool(self._get(key, bool, "true or false", default))

    def choice(self, key: str, options: Mapping[str, Option], default: str | None = None) -> Option:
        text = self.text(key, default)
        for name, option in options.items():
            if _folded(name) == _folded(text):
                return option
        raise self.error(f"{text!r} is not one of {', '.join(options)}.{_guess(text, options)}", key)

    def kind(self, keys: Mapping[str, Sequence[str]], *shared: str) -> str:
        """The table's `type`, having checked that its other keys belong to that type."""
        if "type" not in self:
            self.allow("type", *dict.fromkeys(key for own in keys.values() for key in own), *shared)
        kind = self.choice("type", {name: name for name in keys})
        self.allow("type", *keys[kind], *shared)
        return kind

    def quantity(self, key: str, unit: str, default: float | None = None) -> float:
        """In SI. `unit` is any unit of the right kind, or "" for a pure number."""
        if key not in self and default is not None:
            return default
        return self._quantity(self._get(key, object, "", None), unit, key)

    def optional(self, key: str, unit: str) -> float | None:
        return self.quantity(key, unit) if key in self else None

    def quantities(self, key: str, unit: str) -> list[float]:
        return [self._quantity(item, unit, key) for item in self._get(key, list, "a list in [ ]", [])]

    def pair(self, item: object, unit: str, key: str) -> tuple[float, float]:
        if not isinstance(item, list) or len(item) != 2:
            raise self.error(f'a point is a pair such as ["0 {unit}", "2 {unit}"], not {item!r}.', key)
        return self._quantity(item[0], unit, key), self._quantity(item[1], unit, key)

    def items(self, key: str) -> list[Any]:
        return list(self._get(key, list, "a list in [ ]", None))

    def table(self, key: str) -> "Table":
        return Table(self._get(key, dict, "a table", None), f"{self.place}, {key}", self.systems)

    def tables(self, key: str) -> list["Table"]:
        items = self._get(key, list, f"a list of tables, as [{{ ... }}] or [[{key}]]", [])
        if not all(isinstance(item, dict) for item in items):
            raise self.error("each item must be a table in { }.", key)
        return [Table(item, f"{self.place}, {key} no. {n}", self.systems) for n, item in enumerate(items, 1)]

    def _get(self, key: str, kind: type, wanted: str, default: object) -> Any:
        if key not in self and default is None:
            raise self.error(f"{key} is missing.")
        value = self.data.get(key, default)
        if not isinstance(value, kind):
            raise self.error(f"this must be {wanted}, not {value!r}.", key)
        return value

    def _quantity(self, item: object, unit_text: str, key: str) -> float:
        unit = read_unit(unit_text)
        if isinstance(item, bool) or not isinstance(item, str | int | float):
            raise self.error(f'this must be a quantity such as "2 {unit_text}", not {item!r}.', key)
        if isinstance(item, float) and not math.isfinite(item):
            raise self.error(f"{item} is not a number.", key)
        try:
            reading = read_quantity(str(item), unit, require_unit=True)
        except Refusal as refusal:
            raise self.error(f"{item!r} cannot be used. {refusal}".replace("this part", "this key"), key) from None
        if reading.value and unit.dimension.without_angle() != NUMBER:
            self.systems.append("us" if reading.is_us else "si")
        return reading.value * unit.si


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _guess(text: str, names: Collection[str]) -> str:
    by_fold = {name.casefold(): name for name in names}
    return "".join(f" Did you mean {by_fold[name]}?" for name in get_close_matches(text[:80].casefold(), by_fold, n=1))
