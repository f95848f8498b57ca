"""Writes out Macaulay's method for a structure, with v upward so that EI v'' = M."""

from dataclasses import dataclass
from math import factorial
from typing import NamedTuple

from bank.kit import Draft
from bank.mechanics.beams import Solution
from bank.problems.shear_moment._structure import Structure, signed


class Term(NamedTuple):
    """A term of the bending moment: sign × name × <x - at>^power/power!."""

    at: str
    sign: int
    name: str
    power: int


def _terms(structure: Structure) -> list[Term]:
    terms = [Term("A", 1, "M_A", 0)] if structure.supports == "A" else []
    if structure.forces or structure.spread or not structure.is_cantilever:
        terms += [Term(at, 1, f"R_{at}", 1) for at in structure.supports]
    terms += [Term(at, -1, force.name, 1) for at, force in structure.forces.items()]
    terms += [Term(at, turn.sign, turn.size.name, 0) for at, turn in structure.couples.items()]
    if spread := structure.spread:
        terms += [Term(spread.start, -1, spread.size.name, 2), Term(spread.end, 1, spread.size.name, 2)]
    return sorted((term for term in terms if term.at != structure.right_end), key=lambda t: structure.stations[t.at])


@dataclass(frozen=True)
class Macaulay:
    """`EI` and the reactions must be givens or steps already. Call `integrate` before asking for anything."""

    p: Draft
    structure: Structure
    solved: Solution

    def integrate(self) -> None:
        p, spread = self.p, self.structure.spread
        why = "Measure $x$ from A. One expression serves the whole beam, if a bracket counts only when it is positive"
        if spread and spread.end != self.structure.right_end:
            why += f". Let the uniform load run to the end, and cancel it beyond {spread.end} with an upward one"
        p.step("M(x)", self._sum(0), why)
        p.note("With $v$ upward, $E I v'' = M$. Integrate twice, keeping each bracket whole.")
        p.note(f"$E I v' = {self._sum(1)} + C_1$")
        p.note(f"$E I v = {self._sum(2)} + C_1 x + C_2$")
        if self.structure.supports == "A":
            p.note("The slope and the deflection are zero at the wall, where $x = 0$, so both constants are zero.")
        else:
            self._find_constants()

    def ask_slope(self, at: str) -> None:
        constant = "" if self.structure.supports == "A" else " + C_1"
        slips = self._slips(1, at, f"1/EI ({{}}{constant})")
        if constant and self._sum(1, at):
            slips[f"1/EI ({self._sum(1, at)})"] = "The constant of integration is left out, and it is not zero here."
        self.p.step(f"theta_{at}", f"1/EI ({self._sum(1, at)}{constant})",
                    f"Put the position of {at} into the slope, and drop each bracket that is not positive",
                    unit="rad", slips=slips)
        self.p.ask(f"slope_{at}", f"Slope at {at}", "rad", key=-self.solved.slope(self.structure.stations[at]),
                   sense="anticlockwise")

    def ask_deflection(self, at: str, sense: str = "downward") -> None:
        x, supports = self.structure.stations[at], self.structure.supports
        constants = (f" + C_1 {x.name}" if x and supports != "A" else "") + ("" if "A" in supports else " + C_2")
        self.p.step(f"v_{at}", f"1/EI ({self._sum(2, at)}{constants})",
                    f"Put the position of {at} into the deflection, and drop each bracket that is not positive",
                    unit="mm", slips=self._slips(2, at, f"1/EI ({{}}{constants})"))
        if sense == "downward":
            self.p.step(f"delta_{at}", f"-v_{at}", "Measured downward, the sign is reversed", unit="mm")
        key = self.solved.deflection(x) * (1 if sense == "downward" else -1)
        self.p.ask(f"deflection_{at}", f"Deflection at {at}", "mm", key=key, sense=sense)

    def _find_constants(self) -> None:
        p, structure = self.p, self.structure
        first, last = structure.supports[0], structure.supports[-1]
        for at in structure.supports.removeprefix("A"):
            p.step(f"G_{at}", self._sum(2, at), f"At the support {at}, the terms of $E I v$ other than the constants "
                   "come to", unit="kN*m^3")
        if structure.is_cantilever:
            p.step("C_1", f"-({self._sum(1, last)})", f"The slope is zero at {last}", unit="kN*m^2")
        elif first == "A":
            p.step("C_1", f"-G_{last}/{structure.distance(first, last)}",
                   f"The deflection is zero at A, so $C_2 = 0$. It is zero at {last} too", unit="kN*m^2")
        else:
            p.step("C_1", f"(G_{first} - G_{last})/{structure.distance(first, last)}",
                   "The deflection is zero at both supports. Subtract one condition from the other", unit="kN*m^2")
        if first != "A":
            p.step("C_2", f"-G_{first} - C_1 {structure.stations[first].name}", f"The deflection is zero at {first}",
                   unit="kN*m^3")

    def _slips(self, integrals: int, at: str, form: str) -> dict[str, str]:
        wrong = {
            self._sum(integrals, at, undivided=True): "Each integration divides a term by its new power.",
            self._sum(integrals, at, negatives=True): "A bracket that is negative must be dropped, not worked out.",
        }
        return {form.format(terms): message for terms, message in wrong.items() if terms != self._sum(integrals, at)}

    def _sum(self, integrals: int, at: str = "", *, undivided: bool = False, negatives: bool = False) -> str:
        """The moment's terms, integrated so many times: in x, or at a station. The flags make a student's mistakes."""
        stations, written = self.structure.stations, []
        x = stations[at].name if at else "x"
        for term in _terms(self.structure):
            if at and (term.at == at or (stations[term.at] > stations[at] and not negatives)):
                continue
            start, power = stations[term.at], term.power + integrals
            arm = x if not start else f"({x} - {start.name})" if at else f"<x - {start.name}>"
            factor = arm if power == 1 else f"{arm}^{power}" if power or start else ""
            divisor = factorial(term.power if undivided else power)
            written.append(signed(term.sign, f"{term.name} {factor}" + (f"/{divisor}" if divisor > 1 else "")))
        return " ".join(written)
