"""The nodes of an expression."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Number:
    value: float


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str


@dataclass(frozen=True, slots=True)
class Quantity:
    """A value put in for a symbol, for display: digits × 10^exponent, then a printed unit."""

    digits: str
    exponent: int
    unit: str


@dataclass(frozen=True, slots=True)
class Negative:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    top: "Node"
    bottom: "Node"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Macaulay:
    """⟨inside⟩^power, which is zero unless the inside is positive."""

    inside: "Node"
    power: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Relation:
    """A chain such as a = b < c: one sign fewer than sides."""

    sides: tuple["Node", ...]
    signs: tuple[str, ...]


Node = Number | Symbol | Quantity | Negative | Sum | Product | Quotient | Power | Macaulay | Call | Relation

# The second argument of each is a variable that is bound in the first.
BINDERS = ("integral", "root")


def product_of(factors: tuple[Node, ...]) -> Node:
    return factors[0] if len(factors) == 1 else Product(factors)


def is_zero(node: Node) -> bool:
    """Whether a literal 0 makes the whole of it zero."""
    match node:
        case Negative(inner) | Quotient(inner, Number() | Symbol() | Product()) | Power(inner, Number()):
            return is_zero(inner) and not any(map(is_zero, children(node)[1:]))
        case Product(factors):
            return any(map(is_zero, factors))
    return node == Number(0)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Sum(items) | Product(items) | Call(_, items) | Relation(items):
            return items
        case Quotient(first, second) | Power(first, second) | Macaulay(first, second):
            return first, second
        case Negative(operand):
            return (operand,)
    return ()


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node with each child changed."""
    match node:
        case Symbol() | Number():
            return node
        case Product(items) | Sum(items):
            return type(node)(tuple(map(change, items)))
        case Quotient(first, second) | Power(first, second) | Macaulay(first, second):
            return type(node)(change(first), change(second))
        case Negative(operand):
            return Negative(change(operand))
        case Call(name, items):
            return Call(name, tuple(map(change, items)))
        case Relation(items, signs):
            return Relation(tuple(map(change, items)), signs)
    return node


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def bound_variable(node: Node) -> str | None:
    match node:
        case Call(name, (_, Symbol(variable), *_)) if name in BINDERS:
            return variable
    return None


def names_in(node: Node) -> set[str]:
    """The free symbols, and the names of the functions called."""
    names = {node.name} if isinstance(node, Symbol | Call) else set()
    variable = bound_variable(node)
    for index, child in enumerate(children(node)):
        names |= names_in(child) - ({variable} if index < 2 else set())
    return names


def substituted(node: Node, values: Mapping[str, Node]) -> Node:
    def change(part: Node) -> Node:
        if isinstance(part, Symbol):
            return values.get(part.name, part)
        if isinstance(part, Call) and (variable := bound_variable(part)):
            inner = {name: value for name, value in values.items() if name != variable}
            items = [substituted(item, inner if index < 2 else values) for index, item in enumerate(part.arguments)]
            return Call(part.name, tuple(items))
        return rebuilt(part, change)

    return change(node)
