"""Columns: Euler, Rankine, Johnson, the straight line, the secant formula and Perry. Flexural buckling only.

Loads and stresses here are positive in compression. An eccentricity or a bow is positive when it puts the load's line
above the centroid (bending about xx), to its right (about yy), or along the section's `principal_angle` (weakest axis).
"""

import math
from dataclasses import dataclass
from enum import StrEnum

from bank.mechanics.checks import needed, require_choice, require_not_negative, require_number, require_size
from bank.mechanics.errors import ModelError
from bank.mechanics.roots import bracketed_root
from bank.mechanics.sections import Section

FIXED_PINNED_ROOT = bracketed_root(lambda u: math.sin(u) - u * math.cos(u), math.pi, 1.5 * math.pi)
"""The lowest positive root of tan u = u."""

PERRY_FACTOR = 1.2


class FixedPinned(StrEnum):
    """The effective lengths in use for a column fixed at one end and pinned at the other."""

    ROOT_TWO = "L/√2"
    SEVEN_TENTHS = "0.7 L"
    EXACT = "exact"


class Ends(StrEnum):
    """Each value completes the sentence "The column is ..."."""

    PINNED_PINNED = "pinned at both ends"
    FIXED_FREE = "fixed at one end and free at the other"
    FIXED_FIXED = "fixed at both ends"
    FIXED_PINNED = "fixed at one end and pinned at the other"

    def factor(self, fixed_pinned: FixedPinned = FixedPinned.ROOT_TWO) -> float:
        """The effective length over the actual length."""
        return _FIXED_PINNED_FACTORS[fixed_pinned] if self is Ends.FIXED_PINNED else _FACTORS[self]


_FACTORS = {Ends.PINNED_PINNED: 1.0, Ends.FIXED_FREE: 2.0, Ends.FIXED_FIXED: 0.5}
_FIXED_PINNED_FACTORS = {
    FixedPinned.ROOT_TWO: math.sqrt(0.5),
    FixedPinned.SEVEN_TENTHS: 0.7,
    FixedPinned.EXACT: math.pi / FIXED_PINNED_ROOT,
}


class Axis(StrEnum):
    """The axis of bending. Naming xx or yy assumes that the column is braced against any other."""

    WEAKEST = "weakest"
    XX = "xx"
    YY = "yy"


class RankineForm(StrEnum):
    ADDITIVE = "additive"
    PRODUCT = "product"


@dataclass(frozen=True)
class Bent:
    """The worst section of a bent column. `offset` is from the load's line; `deflection` is the part the load adds."""

    offset: float
    deflection: float
    moment: float
    direct_stress: float
    bending_stress: float
    min_stress: float

    @property
    def max_stress(self) -> float:
        return self.direct_stress + self.bending_stress


