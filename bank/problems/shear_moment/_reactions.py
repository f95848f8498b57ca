"""Writes out, and asks for, the reactions of a structure."""

from bank.kit import Draft
from bank.kit.notation import Shown
from bank.mechanics.beams import Solution
from bank.problems.shear_moment._structure import Structure, distance, signed

_Resultants = dict[str, Shown]


def ask_reactions(p: Draft, structure: Structure, solved: Solution) -> None:
    """Adds a step such as `R_A` for each support, and at a wall one such as `M_A` for the bending moment there."""
    resultants = _resultants(p, structure)
    total, first, last = " + ".join(resultants), structure.supports[0], structure.supports[-1]
    if structure.is_cantilever:
        p.step(f"R_{first}", total, "Resolve vertically: the wall takes all the load")
        p.ask(f"reaction_{first}", f"Reaction at {first}", "kN", key=solved.reactions[0], sense="upward")
        _balance(p, structure, resultants, f"M_{first}", "{}", "Take moments about the wall. Downward loads make the "
                 "beam hog", -1 if first == "A" else 1)
        p.ask("wall_moment", f"Bending moment at {first}", "kN*m", key=solved.moment(structure.stations[first]),
              sense="sagging")
        return
    _balance(p, structure, resultants, f"R_{last}", "({})/" + structure.distance(first, last),
             f"Take moments about {first}, counting clockwise ones as positive", 1)
    p.ask(f"reaction_{last}", f"Reaction at {last}", "kN", key=solved.reactions[1], sense="upward")
    p.step(f"R_{first}", f"{total} - R_{last}", "Resolve vertically",
           slips={f"({total})/2": "Supports share the load equally only if it is symmetrical about them."})
    p.ask(f"reaction_{first}", f"Reaction at {first}", "kN", key=solved.reactions[0], sense="upward")


def _resultants(p: Draft, structure: Structure) -> _Resultants:
    """The name and the position of each downward force."""
    x = structure.stations
    resultants = {force.name: x[at] for at, force in structure.forces.items()}
    if structure.spread:
        w, start, end = structure.spread
        loaded, whole = structure.distance(start, end), x[structure.right_end].name
        p.step("W", f"{w.name} {loaded}", "Replace the uniform load by its resultant",
               slips={} if loaded == whole else {f"{w.name} {whole}": "The uniform load covers only part of the beam."})
        middle = f"({x[start].name} + {x[end].name})/2" if x[start] else f"{x[end].name}/2"
        resultants["W"] = p.step("xbar", middle, "It acts this far from A", unit="m",
                                 slips={x[end].name: "A uniform load acts at its middle, not at its end."})
    return resultants


def _balance(
    p: Draft, structure: Structure, resultants: _Resultants, name: str, form: str, why: str, sign: int
) -> None:
    """A step that puts into `form` the loads' clockwise moment about the first support, times `sign`."""
    pivot = structure.stations[structure.supports[0]]
    arms = {force: at for force, at in resultants.items() if abs(at - pivot) > 1e-9}
    forces = [signed(sign * (at - pivot), f"{force} {distance(pivot, at)}") for force, at in arms.items()]
    couples = [signed(sign * turn.sign, turn.size.name) for turn in structure.couples.values()]
    slips = {}
    if couples:
        flipped = [signed(-sign * turn.sign, turn.size.name) for turn in structure.couples.values()]
        slips[" ".join(forces + flipped)] = "The couple is taken the wrong way round."
    for index, force in enumerate(arms if len(forces + couples) > 1 else ()):
        load = "uniform load" if force == "W" else f"force ${force}$"
        slips[" ".join(forces[:index] + forces[index + 1 :] + couples)] = f"The moment of the {load} is left out."
    p.require(bool(forces + couples), "no load turns the beam about its support")
    p.step(name, form.format(" ".join(forces + couples)), why,
           slips={form.format(wrong): message for wrong, message in slips.items()})
