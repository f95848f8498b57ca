"""What a template is written with. docs/writing-problems.md is the guide."""

from bank.kit.draft import Draft
from bank.kit.materials import ALUMINIUM, BRASS, CAST_IRON, COPPER, STEEL, TIMBER, Material
from bank.kit.template import mirrors, problem

__all__ = ["ALUMINIUM", "BRASS", "CAST_IRON", "COPPER", "STEEL", "TIMBER", "Draft", "Material", "mirrors", "problem"]