@dataclass(frozen=True)
class Column:
    """A uniform column. Its ends enter every formula through the effective length. Rankine's formula needs no E."""

    section: Section
    length: float
    ends: Ends = Ends.PINNED_PINNED
    E: float | None = None
    axis: Axis = Axis.WEAKEST
    fixed_pinned: FixedPinned = FixedPinned.ROOT_TWO

    def __post_init__(self) -> None:
        require_size(length=self.length)
        require_choice(Ends, ends=self.ends)
        require_choice(Axis, axis=self.axis)
        require_choice(FixedPinned, fixed_pinned=self.fixed_pinned)
        if self.E is not None:
            require_size(E=self.E)

    @property
    def effective_length(self) -> float:
        return self.ends.factor(self.fixed_pinned) * self.length

    @property
    def I(self) -> float:
        if self.axis == Axis.WEAKEST:
            return self.section.I2
        return self.section.Ixx if self.axis == Axis.XX else self.section.Iyy

    @property
    def radius_of_gyration(self) -> float:
        return math.sqrt(self.I / self.section.area)

    @property
    def slenderness(self) -> float:
        """Le/k."""
        return self.effective_length / self.radius_of_gyration

    @property
    def actual_slenderness(self) -> float:
        """L/k."""
        return self.length / self.radius_of_gyration

    @property
    def euler_load(self) -> float:
        """π²EI/Le². It holds above the `limiting_slenderness`."""
        return euler_load(needed(self.E, "E") * self.I, self.length, self.ends, self.fixed_pinned)

    @property
    def euler_stress(self) -> float:
        return self.euler_load / self.section.area

    def crushing_load(self, strength: float) -> float:
        require_size(strength=strength)
        return strength * self.section.area

    def rankine_load(
        self,
        strength: float,
        a: float | None = None,
        eccentricity: float = 0.0,
        form: RankineForm = RankineForm.ADDITIVE,
    ) -> float:
        """σc A/(1 + a(Le/k)² + ey/k²), or σc A/(1 + a(Le/k)²)(1 + ey/k²) in the product form.

        The constant a is σc/π²E unless given. A smaller, tabulated one can put the result above Euler's load.
        """
        a = rankine_constant(strength, needed(self.E, "E or Rankine's constant")) if a is None else a
        require_size(Rankine_constant=a)
        require_choice(RankineForm, form=form)
        buckling, bending = a * self.slenderness**2, self._eccentricity_ratio(eccentricity)
        cross = buckling * bending if form == RankineForm.PRODUCT else 0.0
        return self.crushing_load(strength) / (1 + buckling + bending + cross)

    def johnson_load(self, strength: float) -> float:
        """σy A(1 − σy/4σe) down to half the yield stress, where the parabola touches Euler's curve; then Euler's."""
        crushing, euler = self.crushing_load(strength), self.euler_load
        return crushing * (1 - crushing / (4 * euler)) if euler > crushing / 2 else euler

    def straight_line_load(self, strength: float, n: float) -> float:
        """σc A(1 − n Le/k), an empirical rule for stocky columns."""
        require_size(n=n)
        if n * self.slenderness >= 1:
            raise ModelError(f"a slenderness of {self.slenderness:g} is beyond the straight-line formula")
        return self.crushing_load(strength) * (1 - n * self.slenderness)

    def secant(self, load: float, eccentricity: float) -> Bent:
        """The offset is e sec(Le/2 √(P/EI)): exact for small deflections, below Euler's load."""
        require_number(eccentricity=eccentricity)
        self._require_stable(load)
        return self._bent(load, eccentricity, eccentricity / self._cosine(load))

    def perry(self, load: float, eccentricity: float = 0.0, bow: float = 0.0) -> Bent:
        """The offset is (1.2e + c) Pe/(Pe − P): exact for a half-sine bow c, and near the secant's for e."""
        self._require_stable(load)
        offset = PERRY_FACTOR * equivalent_eccentricity(eccentricity, bow) / (1 - load / self.euler_load)
        return self._bent(load, eccentricity + bow, offset)

    def secant_load(self, stress: float, eccentricity: float) -> float:
        """The load at which the secant formula gives this stress. With no eccentricity, crushing or Euler's load."""
        crushing, ratio = self.crushing_load(stress), self._eccentricity_ratio(eccentricity)
        limit = min(crushing, self.euler_load)
        return bracketed_root(lambda load: (crushing - load) * self._cosine(load) - load * ratio, 0.0, limit)

    def perry_load(self, stress: float, eccentricity: float = 0.0, bow: float = 0.0) -> float:
        """The lesser root of (σA − P)(Pe − P) = η P Pe, where η = (1.2e + c) y/k²."""
        crushing, euler = self.crushing_load(stress), self.euler_load
        extra = euler * PERRY_FACTOR * self._eccentricity_ratio(equivalent_eccentricity(eccentricity, bow))
        root = math.sqrt((crushing - euler) ** 2 + extra * (2 * (crushing + euler) + extra))
        return 2 * crushing * euler / (crushing + euler + extra + root)

    def no_tension_eccentricity(self, load: float) -> float:
        """The greatest positive e at which the secant formula gives no tension: k² cos(Le/2 √(P/EI))/y."""
        self._require_stable(load)
        return self.radius_of_gyration**2 * self._cosine(load) / self._fibre(-1)

    def eccentricity_for_stress(self, load: float, stress: float) -> float:
        """The positive e at which the secant formula gives this greatest stress."""
        require_size(load=load)
        self._require_stable(load)
        if load > self.crushing_load(stress):
            raise ModelError("the load exceeds this stress with no eccentricity at all")
        return (self.crushing_load(stress) / load - 1) * self._cosine(load) / self._eccentricity_ratio(1.0)

    def _cosine(self, load: float) -> float:
        """cos(Le/2 √(P/EI)), as a sine so that it is exactly zero at Euler's load."""
        return math.sin(math.pi / 2 * (1 - math.sqrt(load / self.euler_load)))

    def _require_stable(self, load: float) -> None:
        require_not_negative(load=load)
        if load >= self.euler_load * (1 - 1e-9):
            raise ModelError(f"the column buckles: the load, {load:g} N, reaches Euler's load, {self.euler_load:g} N")

    def _fibre(self, side: float) -> float:
        """From the axis of bending to the extreme fibre on the side that has this sign."""
        angle = {Axis.WEAKEST: self.section.principal_angle, Axis.XX: math.pi / 2, Axis.YY: 0.0}[self.axis]
        dx, dy = (math.copysign(1, side) * c for c in (math.cos(angle), math.sin(angle)))
        x, y = self.section.farthest(dx, dy)
        return x * dx + y * dy

    def _eccentricity_ratio(self, eccentricity: float) -> float:
        """ey/k²."""
        require_number(eccentricity=eccentricity)
        return abs(eccentricity) * self._fibre(eccentricity) / self.radius_of_gyration**2 if eccentricity else 0.0

    def _bent(self, load: float, initial: float, offset: float) -> Bent:
        if abs(offset - initial) > self.length:
            raise ModelError("the column buckles: so near Euler's load it would deflect by more than its length")
        direct, moment = load / self.section.area, load * abs(offset)
        near, far = (moment * self._fibre(side) / self.I for side in (offset, -offset))
        return Bent(abs(offset), abs(offset - initial), moment, direct, near, direct - far)


