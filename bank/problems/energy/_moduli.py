from bank.kit import ALUMINIUM, BRASS, STEEL, Draft, Material
from bank.mechanics.elasticity import Elastic


def given_moduli(p: Draft) -> tuple[Material, Elastic]:
    """Picks `metal`, and draws an `E` and a `G` that imply a likely Poisson's ratio."""
    metal = p.pick("metal", [STEEL, ALUMINIUM, BRASS])
    E = p.given("E", metal.E)
    return metal, Elastic.of(E=E, G=p.given("G", metal.G, above=E / 2.7, below=E / 2.54))
