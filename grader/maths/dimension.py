"""The dimension of an author's formula, which also proves that the formula is consistent."""

from collections.abc import Mapping

from grader.dimensions import NUMBER, Dimension
from grader.maths.evaluate import BUILT_IN, Values, compiled
from grader.maths.parse import FormulaError
from grader.maths.source import python_text
from grader.maths.tree import Call, Macaulay, Negative, Node, Number, Power, Product, Quotient, Relation, Sum, Symbol


def dimension_of(node: Node, dimensions: Mapping[str, Dimension], values: Values) -> Dimension:
    """`values` serves for exponents that are symbols. A call to an earlier step has that step's dimension."""

    def of(child: Node) -> Dimension:
        return dimension_of(child, dimensions, values)

    def shared(items: tuple[Node, ...]) -> Dimension:
        found = {of(item) for item in items if item != Number(0)}
        if len(found) > 1:
            kinds = " and ".join(sorted(dimension.describe() for dimension in found))
            raise FormulaError(f"{python_text(node)} mixes {kinds}")
        return found.pop() if found else NUMBER

    match node:
        case Symbol(name) | Call(name) if name not in BUILT_IN:
            if name not in dimensions:
                raise FormulaError(f"{name} is not a given or an earlier step (a product needs spaces: E I, w (L - a))")
            return dimensions[name]
        case Negative(operand):
            return of(operand)
        case Sum(items) | Relation(items) | Call("min" | "max" | "abs", items):
            return shared(items)
        case Product(factors):
            total = NUMBER
            for factor in factors:
                total = total.times(of(factor))
            return total
        case Quotient(top, bottom):
            return of(top).times(of(bottom), -1)
        case Power(base, exponent) | Macaulay(base, exponent):
            dimension = of(base)
            return dimension if dimension == NUMBER else dimension.to_the(compiled(exponent)(values))
        case Call("sqrt" | "cbrt" as name, (inside,)):
            return of(inside).to_the(1 / 2 if name == "sqrt" else 1 / 3)
        case Call("if", (condition, then, otherwise)):
            of(condition)
            return shared((then, otherwise))
        case Call("integral" | "root" as name, (body, Symbol(variable), low, high)):
            along = shared((low, high))
            inner = dimension_of(body, {**dimensions, variable: along}, values)
            return along if name == "root" else inner.times(along)
        case Call("atan2", items):
            shared(items)
        case Call(name, items) if any(of(item) != NUMBER for item in items):
            raise FormulaError(f"the argument of {name} must be a pure number")
    return NUMBER