def euler_load(
    EI: float, length: float, ends: Ends = Ends.PINNED_PINNED, fixed_pinned: FixedPinned = FixedPinned.ROOT_TWO
) -> float:
    """π²EI/Le², when only the rigidity is known."""
    require_size(EI=EI, length=length)
    return EI * (math.pi / (ends.factor(fixed_pinned) * length)) ** 2


def rigidity_for_load(
    load: float, length: float, ends: Ends = Ends.PINNED_PINNED, fixed_pinned: FixedPinned = FixedPinned.ROOT_TWO
) -> float:
    """The EI whose Euler load this is."""
    require_size(load=load)
    return load / euler_load(1.0, length, ends, fixed_pinned)


def rigidity_from_sag(span: float, sag: float, *, central_load: float = 0.0, uniform_load: float = 0.0) -> float:
    """EI from a test as a simple beam: (WL³/48 + 5wL⁴/384)/δ, where w is per unit length."""
    require_not_negative(central_load=central_load, uniform_load=uniform_load)
    require_size(span=span, sag=sag, test_load=central_load + uniform_load)
    return (central_load * span**3 / 48 + 5 * uniform_load * span**4 / 384) / sag


def bore_for_second_moment(diameter: float, I: float) -> float:
    """The widest bore that leaves a round tube this I: d⁴ = D⁴ − 64I/π."""
    require_size(diameter=diameter, I=I)
    if math.pi * diameter**4 / 64 < I:
        raise ModelError(f"even a solid bar {diameter:g} m in diameter is not stiff enough")
    return math.sqrt(math.sqrt(max(0.0, diameter**4 - 64 * I / math.pi)))


def limiting_slenderness(strength: float, E: float) -> float:
    """π √(E/σc): the Le/k below which Euler's stress would exceed the strength."""
    return 1 / math.sqrt(rankine_constant(strength, E))


def rankine_constant(strength: float, E: float) -> float:
    """σc/π²E, which makes 1/P the sum of the reciprocals of the crushing and Euler loads."""
    require_size(strength=strength, E=E)
    return strength / (math.pi**2 * E)


def rankine_fit(first: tuple[float, float], second: tuple[float, float]) -> tuple[float, float]:
    """σc and a from two tests, each given as (Le/k, mean stress at failure). A short specimen has Le/k = 0."""
    (short, strong), (long, weak) = sorted((first, second))
    require_not_negative(slenderness=short)
    require_size(slenderness=long, failure_stress=strong, other_failure_stress=weak)
    if weak >= strong or weak * long**2 <= strong * short**2:
        raise ModelError("no positive Rankine constants fit these two tests")
    a = (strong - weak) / (weak * long**2 - strong * short**2)
    return strong * (1 + a * short**2), a


def equivalent_eccentricity(eccentricity: float, bow: float) -> float:
    """e + c/1.2: the eccentricity that Perry's formula treats as it does both together."""
    require_number(eccentricity=eccentricity, bow=bow)
    return eccentricity + bow / PERRY_FACTOR
