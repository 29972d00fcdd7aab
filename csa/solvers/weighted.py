"""Weighted ℓ1, with weights that grow with the degree. They favour the low degrees, which dominate a smooth model.

References
----------
H. Rauhut and R. Ward, "Interpolation via weighted ℓ1 minimization", Appl. Comput. Harmon. Anal. 40(2), 2016.
B. Adcock, S. Brugiapaglia and C. G. Webster, "Sparse Polynomial Approximation of High-Dimensional Functions", SIAM,
    2022.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..basis import Basis
from ..validation import Array, number
from . import built_in, homotopy
from .solver import Options, Solution, Tolerance


@dataclass(frozen=True)
class Weighted:
    """Minimises Σ wⱼ|cⱼ|, where wⱼ = ∏(2nₖ + 1)^(power/2) over the degrees nₖ of term j.

    With power 1 these are the sup norms of the orthonormal Legendre polynomials.
    """

    power: float = 1.0

    def __post_init__(self) -> None:
        number("power", self.power, minimum=0)

    def __call__(self, matrix: Array, y: Array, tolerance: Tolerance, basis: Basis) -> Solution:
        return built_in.solve(homotopy.SOLVER, Options(tolerance), matrix, y, self.weights(basis))

    def weights(self, basis: Basis) -> Array:
        """The wⱼ of the basis's terms."""
        with np.errstate(over="ignore"):
            weights = _degree_products(basis) ** (self.power / 2)
        if not np.isfinite(weights).all():
            raise ValueError(f"with power={self.power:g} the weights overflow; lower the power")
        return weights


@lru_cache(maxsize=4)  # A study solves many times with one basis.
def _degree_products(basis: Basis) -> Array:
    return np.prod(2.0 * basis.indices + 1, axis=1)
