"""The force method, which solves both trusses and frames.

The unknown forces q satisfy equilibrium, A q = P, and the joints' movements u satisfy compatibility, Aᵀu = F q + v,
where F is the flexibility and v what the members deform by with q = 0. Stability is a property of A alone, so a
mechanism is found whatever the stiffnesses are, and a member may be truly inextensible.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bank.mechanics.errors import ModelError
from bank.mechanics.joints import Load, Reaction, Support

Array = NDArray[np.float64]
Freedom = tuple[str, int]
"""A joint, and 0 for x, 1 for y or 2 for rotation."""

UNSTABLE = 1e-7
DUST = 1e-13


@dataclass(frozen=True)
class Unknown:
    """A force in a member or support. `balances` gives the joint loads that one unit of it is in equilibrium with.

    `coupling` is its flexibility with the unknown before it. Where inextensible members alone could hold a force
    against each other, they share it as if all had one very large EA, for which `length` is needed.
    """

    balances: Mapping[Freedom, float]
    flexibility: float = 0.0
    free_deformation: float = 0.0
    coupling: float = 0.0
    length: float = 0.0
    is_moment: bool = False


@dataclass(frozen=True)
class Solved:
    forces: list[float]
    redundancy: int
    reactions: dict[str, Reaction]
    movements: dict[Freedom, float]

    def reaction(self, joint: str) -> Reaction:
        if joint not in self.reactions:
            raise ModelError(f"there is no support at {joint!r}; the supports are at {', '.join(self.reactions)}")
        return self.reactions[joint]


def solve_forces(members: Sequence[Unknown], supports: Sequence[Support], loads: Sequence[Load]) -> Solved:
    unknowns = [*members, *(_restraint(support, way) for support in supports for way in support.directions)]
    joints = dict.fromkeys(joint for unknown in unknowns for joint, _ in unknown.balances)
    turning = {freedom for unknown in unknowns for freedom in unknown.balances if freedom[1] == 2}
    freedoms = [(joint, k) for joint in joints for k in range(3) if k < 2 or (joint, k) in turning]
    rows = {freedom: row for row, freedom in enumerate(freedoms)}

    # Moments are divided by a length, so that the matrix is free of units.
    size = max(unknown.length for unknown in members)
    row_scale = np.array([size if k == 2 else 1.0 for _, k in freedoms])
    scale = np.array([size if unknown.is_moment else 1.0 for unknown in unknowns])
    A, F = np.zeros((len(rows), len(unknowns))), np.diag([unknown.flexibility for unknown in unknowns])
    for column, unknown in enumerate(unknowns):
        for freedom, value in unknown.balances.items():
            A[rows[freedom], column] = value
        if unknown.coupling:
            F[column, column - 1] = F[column - 1, column] = unknown.coupling
    A *= scale / row_scale[:, None]
    F *= scale * scale[:, None]
    free = scale * [unknown.free_deformation for unknown in unknowns]

    inverse, self_stresses = _invert(A, freedoms)
    q = inverse @ (_load_vector(loads, rows) / row_scale)
    if self_stresses.size:
        q = _make_compatible(q, self_stresses, F, free, np.array([unknown.length for unknown in unknowns]))
    q = _without_dust(q, np.abs(q).max())
    u = _without_dust(inverse.T @ (F @ q + free), (np.abs(F) @ np.abs(q) + np.abs(free)).max())

    forces = (q * scale).tolist()
    held = iter(forces[len(members) :])
    return Solved(
        forces[: len(members)],
        self_stresses.shape[1],
        {support.joint: _reaction(support, [next(held) for _ in support.directions]) for support in supports},
        dict(zip(freedoms, (u / row_scale).tolist(), strict=True)),
    )


def _restraint(support: Support, way: Reaction) -> Unknown:
    settlement = way.fx * support.settlement[0] + way.fy * support.settlement[1]
    balances = {(support.joint, k): -component for k, component in enumerate(way) if component}
    return Unknown(balances, free_deformation=-settlement, is_moment=bool(way.moment))


def _reaction(support: Support, forces: list[float]) -> Reaction:
    pairs = list(zip(forces, support.directions, strict=True))
    return Reaction(*(sum((force * way[k] for force, way in pairs if abs(way[k]) > DUST), 0.0) for k in range(3)))


def _load_vector(loads: Sequence[Load], rows: Mapping[Freedom, int]) -> Array:
    P = np.zeros(len(rows))
    for load in loads:
        P[rows[load.joint, 0]] += load.fx
        P[rows[load.joint, 1]] += load.fy
        if load.moment:
            if (load.joint, 2) not in rows:
                raise ModelError(f"joint {load.joint} is a hinge, and cannot carry a couple")
            P[rows[load.joint, 2]] += load.moment
    return P


def _invert(A: Array, freedoms: Sequence[Freedom]) -> tuple[Array, Array]:
    """A's pseudo-inverse, and as columns the sets of forces that are in equilibrium with no load."""
    left, values, right = np.linalg.svd(A)
    count = len(freedoms)
    if len(values) < count or values[-1] < UNSTABLE * values[0]:
        joint, _ = freedoms[int(np.abs(left[:, -1]).argmax())]
        raise ModelError(f"the structure is a mechanism: joint {joint} can move with no member straining")
    return (right[:count].T / values) @ left.T, right[count:].T


def _make_compatible(q: Array, self_stresses: Array, F: Array, free: Array, lengths: Array) -> Array:
    """Adds the self-stress that makes the complementary energy least."""
    flexible = np.diag(F) > 0
    _, values, basis = np.linalg.svd(self_stresses[flexible])
    rank = int((values > UNSTABLE).sum())
    elastic, rigid = self_stresses @ basis[:rank].T, self_stresses @ basis[rank:].T
    misfit = _without_dust(elastic.T @ free, np.abs(free).max())
    q -= elastic @ np.linalg.solve(elastic.T @ F @ elastic, elastic.T @ F @ q + misfit)
    if rigid.size:
        if np.abs(rigid.T @ free).max() > UNSTABLE * np.abs(free).max():
            raise ModelError("heating or settlement strains members that are inextensible: give them an EA")
        q -= rigid @ np.linalg.solve((rigid.T * lengths) @ rigid, rigid.T @ (lengths * q))
    return q


def _without_dust(values: Array, size: float) -> Array:
    return np.where(np.abs(values) > DUST * size, values, 0.0)
