"""How an ASCII name such as `sigma_max`, `Ixx`, `ybar` or `DeltaV` is written in print."""

import re
from functools import lru_cache
from typing import NamedTuple

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Sigma": "Σ",
    "Phi": "Φ", "Omega": "Ω",
}  # fmt: skip

_LETTER = "|".join(sorted(GREEK, key=len, reverse=True))
_NAME = re.compile(rf"(Delta(?=[A-Za-z]))?({_LETTER}|[A-Z]+|.)(bar)?_?(.*?)('*)", re.DOTALL)


class Printed(NamedTuple):
    letters: str
    subscript: str
    bar: bool
    primes: int


@lru_cache(maxsize=4096)
def printed(name: str) -> Printed:
    """A name is a Greek letter, a letter or a run of capitals; then `bar`, a subscript and primes, each optional."""
    match = _NAME.fullmatch(name)
    if match is None:
        return Printed(name, "", False, 0)
    change, letters, bar, subscript, primes = match.groups()
    subscript = ",".join(GREEK.get(piece, piece) for piece in subscript.split("_"))
    return Printed(("Δ" if change else "") + GREEK.get(letters, letters), subscript, bool(bar), len(primes))
