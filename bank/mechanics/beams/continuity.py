"""The moments and slopes at the supports, by the three-moment equation extended to hinges.

A sweep from each end finds how the beam behind restrains each support, and the two answers meet there. No matrix is
formed, so a short bay costs no precision. A mechanism is a support that neither side restrains: it shows in the
order of supports and hinges alone.
"""

from math import inf
from typing import NamedTuple

from bank.mechanics.beams.bays import Bay
from bank.mechanics.errors import ModelError


class Joint(NamedTuple):
    at: float
    supported: bool
    fixed: bool
    hinged: bool
    load: float  # applied here, or brought here by the simply supported bays on both sides
    couple: float

    def mirrored(self) -> "Joint":
        return self._replace(couple=-self.couple) if self.couple else self


class Sides(NamedTuple):
    """Just left and just right of a support."""

    left_moment: float
    right_moment: float
    left_slope: float
    right_slope: float


# (rotation, flexibility, moment): under an end moment M the beam behind turns by rotation + flexibility (M - moment).
# Where statics alone settles M, the flexibility is infinite and M is `moment`.
_Restraint = tuple[float, float, float]
_LOOSE: _Restraint = (0.0, inf, 0.0)
_RIGID: _Restraint = (0.0, 0.0, 0.0)


def support_sides(joints: list[Joint], bays: list[Bay]) -> dict[int, Sides]:
    """The state at each supported joint, by its index."""
    from_left = _sweep(joints, bays)
    from_right = _sweep([joint.mirrored() for joint in reversed(joints)], [bay.mirrored() for bay in reversed(bays)])
    return {j: _meet(joints[j], left, from_right[len(bays) - j]) for j, left in from_left.items()}


def _sweep(joints: list[Joint], bays: list[Bay]) -> dict[int, _Restraint]:
    supports = [j for j, joint in enumerate(joints) if joint.supported]
    if not supports:
        raise ModelError("the beam is a mechanism: it has no supports")
    near = supports[0]
    if near > 1:
        raise _mechanism(joints[1])
    tip, overhang = joints[0], bays[0]
    behind = (0.0, inf, tip.couple + overhang.couple - tip.load * overhang.length) if near else _LOOSE
    restraints = {near: behind}
    for far in supports[1:]:
        joint = joints[near]
        behind = _RIGID if joint.fixed else _LOOSE if joint.hinged else (behind[0], behind[1], behind[2] + joint.couple)
        hinges = far - near - 1
        if hinges == 0:
            behind = _across_span(behind, bays[near])
        elif hinges == 1:
            behind = _across_hinge(behind, bays[near], joints[near + 1].load, bays[near + 1])
        elif hinges == 2 and behind[1] < inf:
            link, arm = bays[near + 1], bays[near + 2]
            behind = (0.0, inf, arm.couple - arm.length * (link.couple / link.length + joints[near + 2].load))
        else:
            raise _mechanism(joints[near + 1])
        restraints[far], near = behind, far
    return restraints


def _across_span(behind: _Restraint, bay: Bay) -> _Restraint:
    rotation, flexibility, moment = behind
    carry_over = bay.cross_flexibility / (flexibility + bay.left_flexibility)
    kink = rotation + bay.left_rotation + bay.left_flexibility * moment
    return (
        bay.right_rotation + bay.cross_flexibility * moment - carry_over * kink,
        bay.right_flexibility - carry_over * bay.cross_flexibility,
        0.0,
    )


def _across_hinge(behind: _Restraint, near: Bay, load: float, far: Bay) -> _Restraint:
    """The two arms share the load on the hinge, and deflect alike there."""
    rotation, flexibility, moment = behind
    if flexibility == inf:
        return 0.0, inf, far.couple - far.length * ((moment + near.couple) / near.length + load)
    lever = near.length / far.length
    root_moment = -near.couple - load * near.length  # when the near arm bears all the load
    lift = rotation + flexibility * (root_moment - moment) + near.left_rotation + near.left_flexibility * root_moment
    return (
        far.right_rotation + far.right_flexibility * far.couple - lever * lift,
        far.right_flexibility + lever * lever * (flexibility + near.left_flexibility),
        far.couple,
    )


def _meet(joint: Joint, left: _Restraint, right: _Restraint) -> Sides:
    (r1, f1, m1), (r2, f2, m2) = left, right
    if joint.fixed:
        return Sides(m1 - r1 / f1, m2 - r2 / f2, 0.0, 0.0)
    if f1 == f2 == inf or (joint.hinged and inf in (f1, f2)):
        raise _mechanism(joint)
    if joint.hinged:
        return Sides(0.0, 0.0, f1 * m1 - r1, r2 - f2 * m2)
    unbalanced = m1 + joint.couple - m2
    if f1 == inf:
        slope = r2 + f2 * unbalanced
        return Sides(m1, m1 + joint.couple, slope, slope)
    if f2 == inf:
        slope = f1 * unbalanced - r1
        return Sides(m2 - joint.couple, m2, slope, slope)
    share1, share2, closing = f2 / (f1 + f2), f1 / (f1 + f2), (r1 + r2) / (f1 + f2)
    slope = share2 * (r2 + f2 * unbalanced) - share1 * r1
    return Sides(m1 - closing - share1 * unbalanced, m2 - closing + share2 * unbalanced, slope, slope)


def _mechanism(joint: Joint) -> ModelError:
    pivot = "hinge" if joint.hinged else "support"
    return ModelError(f"the beam is a mechanism: nothing stops it turning about the {pivot} at x = {joint.at:g}")
