"""The worked examples and hard structures in tests/data, in SI floats."""

import tomllib
from pathlib import Path

import pint

DATA = Path(__file__).parents[3] / "data"
HARD = tomllib.loads((DATA / "hard-structures.toml").read_text())
EXAMPLES = {example["id"]: example for example in tomllib.loads((DATA / "worked-examples.toml").read_text())["example"]}


def si(quantity):
    return float(pint.Quantity(quantity).to_base_units().magnitude)
